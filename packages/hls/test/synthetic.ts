import { Segmenter } from '../src/index.js';

export const video = { kind: 'video', codec: 'h264', codecString: 'avc1.64001f', width: 1280, height: 720 };
export const audio = { kind: 'audio', codec: 'aac', codecString: 'mp4a.40.2', sampleRate: 44_100, channels: 2 };

/** Pictures with these durations in ticks, and a key frame every `gop`. */
export function pictures(durations, gop, { start = 0, track = video } = {}) {
  let dts = start;
  return durations.map((duration, index) => {
    const packet = { track, dts, pts: dts + 3000, duration: 0, key: index % gop === 0, data: new Uint8Array(1) };
    dts += duration;
    return packet;
  });
}

export const steady = (seconds, fps) => Array(Math.round(seconds * fps)).fill(Math.round(90_000 / fps));

/** AAC frames on the sample grid, between two times in ticks. */
export function frames(from, to) {
  const packets = [];
  for (let sample = Math.round(from * 0.49); sample / 0.49 < to; sample += 1024) {
    const dts = Math.round(sample / 0.49);
    packets.push({ track: audio, dts, pts: dts, duration: 2090, key: true, data: new Uint8Array(1) });
  }
  return packets;
}

/** In the order of arrival, with audio `lag` ticks late. */
export function mix(videoPackets, audioPackets, lag = 0) {
  const arrival = (packet) => packet.dts + (packet.track === audio ? lag : 0);
  return [...videoPackets, ...audioPackets].sort((a, b) => arrival(a) - arrival(b));
}

/** Runs packets, and track sets between them, through a segmenter. */
export function cut(options, ...items) {
  const result = { segments: [], early: [], misfits: [] };
  const segmenter = new Segmenter(options, {
    part: (part) => result.early.push(part),
    segment: (segment) => result.segments.push(segment),
    gopMisfit: (seconds) => result.misfits.push(seconds),
  });
  for (const item of items.flat()) {
    if (item.track) segmenter.packet(item);
    else segmenter.tracks(item);
  }
  segmenter.flush();
  return { ...result, seconds: result.segments.map(({ duration }) => Number((duration / 90_000).toFixed(2))) };
}
