import { randomInt, randomUUID } from 'node:crypto';
import { mkdir, writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { join } from 'node:path';
import type { S3 } from '@aws-sdk/client-s3';
import { tempFolder } from '../folders.js';
import { waitFor } from '../wait.js';
import { cephConfig } from './config.js';
import { Programs, type Daemon } from './programs.js';

/** The secret has the signs that make trouble in a URL. */
const KEYS = { accessKeyId: 'CEPHTESTKEYID', secretAccessKey: 'ceph/test+secret' };

/** A Ceph cluster with an S3 gateway, on loopback. */
export interface Ceph {
  readonly endpoint: string;
  readonly keys: typeof KEYS;
  /** A value for `--storage`, keys included. Its bucket exists. */
  readonly storageUrl: string;
  /** For looking at the store with none of the product's code. */
  readonly s3: S3;
  /** Makes a bucket whose objects anyone can read, so that ffmpeg can. */
  createBucket(name: string): Promise<void>;
  /** Kills the gateway. What is stored stays. */
  stopGateway(): Promise<void>;
  /** Starts it on the same port, unless it is running. */
  startGateway(): Promise<void>;
  /** Runs `work` while the gateway takes connections and answers none. */
  whileFrozen<T>(work: () => Promise<T>): Promise<T>;
  stop(): Promise<void>;
}

/** Takes 10 to 20 seconds. Call `stop` in `afterAll`. */
export async function startCeph(): Promise<Ceph> {
  const folder = tempFolder();
  const programs = new Programs(join(folder, 'ceph.conf'));
  const ports = { monitor: await freePort(20_000), gateway: await freePort(25_000) };
  const endpoint = `http://127.0.0.1:${ports.gateway}`;
  const s3 = await connect(endpoint);
  const cluster: Daemon[] = [];
  let gateway: Daemon | undefined;

  const ceph: Ceph = {
    endpoint,
    keys: KEYS,
    storageUrl: `s3://${KEYS.accessKeyId}:${KEYS.secretAccessKey}@eddycast?endpoint=${endpoint}`,
    s3,
    async createBucket(Bucket) {
      await s3.createBucket({ Bucket });
      const rule = { Effect: 'Allow', Principal: '*', Action: 's3:GetObject', Resource: `arn:aws:s3:::${Bucket}/*` };
      await s3.putBucketPolicy({ Bucket, Policy: JSON.stringify({ Version: '2012-10-17', Statement: [rule] }) });
    },
    stopGateway: async () => gateway?.kill(),
    async startGateway() {
      if (!gateway?.running) gateway = programs.start('radosgw');
      await untilAnswering(endpoint, [...cluster, gateway]);
    },
    whileFrozen(work) {
      gateway?.signal('SIGSTOP');
      return work().finally(() => gateway?.signal('SIGCONT'));
    },
    async stop() {
      s3.destroy();
      for (const daemon of [gateway, ...cluster]) await daemon?.kill();
    },
  };

  try {
    const [fsid, osd] = [randomUUID(), randomUUID()];
    const [monmap, address] = [join(folder, 'monmap'), `v2:127.0.0.1:${ports.monitor}`];
    await writeFile(join(folder, 'ceph.conf'), cephConfig(folder, fsid, ports, programs.settings));
    await mkdir(join(folder, 'osd_data'));
    await programs.run('monmaptool', '--create', '--fsid', fsid, '--addv', 'a', `[${address}]`, monmap);
    await programs.run('ceph-mon', '-i', 'a', '--mkfs', '--monmap', monmap);
    cluster.push(programs.start('ceph-mon', '-i', 'a', '--public-addr', address));
    await programs.run('ceph-osd', '-i', '0', '--mkfs', '--osd-uuid', osd, '--no-mon-config');
    await programs.run('ceph', 'osd', 'new', osd);
    cluster.push(programs.start('ceph-osd', '-i', '0'));
    const keys = ['--access-key', KEYS.accessKeyId, '--secret', KEYS.secretAccessKey];
    await programs.run('radosgw-admin', 'user', 'create', '--uid', 'test', '--display-name', 'test', ...keys);
    const placement = ['placement', 'add', '--placement-id', 'default-placement', '--storage-class', 'STANDARD_IA'];
    await programs.run('radosgw-admin', 'zonegroup', ...placement, '--rgw-zonegroup', 'default');
    await programs.run('radosgw-admin', 'zone', ...placement, '--rgw-zone', 'default', '--data-pool', 'default.rgw.ia');
    await ceph.startGateway();
    await ceph.createBucket('eddycast');
    return ceph;
  } catch (cause) {
    await ceph.stop();
    const outputs = [...cluster, gateway].map((daemon) => daemon?.output ?? '');
    throw new Error(`Ceph did not start\n${outputs.join('')}`, { cause });
  }
}

async function connect(endpoint: string): Promise<S3> {
  const { S3 } = await import('@aws-sdk/client-s3');
  return new S3({
    endpoint,
    region: 'us-east-1',
    forcePathStyle: true,
    credentials: { ...KEYS },
    defaultsMode: 'standard',
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
  });
}

async function untilAnswering(endpoint: string, daemons: Daemon[]): Promise<void> {
  const answers = async (): Promise<boolean> => {
    const dead = daemons.find((daemon) => !daemon.running);
    if (dead) throw new Error(`${dead.name} has ended\n${dead.output}`);
    const answer = await fetch(endpoint, { method: 'HEAD', signal: AbortSignal.timeout(5000) }).catch(() => undefined);
    return answer?.ok ?? false;
  };
  await waitFor("Ceph's gateway", answers, 180_000);
}

/** Below the ports that the kernel hands out, so that no other test is given this one while the gateway is stopped. */
async function freePort(lowest: number): Promise<number> {
  for (let attempt = 0; attempt < 20; attempt++) {
    const port = lowest + randomInt(5000);
    const server = createServer();
    const free = await new Promise((resolve) => {
      server.on('error', () => resolve(false)).listen(port, '127.0.0.1', () => server.close(() => resolve(true)));
    });
    if (free) return port;
  }
  throw new Error('Found no free port');
}
