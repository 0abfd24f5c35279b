import { get } from 'node:http';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodeFlvTag, FlvDemuxer, flvHeader, FlvTagEncoder } from '@eddycast/flv';
import { signUrl } from '@eddycast/auth';
import { playPackets } from '@eddycast/rtmp';
import { KEYS, tempFolder } from '@eddycast/testkit';
import { onTestFinished } from 'vitest';

export const isVideo = ({ track }) => track.kind === 'video';

/** The packets from one second of a clip to another. A stretch that starts on a whole second starts at a key frame. */
export function between(packets, from, to = Infinity) {
  const zero = packets.find(isVideo).dts;
  const at = (seconds) => packets.findIndex((packet) => isVideo(packet) && packet.dts - zero >= seconds * 90_000 - 90);
  return packets.slice(at(from), at(to) === -1 ? undefined : at(to));
}

/** A stream's signed URL for `flv` or `rtmp`. `options` go to `signUrl`. */
export function viewerUrl(server, protocol, name, options = {}) {
  const url =
    protocol === 'flv' ? `${server.url}/live/${name}.flv` : `rtmp://127.0.0.1:${server.ports.rtmp}/live/${name}`;
  return signUrl(url, { key: KEYS.playKey, timestamp: Math.floor(server.context.clock.now() / 1000), ...options });
}

/** Plays an FLV or RTMP URL. `over` is `'ended'` or an error once it is. Between `pause` and `resume` nothing is read. */
export function watch(url) {
  const stop = new AbortController();
  onTestFinished(() => stop.abort());
  const viewer = { packets: [], pieces: [], over: undefined, close: () => stop.abort() };
  const sink = { announce() {}, packet: (packet) => viewer.packets.push(packet) };
  const end = (error = 'ended') => (viewer.over ??= error);
  let held;
  viewer.pause = () => void (held = new Promise((resolve) => (viewer.resume = () => resolve((held = undefined)))));

  const playFlv = async () => {
    const response = await new Promise((resolve, reject) =>
      get(url, { signal: stop.signal }, resolve).on('error', reject),
    );
    viewer.headers = response.headers;
    if (response.statusCode !== 200) throw new Error(`${response.statusCode} ${(await response.toArray()).join('')}`);
    const demuxer = new FlvDemuxer(sink);
    for await (const piece of response) {
      viewer.pieces.push(piece);
      demuxer.push(piece);
      await held;
    }
  };
  const options = { signal: stop.signal, congestion: () => held, timeoutMs: 120_000 };
  (url.startsWith('rtmp') ? playPackets(url, sink, options) : playFlv()).then(() => end(), end);
  return viewer;
}

/** Packets as an FLV file, for ffmpeg to decode. */
export function saveFlv(packets) {
  const first = (kind) => packets.find(({ track }) => track.kind === kind)?.track;
  const tracks = { video: first('video'), audio: first('audio') };
  const pieces = [flvHeader(tracks)];
  const encoder = new FlvTagEncoder((tag) => pieces.push(encodeFlvTag(tag)));
  encoder.tracks(tracks);
  packets.forEach((packet) => encoder.packet(packet));
  const path = join(tempFolder(), 'seen.flv');
  writeFileSync(path, Buffer.concat(pieces));
  return path;
}
