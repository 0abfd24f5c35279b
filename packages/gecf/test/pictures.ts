export const WIDTH = 56;
export const HEIGHT = 36;

/** `colorAt(x, y)` gives RGB or RGBA from 0 to 255. */
export function paint(colorAt, width = WIDTH, height = HEIGHT) {
  const data = new Uint8ClampedArray(width * height * 4).fill(255);
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) data.set(colorAt(x, y), (y * width + x) * 4);
  return { data, width, height };
}

// Neither looks the same mirrored, turned or with its channels swapped.
export const A = paint((x, y) => (x < 14 && y < 9 ? [250, 245, 230] : [x * 4, 30 + y * 5, (x * y) % 97]));
export const B = paint((x, y) => (x > 40 && y > 20 ? [0, 180, 64] : [200 - y * 5, (x * 9) % 160, 255 - x * 2]));

/** Outside the picture, the nearest pixel. */
export function pixel({ data, width, height }, x, y) {
  const at = (Math.min(height - 1, Math.max(0, y)) * width + Math.min(width - 1, Math.max(0, x))) * 4;
  return [...data.subarray(at, at + 4)];
}

export const mix = (from, to, amount) => from.map((value, channel) => value + (to[channel] - value) * amount);

/** A linear lookup, where whole numbers are the centres of pixels. */
export function sample(picture, x, y) {
  const [left, top] = [Math.floor(x), Math.floor(y)];
  const row = (at) => mix(pixel(picture, left, at), pixel(picture, left + 1, at), x - left);
  return mix(row(top), row(top + 1), y - top);
}

/** The share of pixels whose channels are all within `tolerance` of each other. */
export function agreement(one, other, tolerance = 2) {
  if (one.width !== other.width || one.height !== other.height) return 0;
  let close = 0;
  for (let at = 0; at < one.data.length; at += 4) {
    if ([0, 1, 2, 3].every((channel) => Math.abs(one.data[at + channel] - other.data[at + channel]) <= tolerance))
      close++;
  }
  return close / (one.width * one.height);
}
