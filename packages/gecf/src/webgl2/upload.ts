import type { Pixels } from '../effect.js';
import { isPixels, isStoredAsSeen, withFrame, type Size, type Source, type Staging } from '../render/source.js';

/** Fills the bound texture, by whichever call gives the same pixels as WebGPU does. */
export function upload(
  gl: WebGL2RenderingContext,
  size: Size,
  source: Source,
  isStraight: boolean,
  staging: Staging,
): void {
  const { TEXTURE_2D, RGBA, UNSIGNED_BYTE } = gl;
  if (isPixels(source))
    return gl.texSubImage2D(TEXTURE_2D, 0, 0, 0, size.width, size.height, RGBA, UNSIGNED_BYTE, source.data);
  const copy = (picture: Exclude<Source, Pixels>): void =>
    gl.texSubImage2D(TEXTURE_2D, 0, 0, 0, RGBA, UNSIGNED_BYTE, picture);

  // WebGL takes a bitmap's alpha as it is, premultiplied or not. As a frame, the bitmap has its alpha put straight.
  if (source instanceof ImageBitmap && !isStraight) {
    if (typeof VideoFrame !== 'function') return copy(staging.draw(source, size));
    const frame = new VideoFrame(source, { timestamp: 0 });
    try {
      return copy(frame.format?.endsWith('X') ? source : frame);
    } finally {
      frame.close();
    }
  }

  withFrame(source, (picture) => {
    if (!('displayWidth' in picture)) return copy(picture);
    if (!isStoredAsSeen(picture)) return copy(staging.draw(picture, size));
    if (/^(RGB|BGR)/.test(picture.format ?? '')) return copy(picture);
    // Chromium converts YUV on the GPU only for this call. For texSubImage2D it uses the CPU, and blue comes out wrong.
    gl.texImage2D(TEXTURE_2D, 0, RGBA, RGBA, UNSIGNED_BYTE, picture);
  });
}
