import type { AddressInfo } from 'node:net';
import { SegmentLog } from '@eddycast/storage';
import { Registry } from 'prom-client';
import { DataFolder, randomKey } from '../data-folder.js';
import { Access } from './access.js';
import { openBuckets } from './buckets.js';
import { ConfigSections } from './config-sections.js';
import { DEFAULT_DOMAINS, Domains } from './domains.js';
import { Events } from './events.js';
import { createGateway } from './gateway.js';
import { createHttp } from './http.js';
import { listen, localHost } from './listen.js';
import { Hub } from './live/hub.js';
import { checkBackEnds, openDatabase, openStore } from './open-storage.js';
import { Outbound } from './outbound/outbound.js';
import { Outbox } from './outbox/outbox.js';
import { Playback } from './playback/playback.js';
import { SegmentTokens } from './playback/segment-tokens.js';
import type { ServerContext } from './plugin.js';
import { Rules } from './rules.js';
import { loadTls } from './tls.js';

type Basics = Pick<ServerContext, 'settings' | 'givenSecrets' | 'clock' | 'logger' | 'lifecycle'>;

/** How long a listed segment may wait to be made safe from a power cut. */
const SYNC_INTERVAL_MS = 3000;

/** Opens the core. What it opens is closed by the lifecycle, also if a later step fails. */
export async function createContext(basics: Basics): Promise<ServerContext> {
  const { settings, clock, logger, lifecycle } = basics;
  checkBackEnds(settings);
  const tls = await loadTls(settings);
  const dataFolder = new DataFolder(settings.data);
  const database = await openDatabase(dataFolder);
  lifecycle.on('close', () => database.close());

  const segments = await SegmentLog.open(database, await openStore(settings, dataFolder));
  if (segments.torn > 0) logger.warn({ count: segments.torn }, 'Segments that were not wholly written are now gaps');
  lifecycle.on('close', () => segments.sync());
  lifecycle.every(SYNC_INTERVAL_MS, 'Syncing segments', () => segments.sync());
  const buckets = await openBuckets({ ...basics, dataFolder });

  const events = new Events(logger);
  const rules = await Rules.load(database, clock);
  const domains = new Domains(rules, events);
  const shared = { ...basics, dataFolder, tls, database, segments, events, rules, domains };
  const gates = { access: new Access(), metrics: new Registry() };
  const outbound = new Outbound(settings.forbidPrivateAddresses, gates.metrics);
  lifecycle.on('close', () => outbound.close());
  lifecycle.every(60_000, 'Forgetting idle connections', () => outbound.prune());
  const streams = new Hub({ ...shared, ...gates });
  lifecycle.every(10_000, 'Forgetting ended streams', () => streams.prune());
  lifecycle.on('drain', async () => {
    await streams.close();
    await events.settled();
  });

  const own = rules.kind<string>('segment-key');
  await own.update({ domain: '' }, (key) => key ?? randomKey());
  const tokens = new SegmentTokens(domains, clock, own.get({ domain: '' })!.value);

  const context: ServerContext = {
    ...shared,
    ...gates,
    buckets,
    streams,
    outbound,
    outbox: await Outbox.open({ ...shared, ...gates, outbound }),
    playback: new Playback({ ...shared, ...gates, streams }, tokens),
    api: await createGateway(shared),
    configSections: new ConfigSections(),
    http: createHttp(settings, tls, logger),
    addresses: { url: '', localUrl: '', ports: { http: 0 } },
  };
  lifecycle.on('prepare', () => addDefaultDomains(context));
  serveHttp(context);
  return context;
}

function addDefaultDomains({ rules, domains }: ServerContext): Promise<void> {
  const { streaming, ingest } = DEFAULT_DOMAINS;
  return rules.once('default-domains', () =>
    domains.update(
      [streaming, ingest],
      (old, name) =>
        old ??
        domains.draft(name === ingest ? { name, kind: 'ingest', parent: streaming } : { name, kind: 'streaming' }),
    ),
  );
}

function serveHttp({ http, settings, tls, addresses, dataFolder, lifecycle }: ServerContext): void {
  const { host, httpPort, publicUrl } = settings;
  lifecycle.on('listen', async () => {
    await http.ready();
    await listen('http', host, httpPort, () => http.listen({ host, port: httpPort, backlog: 4096 }));
    addresses.ports.http = (http.server.address() as AddressInfo).port;
    addresses.localUrl = `${tls ? 'https' : 'http'}://${localHost(host)}:${addresses.ports.http}`;
    addresses.url = publicUrl ? new URL(publicUrl).origin : addresses.localUrl;
  });
  lifecycle.on('ready', () => dataFolder.writeAddresses(addresses));
  lifecycle.on('close', () => http.close());
}
