import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodeFlvTag, FlvDemuxer, flvHeader, FlvTagEncoder } from '@eddycast/flv';
import { createAudioTrack } from '@eddycast/media';
import { decodedFrames, tempFolder, waitFor } from '@eddycast/testkit';
import { expect, onTestFinished } from 'vitest';
import { RtmpServer } from '../src/index.js';

export const AAC = createAudioTrack('aac', Uint8Array.of(0x11, 0x90));

/** The nth frame of a 48 kHz AAC track. */
export function aacPacket(n, size = 4) {
  return {
    track: AAC,
    dts: n * 1920,
    pts: n * 1920,
    duration: 1920,
    key: true,
    data: new Uint8Array(size).fill(n % 200),
  };
}

export function recorder(request?) {
  const stream = {
    request,
    packets: [],
    announced: [],
    /** For each call of `end`: its error, and how many packets had come. */
    ends: [],
    announce: (kinds) => stream.announced.push(kinds),
    packet: (packet) => stream.packets.push(packet),
    end: (error) => stream.ends.push({ error, packets: stream.packets.length }),
  };
  return stream;
}

/** A server on loopback that lasts as long as the test. `decide` may wait, throw, or change the recording sink. */
export async function startServer({ decide = (_stream) => {}, host = '127.0.0.1', ...options } = {}) {
  const streams = [];
  const errors = [];
  const server = new RtmpServer({
    ...options,
    onError: (error) => errors.push(error),
    async onPublish(request) {
      const stream = recorder(request);
      streams.push(stream);
      await decide(stream);
      return stream;
    },
  });
  const port = await server.listen(0, host);
  onTestFinished(() => server.close());
  const ended = (index = 0) => waitFor('the stream to end', () => streams[index]?.ends.length > 0 && streams[index]);
  return { server, port, url: `rtmp://127.0.0.1:${port}/live/test`, streams, errors, ended };
}

export function demux(bytes) {
  const sink = recorder();
  new FlvDemuxer(sink).push(bytes);
  return sink.packets;
}

export function saveFlv(packets) {
  const first = (kind) => packets.find(({ track }) => track.kind === kind)?.track;
  const tracks = { video: first('video'), audio: first('audio') };
  const pieces = [flvHeader(tracks)];
  const encoder = new FlvTagEncoder((tag) => pieces.push(encodeFlvTag(tag)));
  encoder.tracks(tracks);
  packets.forEach((packet) => encoder.packet(packet));
  const path = join(tempFolder(), 'received.flv');
  writeFileSync(path, Buffer.concat(pieces));
  return path;
}

const sourceFrames = new Map();

export async function expectSameFrames(copy, source, kinds = ['video', 'audio']) {
  for (const kind of kinds) {
    if (!sourceFrames.has(kind + source)) sourceFrames.set(kind + source, decodedFrames(source, kind));
    const [actual, expected] = await Promise.all([decodedFrames(copy, kind), sourceFrames.get(kind + source)]);
    expect(expected.length).toBeGreaterThan(20);
    expect(actual).toEqual(expected);
  }
}
