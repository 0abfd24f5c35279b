// A chunk writer that shares no code with the package, and can write every form that the protocol allows.

export const u24 = (value) => Buffer.from([value >> 16, value >> 8, value]);
export const u32 = (value) => Buffer.from([value >> 24, value >> 16, value >> 8, value]);

export function basicHeader(format, id) {
  if (id < 64) return Buffer.of((format << 6) | id);
  if (id < 320) return Buffer.of(format << 6, id - 64);
  return Buffer.of((format << 6) | 1, (id - 64) & 255, (id - 64) >> 8);
}

/**
 * The chunks of one message. `time` is a timestamp in format 0, and a delta in the rest.
 * `repeat` is what format 3 has for an extended timestamp: a number, or null for nothing.
 */
export function chunks({ format = 0, id = 4, time = 0, type = 8, streamId = 1, data, size = 128, repeat = time }) {
  const extended = time >= 0xffffff;
  const fields = [u24(Math.min(time, 0xffffff)), u24(data.length), Buffer.of(type), u32(streamId).reverse()];
  const again = extended && repeat !== null ? [u32(repeat)] : [];
  const first = format === 3 ? again : [...fields.slice(0, [4, 3, 1][format]), ...(extended ? [u32(time)] : [])];
  const result = [Buffer.concat([basicHeader(format, id), ...first, data.subarray(0, size)])];
  for (let at = size; at < data.length; at += size) {
    result.push(Buffer.concat([basicHeader(3, id), ...again, data.subarray(at, at + size)]));
  }
  return result;
}

export const control = (type, value) => chunks({ id: 2, type, streamId: 0, data: u32(value) });
