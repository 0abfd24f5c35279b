import { open, readFile } from 'node:fs/promises';
import { text } from 'node:stream/consumers';
import { decodeImage, type Pixels } from '@eddycast/gecf/node';
import { EddycastError, errorMessage } from '@eddycast/media';
import { fileUrl, framesOf, startTool } from './ffmpeg.js';

/** An image or a video, upright and with square pixels. */
export interface Input {
  path: string;
  width: number;
  height: number;
  /** Present if it is an image. */
  still?: Pixels;
  video?: VideoFacts;
}

export interface VideoFacts {
  /** Frames per second, as a fraction. */
  rate: string;
  duration: number;
  hasAudio: boolean;
  /** ffmpeg's options that tag a stream with these colours. */
  colorTags: Record<string, string>;
}

interface ProbedStream {
  codec_type: string;
  width: number;
  height: number;
  sample_aspect_ratio?: string;
  avg_frame_rate: string;
  r_frame_rate: string;
  start_time?: string;
  duration?: string;
  color_space?: string;
  color_primaries?: string;
  color_transfer?: string;
  disposition?: { attached_pic?: number };
  side_data_list?: { rotation?: number }[];
}

const PNG_SIGNATURE = 0x89504e47;

export function ratio(fraction = ''): number {
  const [top, bottom] = fraction.split(/[/:]/).map(Number);
  return top! / bottom!;
}

function unreadable(path: string, reason: string): never {
  throw new EddycastError('INVALID_ARGUMENT', `${path} cannot be read: ${reason}`);
}

export async function openInput(path: string): Promise<Input> {
  try {
    const file = await open(path);
    const { buffer } = await file.read(Buffer.alloc(4)).finally(() => file.close());
    if (buffer.readUInt32BE() === PNG_SIGNATURE) {
      const still = await decodeImage(await readFile(path));
      return { path, width: still.width, height: still.height, still };
    }
  } catch (error) {
    unreadable(
      path,
      (error as NodeJS.ErrnoException).code === 'ENOENT' ? 'there is no such file' : errorMessage(error),
    );
  }
  return probeInput(path);
}

async function probe(path: string, ...args: string[]): Promise<string> {
  const tool = startTool('ffprobe', [...args, fileUrl(path)], `read ${path}`);
  return (await Promise.all([text(tool.stdout), tool.done]))[0];
}

async function probeInput(path: string): Promise<Input> {
  const { streams, format } = JSON.parse(await probe(path, '-of', 'json', '-show_streams', '-show_format')) as {
    streams: ProbedStream[];
    format: { format_name: string; start_time?: string };
  };
  const stream = streams.find((each) => each.codec_type === 'video' && !each.disposition?.attached_pic);
  if (!stream?.width) unreadable(path, 'it has no picture');
  const sides = [Math.round(stream.width * (ratio(stream.sample_aspect_ratio) || 1)), stream.height];
  if (stream.side_data_list?.some(({ rotation = 0 }) => Math.abs(rotation) % 180 === 90)) sides.reverse();
  const input: Input = { path, width: sides[0]!, height: sides[1]! };
  if (/^image2$|_pipe$/.test(format.format_name)) return { ...input, still: await stillOf(input, 0) };

  // A live recording states no duration, and Matroska states only that of its longest track.
  const rate =
    [stream.avg_frame_rate, stream.r_frame_rate].find((each) => ratio(each) > 0 && ratio(each) <= 240) ?? '30/1';
  const end = stream.duration
    ? Number(stream.start_time ?? 0) + Number(stream.duration)
    : (await lastTime(path)) + 1 / ratio(rate);
  const tags = {
    colorspace: stream.color_space,
    color_primaries: stream.color_primaries,
    color_trc: stream.color_transfer,
  };
  const known = Object.entries(tags).filter(([, value]) => value && !/^(unknown|reserved|gbr)$/.test(value));
  const video = {
    rate,
    duration: end - Number(format.start_time ?? 0),
    hasAudio: streams.some((each) => each.codec_type === 'audio'),
    colorTags: Object.fromEntries(known) as Record<string, string>,
  };
  return { ...input, video };
}

async function lastTime(path: string): Promise<number> {
  const times = await probe(path, '-select_streams', 'V:0', '-show_entries', 'packet=pts_time', '-of', 'csv=p=0');
  return times.split('\n').reduce((last, line) => Math.max(last, parseFloat(line) || 0), 0);
}

function decode({ path, width, height }: Input, seek: string[], filters: string[]): AsyncGenerator<Uint8Array, void> {
  const graph = [...filters, `scale=${width}:${height}:flags=bicubic+accurate_rnd+full_chroma_int`].join();
  const output = ['-map', '0:V:0', '-vf', graph, '-pix_fmt', 'rgba', '-f', 'rawvideo', '-'];
  return framesOf(
    startTool('ffmpeg', ['-nostdin', ...seek, '-i', fileUrl(path), ...output], `decode ${path}`),
    width * height * 4,
  );
}

export async function stillOf(input: Input, time: number): Promise<Pixels> {
  if (input.still) return input.still;
  for await (const data of decode(input, time ? ['-ss', String(time)] : [], [])) return { ...input, data };
  return unreadable(input.path, `it has no picture at ${time} s`);
}

/** The frames at a constant rate. An image gives `stillFrames` of them. */
export async function* framesAt(input: Input, rate: string, stillFrames: number): AsyncGenerator<Pixels, void> {
  const { still, width, height } = input;
  if (still) for (let count = 0; count < stillFrames; count++) yield still;
  else for await (const data of decode(input, [], [`fps=${rate}:start_time=0`])) yield { data, width, height };
}
