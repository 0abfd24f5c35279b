import { once } from 'node:events';
import { connect } from 'node:net';
import { fileURLToPath } from 'node:url';
import { signUrl } from '@eddycast/auth';
import { createClient } from '@eddycast/openapi';
import { KEYS, makeClip, parsePlaylist, publishWithFfmpeg, startChild, startServe } from '@eddycast/testkit';
import { tempFolder, waitFor, type Child } from '@eddycast/testkit';
import { load, readResponses, requestText } from '../http-load.js';
import { figure, median, type Result, type Suite } from '../measure.js';

type Served = Awaited<ReturnType<typeof startServe>>;

const VIEWERS = 1000;
const REQUESTS = 20_000;
const PART_MS = 350;

const viewerUrls = (url: string): URL[] =>
  Array.from({ length: VIEWERS }, (_, viewer) => new URL(signUrl(url, { key: KEYS.playKey, uid: String(viewer) })));
const ingestUrl = (server: Served, name: string): string =>
  signUrl(`${server.rtmpUrl}/live/${name}`, { key: KEYS.ingestKey });
const text = async (url: URL | string): Promise<string> => (await fetch(url)).text();

/** Each request has its own token to check. The stream has just ended, so its playlist stands still. */
async function playlistRate(server: Served, children: Child[]): Promise<Result> {
  await publishWithFfmpeg(await makeClip({ seconds: 20 }), ingestUrl(server, 'plain'), { speed: Infinity }).exited;
  await waitFor('the last segment', () => server.output.stderr.includes('Publishing ended'));
  const ours = viewerUrls(`${server.url}/live/plain.m3u8`);
  const playlist = await text(ours[0]!);
  const bare = startChild(process.execPath, [fileURLToPath(new URL('../bare-server.js', import.meta.url)), playlist]);
  children.push(bare);
  const port = Number(await waitFor('the bare server', () => bare.output.stdout));
  const theirs = viewerUrls(`http://127.0.0.1:${port}/live/plain.m3u8`);

  const rates = { ours: [] as number[], theirs: [] as number[] };
  for (let round = -4; round < 21; round++) {
    for (const [name, urls] of [['ours', ours] as const, ['theirs', theirs] as const]) {
      const start = performance.now();
      await load(urls, REQUESTS, Buffer.from(playlist));
      if (round >= 0) rates[name].push(REQUESTS / ((performance.now() - start) / 1000));
    }
  }
  return {
    path: 'Signed live playlist requests',
    peer: 'bare node:http',
    ours: figure(median(rates.ours), 'req/s'),
    theirs: figure(median(rates.theirs), 'req/s'),
    value: median(rates.ours) / median(rates.theirs),
    target: { atLeast: 0.7 },
  };
}

/** The span is from the first answer, which stands for the moment that the part was listed, to the last. */
async function blockedReloads(server: Served, children: Child[]): Promise<Result[]> {
  const rule = { DomainName: 'localhost', AppName: 'live', StreamName: 'low', Protocol: 'LLHLS_CMAF' } as const;
  await createClient({ endpoint: server.url, ...KEYS }).call('AddLivePackageConfig', {
    ...rule,
    PartDuration: PART_MS,
  });
  children.push(publishWithFfmpeg(await makeClip(), ingestUrl(server, 'low'), { loop: true }));
  const urls = viewerUrls(`${server.url}/live/low-llhls.m3u8?ec_track=video`);
  await waitFor('a playlist', async () => (await fetch(urls[0]!)).ok);
  const sockets = urls.map(({ port }) => connect({ port: Number(port), host: '127.0.0.1', noDelay: true }));
  await Promise.all(sockets.map((socket) => once(socket, 'connect')));
  let onAnswer = (_status: number): void => undefined;
  for (const socket of sockets) readResponses(socket, (status) => onAnswer(status));
  const renderings = async (): Promise<number> =>
    Number(/^eddycast_playlist_renderings_total (\d+)/m.exec(await text(`${server.url}/metrics`))![1]);

  const [spans, counts] = [[] as number[], [] as number[]];
  for (let round = 0; round < 5; round++) {
    const last = parsePlaylist(await text(urls[0]!)).segments.findLast(({ uri }) => uri)!.sequence;
    const before = await renderings();
    const times: number[] = [];
    await new Promise<void>((resolve, reject) => {
      onAnswer = (status) => {
        if (status !== 200) reject(new Error(`A blocked request got ${status}`));
        if (times.push(performance.now()) === VIEWERS) resolve();
      };
      for (const [n, socket] of sockets.entries()) {
        socket.write(requestText(new URL(`${urls[n]!.href}&_HLS_msn=${last + 2}&_HLS_part=1`)));
      }
    });
    spans.push(times.at(-1)! - times[0]!);
    counts.push((await renderings()) - before);
  }
  for (const socket of sockets) socket.destroy();
  const [slowest, most] = [Math.max(...spans), Math.max(...counts)];
  const path = '1,000 blocked playlist requests';
  return [
    {
      path: `${path}: time to answer all`,
      ours: figure(slowest, 'ms'),
      peer: 'one part',
      theirs: figure(PART_MS, 'ms'),
      value: slowest / PART_MS,
      target: { atMost: 1 },
    },
    {
      path: `${path}: renderings`,
      ours: String(most),
      peer: '',
      theirs: '',
      value: most,
      unit: 'rendering',
      target: { atMost: 1 },
    },
  ];
}

export const run: Suite = async () => {
  const server = await startServe(tempFolder());
  const children: Child[] = [server];
  try {
    return [await playlistRate(server, children), ...(await blockedReloads(server, children))];
  } finally {
    await Promise.all(children.map((child) => child.kill()));
  }
};
