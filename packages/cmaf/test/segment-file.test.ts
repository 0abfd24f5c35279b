import { readFileSync } from 'node:fs';
import { concatBytes, StreamRepair } from '@eddycast/media';
import { muxTs, TsDemuxer } from '@eddycast/mpegts';
import { decodedFrames, ffprobe, hasFfmpeg, makeClip } from '@eddycast/testkit';
import { describe, expect, it } from 'vitest';
import { readSegmentFile, writeSegmentFile } from '../src/index.js';
import { saveFile } from './transmux.js';

/** A whole clip as one segment, in parts so short that many lack a track, or both. */
function toSegment(path) {
  let tracks;
  const packets = [];
  const repair = new StreamRepair({ tracks: (set) => (tracks = set), packet: (packet) => packets.push(packet) });
  const demuxer = new TsDemuxer(repair);
  demuxer.push(readFileSync(path));
  demuxer.flush();
  repair.flush();
  packets.sort((a, b) => a.dts - b.dts || b.track.kind.localeCompare(a.track.kind));
  const parts = [];
  for (const packet of packets) {
    const position = Math.floor((packet.dts - packets[0].dts) / 1500);
    while (parts.length <= position) parts.push({ index: 7 + parts.length, packets: [] });
    parts[position].packets.push(packet.track.kind === 'video' ? { ...packet, duration: 3000 } : packet);
  }
  return { tracks, parts };
}

describe.skipIf(!hasFfmpeg)('a stored segment', () => {
  it.each([
    ['H.264 and AAC', { seconds: 4 }],
    ['H.265 and E-AC-3', { video: 'libx265', audio: 'eac3', sampleRate: 48_000 }],
  ])('of %s plays in ffmpeg, and gives the same MPEG-TS again', async (_, options) => {
    const source = await makeClip({ format: 'ts', seconds: 2, ...options });
    const media = toSegment(source);
    const { chunks } = writeSegmentFile(media);
    const file = saveFile(chunks);
    for (const kind of ['video', 'audio']) {
      expect(await decodedFrames(file, kind)).toEqual(await decodedFrames(source, kind));
    }
    const { packets } = await ffprobe('-select_streams', 'v', '-show_entries', 'packet=dts,pts,flags', file);
    const pictures = media.parts.flatMap((part) => part.packets).filter(({ track }) => track.kind === 'video');
    expect(packets.map(({ dts, pts, flags }) => [dts, pts, flags[0] === 'K'])).toEqual(
      pictures.map(({ dts, pts, key }) => [dts, pts, key]),
    );
    expect(Buffer.compare(muxTs(readSegmentFile(concatBytes(chunks))), muxTs(media))).toBe(0);
  });
});
