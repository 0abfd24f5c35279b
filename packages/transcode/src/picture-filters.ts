import type { Engine } from './engine.js';
import type { VideoInfo } from './media-info.js';
import type { Box } from './spec.js';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** 4:2:0 needs even sides. */
const even = (length: number): number => Math.max(2, Math.floor(Math.round(length) / 2) * 2);
const times = ({ width, height }: Size, factor: number): Size => ({
  width: even(width * factor),
  height: even(height * factor),
});

/** The size to which a picture is scaled, and that of the frame which it is then padded or cropped to. */
export function layOut(source: Size, box: Box): { scaled: Size; frame: Size } {
  const turned = box.turnWithSource && source.height > source.width;
  const [width, height] = turned ? [box.height, box.width] : [box.width, box.height];
  const factors = [width && width / source.width, height && height / source.height].filter((it) => it !== undefined);
  const fit = width && height ? (box.fit ?? 'contain') : 'contain';
  const wanted = factors.length === 0 ? 1 : Math[fit === 'contain' || fit === 'pad' ? 'min' : 'max'](...factors);
  const factor = box.upscale ? wanted : Math.min(1, wanted);
  const scaled = times(source, factor);
  if (fit === 'contain') return { scaled, frame: scaled };

  const frame = times({ width: width!, height: height! }, factor / wanted);
  if (fit === 'stretch') return { scaled: frame, frame };
  // Rounding may not leave the picture a little too large to pad, or too small to crop.
  const bound = fit === 'pad' ? Math.min : Math.max;
  return { scaled: { width: bound(scaled.width, frame.width), height: bound(scaled.height, frame.height) }, frame };
}

/**
 * Input options for a source whose size may change midway. ffmpeg would restart its filters there, which loses a frame
 * and their counts. `scale` can follow the change by itself, but a filter that turns the picture before it cannot.
 */
export const steadyArgs = ({ rotation }: VideoInfo): string[] =>
  rotation === 0 ? ['-noautorotate', '-reinit_filter:v', '0'] : [];

const TONE_MAPPING = [
  'zscale=transfer=linear:npl=100',
  'format=gbrpf32le',
  'zscale=primaries=bt709',
  'tonemap=hable:desat=0',
  'zscale=transfer=bt709:matrix=bt709:range=tv',
  'format=yuv420p',
];

/** The filters that bring a picture to a size, and to the colours of ordinary video or of JPEG. */
export function pictureFilters(engine: Engine, video: VideoInfo, box: Box, target: 'video' | 'jpeg'): string[] {
  const { scaled, frame } = layOut(video, box);
  const filters = [`scale=${scaled.width}:${scaled.height}${target === 'video' ? ':out_range=tv' : ''}`];
  if (video.hdr && engine.filters.has('zscale') && engine.filters.has('tonemap')) filters.push(...TONE_MAPPING);
  if (target === 'jpeg') filters.push('format=rgb24', 'scale=out_color_matrix=bt601', 'format=yuvj420p');
  else filters.push('format=yuv420p');
  if (scaled.width !== frame.width || scaled.height !== frame.height) {
    filters.push(`${box.fit}=${frame.width}:${frame.height}${box.fit === 'pad' ? ':-1:-1' : ''}`);
  }
  return [...filters, 'setsar=1'];
}
