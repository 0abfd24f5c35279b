// The delay from an encoder handing a frame to its socket to hls.js, with its default settings, showing that frame.
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { setTimeout as delay } from 'node:timers/promises';
import { signUrl } from '@eddycast/auth';
import { FlvDemuxer } from '@eddycast/flv';
import { TICKS_PER_MS, type Packet } from '@eddycast/media';
import { RtmpPublisher } from '@eddycast/rtmp';
import { createServer } from '@eddycast/server';
import { KEYS, launchChromium, tempFolder, readTimecode, timecodeClip } from '@eddycast/testkit';
import type Hls from 'hls.js';
import type { Browser, Page } from 'playwright-core';
import { figure, median, type Result, type Suite } from '../measure.js';

/** In seconds: when the players join, from when frames count, and how long the stream is. */
const [JOIN_AT, MEASURE_FROM, SECONDS] = [7, 12, 35];
const FRAME_RATE = 30;
const HLS_JS = createRequire(import.meta.url).resolve('hls.js/dist/hls.min.js');

/** When each frame was sent or shown, in Unix milliseconds, by the hundredths of a second in its picture. */
type Moments = Map<number, number>;
type Stage = typeof window & { Hls: typeof Hls; readTimecode: typeof readTimecode; shown: [number, number][] };

async function readPackets(): Promise<Packet[]> {
  const packets: Packet[] = [];
  const demuxer = new FlvDemuxer({ announce: () => undefined, packet: (packet) => packets.push(packet) });
  const options = { seconds: SECONDS, size: '320x180', rate: String(FRAME_RATE), gop: FRAME_RATE };
  demuxer.push(await readFile(await timecodeClip(options)));
  demuxer.flush();
  return packets;
}

async function send(url: string, packets: Packet[]): Promise<Moments> {
  const publisher = await RtmpPublisher.connect(url);
  publisher.tracks(Object.fromEntries(packets.map(({ track }) => [track.kind, track])));
  const firstPts = packets.find(({ track }) => track.kind === 'video')!.pts;
  const [sent, start] = [new Map<number, number>(), performance.now()];
  for (const packet of packets) {
    const early = start + packet.dts / TICKS_PER_MS - performance.now();
    if (early > 0) await delay(early);
    if (packet.track.kind === 'video') sent.set(Math.round((packet.pts - firstPts) / TICKS_PER_MS / 10), Date.now());
    publisher.packet(packet);
  }
  await publisher.close();
  return sent;
}

/** In the page. */
function watch(url: string): void {
  const stage = window as Stage;
  const video = document.body.appendChild(document.createElement('video'));
  const onFrame: VideoFrameRequestCallback = (_now, { expectedDisplayTime }) => {
    const shownAt = Date.now() + Math.max(0, expectedDisplayTime - performance.now());
    stage.shown.push([Math.round(stage.readTimecode(video) * 100), shownAt]);
    video.requestVideoFrameCallback(onFrame);
  };
  stage.shown = [];
  Object.assign(video, { muted: true, autoplay: true }).requestVideoFrameCallback(onFrame);
  const hls = new stage.Hls();
  hls.loadSource(url);
  hls.attachMedia(video);
}

async function openPage(browser: Browser, origin: string): Promise<Page> {
  const page = await browser.newPage();
  await page.goto(`${origin}/healthz`);
  await page.addScriptTag({ path: HLS_JS });
  await page.evaluate(`void (window.readTimecode = ${String(readTimecode)})`);
  return page;
}

/** The median, in seconds. */
async function delayOf(page: Page, sent: Moments): Promise<number> {
  const shown = (await page.evaluate(() => (window as Stage).shown)).filter(([code]) => code >= MEASURE_FROM * 100);
  if (shown.length < ((SECONDS - MEASURE_FROM) * FRAME_RATE) / 4) throw new Error(`Only ${shown.length} frames played`);
  if (!shown.every(([code]) => sent.has(code))) throw new Error('A frame was shown that was never sent');
  return median(shown.map(([code, at]) => at - sent.get(code)!)) / 1000;
}

export const run: Suite = async () => {
  const packets = await readPackets();
  const ports = { httpPort: 0, rtmpPort: 0, rtmpsPort: 0 };
  const server = await createServer({ ...ports, data: tempFolder(), secrets: KEYS, logLevel: 'error' });
  const sign = (url: string, key: string): string => signUrl(url, { key, timestamp: Math.floor(Date.now() / 1000) });
  const browser = await launchChromium(['--disable-gpu']);
  const results: Result[] = [];
  try {
    for (const container of ['CMAF', 'TS']) {
      const rule = { DomainName: 'localhost', AppName: 'live', StreamName: container, SegmentDuration: 1 };
      await server.context.api.invoke('AddLivePackageConfig', { ...rule, Protocol: `LLHLS_${container}` });
      const [low, plain] = [await openPage(browser, server.url), await openPage(browser, server.url)];
      const sending = send(sign(`rtmp://127.0.0.1:${server.ports.rtmp}/live/${container}`, KEYS.ingestKey), packets);
      await delay(JOIN_AT * 1000);
      await low.evaluate(watch, sign(`${server.url}/live/${container}-llhls.m3u8`, KEYS.playKey));
      await plain.evaluate(watch, sign(`${server.url}/live/${container}.m3u8`, KEYS.playKey));
      const sent = await sending;
      const [ours, theirs] = [await delayOf(low, sent), await delayOf(plain, sent)];
      await Promise.all([low.close(), plain.close()]);
      results.push({
        path: `LL-HLS in ${container}: publisher to picture in hls.js`,
        peer: 'plain HLS of the same stream',
        ...{ ours: figure(ours, 's'), theirs: figure(theirs, 's'), value: ours, unit: 's' },
        target: { atMost: 2 },
      });
    }
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
  return results;
};
