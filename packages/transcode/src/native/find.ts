import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { startProcess, type FfmpegProcess, type StartOptions } from './process.js';

/** An ffmpeg that is installed on this machine. */
export interface NativeFfmpeg {
  readonly command: string;
  /** As it reports it, such as `5.1.9-0+deb12u1`. */
  readonly version: string;
  /** Such as `libx264`, `aac` and `libopus`. */
  readonly encoders: ReadonlySet<string>;
  readonly filters: ReadonlySet<string>;
  /**
   * Runs it with these arguments, and never through a shell. It logs only errors unless they have their own `-v`.
   * Throws the signal's reason if that is aborted already.
   */
  start(args: readonly string[], options?: StartOptions): FfmpegProcess;
}

const QUIET = ['-hide_banner', '-nostdin', '-nostats', '-v', 'error'];
const found = new Map<string, Promise<NativeFfmpeg | undefined>>();

const namesIn = (listing: string, row: RegExp): Set<string> =>
  new Set(Array.from(listing.matchAll(row), (match) => match[1]!));

async function examine(command: string): Promise<NativeFfmpeg | undefined> {
  const ask = (...args: string[]): Promise<{ stdout: string; stderr: string }> =>
    promisify(execFile)(command, args, { timeout: 60_000, killSignal: 'SIGKILL', windowsHide: true });
  const [encoders, filters] = await Promise.all([ask('-encoders'), ask('-filters')]);
  const version = /^ffmpeg version (\S+)/m.exec(encoders.stderr)?.[1];
  if (version === undefined) return undefined;
  return {
    command,
    version,
    encoders: namesIn(encoders.stdout, /^ [VAS][A-Z.]{5} (\w\S*)/gm),
    filters: namesIn(filters.stdout, /^ [A-Z.]{2,3} (\w+) +\S+->/gm),
    start: (args, options) => startProcess(command, [...QUIET, ...args], options),
  };
}

/**
 * Looks for ffmpeg, by a name on the path or by its own path. Undefined for `none`, and if that is no ffmpeg that runs.
 * One that is found is remembered; a missing one is looked for again at the next call.
 */
export function findFfmpeg(command = 'ffmpeg'): Promise<NativeFfmpeg | undefined> {
  if (command === 'none') return Promise.resolve(undefined);
  let result = found.get(command);
  if (!result) {
    result = examine(command).catch(() => undefined);
    found.set(command, result);
    void result.then((ffmpeg) => ffmpeg ?? found.delete(command));
  }
  return result;
}
