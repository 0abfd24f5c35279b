import { timecodeClip } from '@eddycast/testkit';
import { readPackets } from '../harness.js';

/** A small clip with a key frame every second, whose pictures count up from `from`. */
export const clip = (from, seconds, options) =>
  timecodeClip({ format: 'ts', rate: '10', gop: 10, sampleRate: 48_000, from, seconds, ...options });

/** A clock that can be set, to give a stream a past. After `release` it is the real one. */
export function settableClock() {
  const clock = {
    time: Date.now(),
    now: () => clock.time ?? Date.now(),
    advance: (ms) => void (clock.time &&= clock.time + ms),
    release: () => void (clock.time = undefined),
  };
  return clock;
}

/** Stores clips as one publisher's, sent from the moment `start`. The server needs a `settableClock`. */
export async function publishAt(server, name, start, ...clips) {
  const packets = await Promise.all(clips.map(async (file) => readPackets(await file)));
  server.context.clock.time = start;
  const source = await server.connect(name);
  let offset = 0;
  for (const list of packets) {
    source.send(list.map((packet) => ({ ...packet, dts: packet.dts + offset, pts: packet.pts + offset })));
    offset += list.at(-1).dts + list.at(-1).duration - list[0].dts;
  }
  await source.end();
}
