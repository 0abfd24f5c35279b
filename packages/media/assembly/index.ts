import { findStartCode } from './start-code';

// Input of any length passes through this one window, so memory never grows.
const WINDOW_SIZE: i32 = 32_768;
const WINDOW = memory.data(WINDOW_SIZE, 16);

export function windowAddress(): usize {
  return WINDOW;
}

export function windowSize(): i32 {
  return WINDOW_SIZE;
}

/** The offset of the next start code within the first `length` bytes of the window, or -1. */
export function scan(from: u32, length: u32): i32 {
  const end = WINDOW + min<u32>(length, WINDOW_SIZE);
  const found = findStartCode(WINDOW + min<u32>(from, WINDOW_SIZE), end);
  return found < end ? <i32>(found - WINDOW) : -1;
}
