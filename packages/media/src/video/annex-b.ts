import { kernel } from '../generated/kernel.js';
import { loadKernel, type Kernel } from '../wasm.js';

interface Exports extends Kernel {
  windowAddress(): number;
  windowSize(): number;
  scan(from: number, length: number): number;
}

let scanner: { wasm: Exports; window: Uint8Array } | undefined;

function startScanner(): NonNullable<typeof scanner> {
  const wasm = loadKernel<Exports>(kernel);
  return { wasm, window: new Uint8Array(wasm.memory.buffer, wasm.windowAddress(), wasm.windowSize()) };
}

/** The offset of every 00 00 01 in `data` from `start` to `end`. */
export function findStartCodes(data: Uint8Array, start: number, end: number): number[] {
  const { wasm, window } = (scanner ??= startScanner());
  const offsets: number[] = [];
  // Windows overlap by two bytes, so each start code lies wholly in exactly one.
  for (let base = start; base + 3 <= end; base += window.length - 2) {
    const length = Math.min(window.length, end - base);
    window.set(length === data.length ? data : data.subarray(base, base + length));
    for (let at = wasm.scan(0, length); at >= 0; at = wasm.scan(at + 3, length)) offsets.push(base + at);
  }
  return offsets;
}

/** Whether a start code comes first, after any number of zeros. */
export function opensWithStartCode(data: Uint8Array, start = 0): boolean {
  let at = start;
  while (data[at] === 0) at++;
  return at - start >= 2 && data[at] === 1;
}

/** Where a NAL unit ends once its padding is gone: its own last byte is never zero (ITU-T H.264 7.4.1). */
export function trimZeros(data: Uint8Array, start: number, end: number): number {
  while (end > start && data[end - 1] === 0) end--;
  return end;
}

/**
 * The NAL units of an Annex B byte stream, as views of `data` without start codes or zero padding.
 * Bytes before the first start code belong to no unit.
 */
export function splitAnnexB(data: Uint8Array): Uint8Array[] {
  const offsets = findStartCodes(data, 0, data.length);
  return offsets
    .map((offset, i) => data.subarray(offset + 3, trimZeros(data, offset + 3, offsets[i + 1] ?? data.length)))
    .filter((unit) => unit.length > 0);
}
