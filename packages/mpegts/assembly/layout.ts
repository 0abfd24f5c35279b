// The kernel's memory: fixed areas, sized to stay in a core's cache. Callers work through longer input in windows.

export const PACKET: usize = 188;
export const PAYLOAD: usize = 184;

/** Vector moves may run this far past the bytes that count. */
const SLACK: usize = 256;

export const WINDOW: usize = 64 * 1024;
export const WINDOW_PACKETS: usize = WINDOW / PACKET + 1;

/** Muxing: PES bytes go in, and transport packets come out. */
export const PES_IN: usize = 1024;
export const TS_OUT: usize = PES_IN + WINDOW + SLACK;
export const TS_OUT_SIZE: usize = 2 * WINDOW;

/** Demuxing: transport packets go in, either fresh or held from before the tables, and runs of PES bytes come out. */
export const TS_IN: usize = TS_OUT + TS_OUT_SIZE + SLACK;
export const HELD_IN: usize = TS_IN + WINDOW;
export const TS_IN_END: usize = HELD_IN + WINDOW;
export const PES_OUT: usize = TS_IN_END + SLACK;
export const PES_OUT_END: usize = PES_OUT + WINDOW;

/** What the demuxer remembers of its two PIDs. Each stream lends its own copy for the length of a call. */
export const LANES: usize = PES_OUT_END + SLACK;
export const LANE_SIZE: usize = 208;

/** A count, and then the flags and end address of each run. */
export const RUNS: usize = LANES + 2 * LANE_SIZE;

memory.grow(i32((RUNS + 8 + 8 * WINDOW_PACKETS) >> 16) + 1 - memory.size());

export function within(from: usize, end: usize, low: usize, high: usize): bool {
  return low <= from && from <= end && end <= high;
}

/** Copies a packet's payload of any size, and up to 192 bytes in all. It beats `memory.copy`, which calls out. */
export function copyPayload(to: usize, from: usize): void {
  v128.store(to, v128.load(from));
  v128.store(to, v128.load(from, 16), 16);
  v128.store(to, v128.load(from, 32), 32);
  v128.store(to, v128.load(from, 48), 48);
  v128.store(to, v128.load(from, 64), 64);
  v128.store(to, v128.load(from, 80), 80);
  v128.store(to, v128.load(from, 96), 96);
  v128.store(to, v128.load(from, 112), 112);
  v128.store(to, v128.load(from, 128), 128);
  v128.store(to, v128.load(from, 144), 144);
  v128.store(to, v128.load(from, 160), 160);
  v128.store(to, v128.load(from, 176), 176);
}
