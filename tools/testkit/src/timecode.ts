import { makeClip, type ClipOptions } from './ffmpeg.js';

/**
 * A clip whose every picture shows its own time, so that what a player shows can be told from the pixels alone.
 * Sixteen black or white columns count hundredths of a second, starting at `from` seconds.
 */
export function timecodeClip(options: ClipOptions & { from?: number; filter?: string }): Promise<string> {
  const { from = 0, size = '64x36', filter = 'null', extra = [] } = options;
  const bits = `geq=lum='255*mod(floor(round((T+${from})*100)/pow(2,X)),2)':cb=128:cr=128`;
  const filters = `${filter},scale=16:2,${bits},scale=${size}:flags=neighbor,setsar=1`;
  return makeClip({ ...options, size, extra: ['-vf', filters, ...extra] });
}

/** The time, in seconds, in the picture of a {@link timecodeClip}. It runs in a page, and so uses nothing else here. */
export function readTimecode(video: HTMLVideoElement): number {
  const context = new OffscreenCanvas(64, 1).getContext('2d', { willReadFrequently: true })!;
  context.drawImage(video, 0, 0, 64, 1);
  const { data } = context.getImageData(0, 0, 64, 1);
  let hundredths = 0;
  for (let bit = 0; bit < 16; bit++) if (data[16 * bit + 8]! > 128) hundredths += 2 ** bit;
  return hundredths / 100;
}
