import { errorMessage } from '@eddycast/media';
import type { Pixels } from '../effect.js';
import { fail } from '../errors.js';
import { imageHeader } from '../load/image.js';

// The largest texture that every WebGPU device takes.
const MAX_SIDE = 8192;

const asBuffer = (bytes: Pixels['data']): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** Decodes a PNG or JPEG of up to 8192 pixels a side. Colour profiles and EXIF orientation are not applied. */
export async function decodeImage(bytes: Uint8Array): Promise<Pixels> {
  const { type, width, height } = imageHeader(bytes) ?? fail('INVALID_ARGUMENT', 'it is not a PNG or JPEG image');
  if (Math.max(width, height) > MAX_SIDE) {
    fail('INVALID_ARGUMENT', `it is ${width}x${height}, and the limit is ${MAX_SIDE} a side`);
  }
  try {
    const { data } =
      type === 'image/png'
        ? (await import('pngjs')).PNG.sync.read(asBuffer(bytes))
        : (await import('jpeg-js')).decode(bytes, { useTArray: true, maxMemoryUsageInMB: 2048 });
    return { data, width, height };
  } catch (error) {
    return fail('INVALID_ARGUMENT', `the image is damaged or cut short (${errorMessage(error)})`, error);
  }
}

/** The bytes of a PNG file. */
export async function encodePng({ data, width, height }: Pixels): Promise<Uint8Array> {
  const { PNG } = await import('pngjs');
  return PNG.sync.write(Object.assign(new PNG(), { width, height, data: asBuffer(data) }));
}
