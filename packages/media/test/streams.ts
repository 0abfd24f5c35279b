import { createAudioTrack, StreamRepair } from '../src/index.js';

export const SECOND = 90_000;
export const HOUR = 3600 * SECOND;
export const FRAME = 3000;

export function videoTrack(version = 0, codec = 'h264') {
  return { kind: 'video', codec, codecString: 'avc1.64001f', config: Uint8Array.of(version), width: 64, height: 48 };
}

export const VIDEO = videoTrack();
export const AAC_44K = createAudioTrack('aac', Uint8Array.of(0x12, 0x10));
export const AAC_48K = createAudioTrack('aac', Uint8Array.of(0x11, 0x90));

/** Packets carry `at`, the true time of their capture, which also orders them. Their data tells them apart. */
function packet(track, at, dts, key) {
  return { track, at, dts, pts: dts, duration: 0, key, data: new Uint8Array(1) };
}

/** 30 frames a second between two times in seconds, with a key frame each second. */
export function video(from, to, track = VIDEO) {
  return Array.from({ length: Math.round((to - from) * 30) }, (_, i) => {
    const frame = Math.round(from * 30) + i;
    return packet(track, frame * FRAME, frame * FRAME, frame % 30 === 0);
  });
}

/** AAC frames stamped in whole milliseconds, as FLV has them. */
export function audio(from, to, track = AAC_44K) {
  return Array.from({ length: Math.ceil(((to - from) * track.sampleRate) / 1024) }, (_, i) => {
    const at = (from + (i * 1024) / track.sampleRate) * SECOND;
    return packet(track, at, Math.round(at / 90) * 90, true);
  });
}

export function interleave(...tracks) {
  return tracks.flat().sort((a, b) => a.at - b.at);
}

/** Moves the stamps of the packets captured in a span of seconds. */
export function shift(packets, ticks, from = -Infinity, to = Infinity) {
  return packets.map((p) =>
    p.at >= from * SECOND && p.at < to * SECOND ? { ...p, dts: p.dts + ticks, pts: p.pts + ticks } : p,
  );
}

/** A repair whose sink throws at any breach of the `StreamSink` contract, and records the rest. */
export function checkedRepair(options = {}) {
  const out = { video: [], audio: [], sets: [], repairs: [], events: [] };
  const sink = {
    tracks(tracks) {
      if (!tracks.video && !tracks.audio) throw new Error('An empty set of tracks');
      out.sets.push(tracks);
      out.events.push(tracks);
    },
    packet(p) {
      const last = out[p.track.kind].at(-1);
      if (out.sets.at(-1)?.[p.track.kind] !== p.track) throw new Error('A packet of an undeclared track');
      if (![p.dts, p.pts, p.duration].every(Number.isSafeInteger)) throw new Error(`Stamps ${p.dts}, ${p.pts}`);
      if (last && p.dts <= last.dts) throw new Error(`DTS ${p.dts} follows ${last.dts}`);
      if (p.track !== last?.track && !p.key) throw new Error('A track starts without a key frame');
      out[p.track.kind].push(p);
      out.events.push(p);
    },
  };
  return { out, repair: new StreamRepair(sink, { onRepair: (kind) => out.repairs.push(kind), ...options }) };
}

export function repaired(packets, announced = undefined) {
  const { out, repair } = checkedRepair();
  if (announced) repair.announce(announced);
  for (const p of packets) repair.packet(p);
  repair.flush();
  return out;
}

/** How far each output packet's DTS is from its true time. */
export function errors(input, output) {
  const times = new Map(input.map((p) => [p.data, p.at]));
  return output.map((p) => p.dts - times.get(p.data));
}

export function worst(values) {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

export function steps(packets, measure = (p) => p.dts) {
  return packets.slice(1).map((p, i) => measure(p) - measure(packets[i]));
}

export function sampleSteps(packets) {
  return steps(packets, (p) => Math.round((p.dts * p.track.sampleRate) / SECOND));
}

export function kinds(sets) {
  return sets.map((set) => Object.keys(set).sort().join('+'));
}
