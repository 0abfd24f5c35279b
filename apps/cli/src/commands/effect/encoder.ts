import { extname } from 'node:path';
import { fileUrl, startTool, type Tool } from './ffmpeg.js';
import type { Input } from './input.js';

export interface EncoderJob {
  path: string;
  inputs: Input[];
  width: number;
  height: number;
  rate: string;
  /** In seconds: when the second input comes in, and for how long both run. */
  join?: { at: number; overlap: number };
}

const H264 = ['-c:v', 'libx264', '-preset', 'veryfast', '-crf', '18', '-pix_fmt', 'yuv420p'];
const MP4 = [...H264, '-c:a', 'aac', '-b:a', '192k', '-movflags', '+faststart'];

/** By extension. Any other gets ffmpeg's own choice of codecs. */
const CODECS: Record<string, string[]> = {
  '.mp4': MP4,
  '.m4v': MP4,
  '.mov': MP4,
  '.mkv': [...H264, '-c:a', 'aac', '-b:a', '192k'],
  '.flv': [...H264, '-c:a', 'aac', '-b:a', '192k'],
  '.ts': [...H264, '-c:a', 'aac', '-b:a', '192k'],
  '.webm': ['-c:v', 'libvpx-vp9', '-crf', '24', '-b:v', '0', '-cpu-used', '5', '-row-mt', '1', '-pix_fmt', 'yuva420p'],
};
const IMAGE_TAGS = { colorspace: 'bt709', color_primaries: 'bt709', color_trc: 'iec61966-2-1' };
const MATRICES: Record<string, string> = { bt709: 'bt709', bt2020nc: 'bt2020', smpte240m: 'smpte240m' };

/** Starts an ffmpeg that takes RGBA frames on standard input, and the sound from the inputs. */
export function startEncoder(job: EncoderJob): Tool {
  const { path, inputs, width, height, rate } = job;
  const extension = extname(path).toLowerCase();
  const frames = ['-f', 'rawvideo', '-pix_fmt', 'rgba', '-s', `${width}x${height}`, '-framerate', rate, '-i', '-'];
  const sounding = extension === '.gif' ? [] : inputs.filter((input) => input.video?.hasAudio);

  // The colours go back to YUV the way they came from it, and keep their tags.
  const tags = inputs.find((input) => input.video)?.video!.colorTags ?? IMAGE_TAGS;
  const convert = `scale=out_color_matrix=${MATRICES[tags.colorspace ?? ''] ?? 'bt601'}:flags=bicubic+accurate_rnd`;
  // Only WebM keeps alpha. Elsewhere, what is transparent shows as black.
  const flatten = extension === '.webm' ? '' : 'premultiply=inplace=1,';

  const args = [
    ...frames,
    ...sounding.flatMap((input) => ['-i', fileUrl(input.path)]),
    ...['-map', '0:v', '-vf', flatten + convert],
    ...Object.entries(tags).flatMap(([name, value]) => [`-${name}`, value]),
    ...(CODECS[extension] ?? []),
    ...soundOptions(job, sounding),
    ...['-y', fileUrl(path)],
  ];
  return startTool('ffmpeg', args, `write ${extension} video`);
}

function soundOptions({ path, inputs, join }: EncoderJob, sounding: Input[]): string[] {
  if (sounding.length === 0) return [];
  if (!join) {
    const isSameContainer = extname(path).toLowerCase() === extname(sounding[0]!.path).toLowerCase();
    return ['-map', '1:a', ...(isSameContainer ? ['-c:a', 'copy'] : [])];
  }
  const { at, overlap } = join;
  const chains = sounding.map((input, index) => {
    const shape =
      input === inputs[0]
        ? `atrim=end=${at + overlap},afade=t=out:st=${at}:d=${overlap}:curve=qsin`
        : `afade=t=in:d=${overlap}:curve=qsin,adelay=${Math.round(at * 1000)}:all=1`;
    return `[${index + 1}:a:0]aresample=48000:async=1:first_pts=0,${shape}[a${index}]`;
  });
  const mix = `${sounding.map((_, index) => `[a${index}]`).join('')}amix=inputs=${sounding.length}:normalize=0[sound]`;
  return ['-filter_complex', [...chains, mix].join(';'), '-map', '[sound]'];
}
