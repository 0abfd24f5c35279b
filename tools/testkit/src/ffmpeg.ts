import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';

const run = promisify(execFile);
const LIMITS = { maxBuffer: 1 << 30, timeout: 300_000, killSignal: 'SIGKILL' } as const;

const CLIPS = join(tmpdir(), 'eddycast-clips');
const clipFrames = new Map<string, Promise<string[]>>();

/** Runs ffmpeg to its end. `stderr` holds its warnings and errors only. */
export function ffmpeg(...args: string[]): Promise<{ stdout: Buffer; stderr: Buffer }> {
  return run('ffmpeg', ['-nostdin', '-y', '-v', 'warning', ...args], { ...LIMITS, encoding: 'buffer' });
}

/** Runs ffprobe and parses its JSON. */
export async function ffprobe(...args: string[]): Promise<unknown> {
  return JSON.parse((await run('ffprobe', ['-v', 'error', '-of', 'json', ...args], LIMITS)).stdout);
}

/** The MD5 of every decoded frame of the first track of a kind, in presentation order. */
export async function decodedFrames(
  input: string,
  kind: 'video' | 'audio',
  inputOptions: string[] = [],
): Promise<string[]> {
  const decode = async (): Promise<string[]> => {
    const output = kind === 'video' ? ['-map', '0:v:0', '-vsync', 'passthrough'] : ['-map', '0:a:0'];
    // For small pictures, threads cost more than they save.
    const threads = ['-threads', '1', '-filter_threads', '1'];
    const { stdout } = await ffmpeg(...threads, ...inputOptions, '-i', input, ...output, '-f', 'framemd5', '-');
    const lines = stdout.toString().split('\n');
    return lines.filter((line) => /^\d/.test(line)).map((line) => line.split(',')[5]!.trim());
  };
  if (dirname(input) !== CLIPS) return decode();
  // A clip never changes, and many cases compare against the same one.
  const key = JSON.stringify([input, kind, inputOptions]);
  if (!clipFrames.has(key)) clipFrames.set(key, decode());
  return [...(await clipFrames.get(key)!)];
}

export interface ClipOptions {
  /** The file extension, which picks the container. */
  format?: string;
  seconds?: number;
  size?: string;
  rate?: string;
  /** Frames from one key frame to the next. */
  gop?: number;
  /** An ffmpeg encoder, or false for none. */
  video?: string | false;
  audio?: string | false;
  sampleRate?: number;
  /** Further output options, which override the others. */
  extra?: string[];
}

/** A test pattern with a rising tone, in which no two frames are alike. It is encoded once and kept between runs. */
export async function makeClip(options: ClipOptions = {}): Promise<string> {
  const { format = 'flv', seconds = 6, size = '320x180', rate = '30', gop = 30, sampleRate = 44_100 } = options;
  const { video = 'libx264', audio = 'aac', extra = [] } = options;
  const inputs: string[] = [];
  const outputs = ['-t', String(seconds)];
  if (video) {
    inputs.push('-f', 'lavfi', '-i', `testsrc2=size=${size}:rate=${rate}`);
    outputs.push('-c:v', video, '-preset', 'veryfast', '-pix_fmt', 'yuv420p', '-g', String(gop), '-bf', '2');
    if (video === 'libx265') outputs.push('-x265-params', 'log-level=error:scenecut=0:open-gop=0');
    else outputs.push('-sc_threshold', '0');
  }
  if (audio) {
    inputs.push('-f', 'lavfi', '-i', `aevalsrc=0.3*sin(2*PI*(300+7*t)*t):s=${sampleRate}`);
    outputs.push('-c:a', audio, '-ac', '2');
  }
  const args = [...inputs, ...outputs, ...extra];

  const name = `${createHash('sha256').update(args.join('\0')).digest('hex').slice(0, 16)}.${format}`;
  const path = join(CLIPS, name);
  if (!existsSync(path)) {
    mkdirSync(CLIPS, { recursive: true });
    const partial = join(CLIPS, `${crypto.randomUUID()}-${name}`);
    await ffmpeg(...args, partial);
    renameSync(partial, path);
  }
  return path;
}
