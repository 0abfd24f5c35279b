import { spawn } from 'node:child_process';
import { basename, resolve as resolvePath } from 'node:path';
import {
  getDefaultHighWaterMark,
  setDefaultHighWaterMark,
  type Duplex,
  type Readable,
  type Writable,
} from 'node:stream';
import { EddycastError } from '@eddycast/media';
import { LastWords, lineSplitter } from '../log.js';
import { killWithUs } from './reaper.js';

export interface StartOptions {
  /** Kills ffmpeg, and `exited` then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** How many pipes to open beside the standard ones. ffmpeg knows them as `pipe:3`, `pipe:4` and so on. */
  readonly extraPipes?: number;
  /** Its working folder. */
  readonly cwd?: string;
  /** Gets each line that ffmpeg logs. */
  readonly onLog?: (line: string) => void;
}

/** A running ffmpeg. It does not outlive this process, and its pipes never raise an unhandled error. */
export interface FfmpegProcess {
  /** Undefined if it did not start. */
  readonly pid: number | undefined;
  readonly stdin: Writable;
  readonly stdout: Readable;
  /** The extra pipes. Each can be read or written. */
  readonly pipes: readonly Duplex[];
  /**
   * Resolves when ffmpeg has succeeded, and its pipes may then still hold output. Rejects with `FFMPEG_FAILED` and its
   * last words, `FFMPEG_MISSING`, `FFMPEG_KILLED` after `kill()`, or `FFMPEG_INTERRUPTED` if something else ended
   * it. It need not be awaited.
   */
  readonly exited: Promise<void>;
  /** Ends it at once. */
  kill(): void;
}

const ignore = (): void => undefined;

/** A pipe that is paused should stop waking this process, and `spawn` has no other way to be told so. */
function unbuffered<T>(create: () => T): T {
  const usual = getDefaultHighWaterMark(false);
  setDefaultHighWaterMark(false, 1);
  try {
    return create();
  } finally {
    setDefaultHighWaterMark(false, usual);
  }
}

export function startProcess(command: string, args: readonly string[], options: StartOptions = {}): FfmpegProcess {
  const { signal, extraPipes = 0, onLog, cwd } = options;
  signal?.throwIfAborted();
  const child = unbuffered(() =>
    spawn(basename(command) === command ? command : resolvePath(command), args, {
      cwd,
      stdio: Array.from({ length: 3 + extraPipes }, () => 'pipe' as const),
      // These variables would put colour codes in the log, or write a report into the working folder.
      env: { ...process.env, AV_LOG_FORCE_NOCOLOR: '1', FFREPORT: undefined },
      windowsHide: true,
    }),
  );
  if (child.pid !== undefined) child.once('exit', killWithUs(child.pid));
  const missing = (cause?: Error): Error =>
    new EddycastError('FFMPEG_MISSING', `${command} did not start: ${cause?.message ?? 'too many files are open'}`, {
      cause,
    });
  if (!child.stderr) {
    child.on('error', ignore);
    throw missing();
  }
  // A broken pipe means that ffmpeg has ended, and `exited` says why.
  for (const pipe of child.stdio) pipe?.on('error', ignore);

  const words = new LastWords();
  const split = lineSplitter((line) => {
    words.add(line);
    onLog?.(line);
  });
  const logEnded = new Promise((resolve) => child.stderr.setEncoding('utf8').on('data', split).on('close', resolve));

  let killed = false;
  const kill = (): void => {
    killed = child.kill('SIGKILL') || killed;
  };
  signal?.addEventListener('abort', kill);

  // Not `close`, which waits for a reader to take the last of the output.
  const exited = new Promise<[number | null, string | null]>((resolve, reject) => {
    child.on('error', (cause) => reject(missing(cause)));
    child.on('exit', (...how) => resolve(how));
  })
    .then(async ([code, signalName]) => {
      signal?.throwIfAborted();
      if (killed && code !== 0) throw new EddycastError('FFMPEG_KILLED', 'ffmpeg was stopped');
      await logEnded;
      split('\n');
      if (code === 0) return;
      // ffmpeg catches SIGINT and SIGTERM, and then ends with this status.
      if (code === 255 || signalName === 'SIGKILL' || signalName === 'SIGTERM' || signalName === 'SIGINT') {
        throw new EddycastError('FFMPEG_INTERRUPTED', `ffmpeg was ended from outside, by ${signalName ?? 'a signal'}`);
      }
      const reason = code === null ? `it got ${signalName}` : String(words) || `it ended with status ${code}`;
      throw new EddycastError('FFMPEG_FAILED', `ffmpeg failed: ${reason}`);
    })
    .finally(() => signal?.removeEventListener('abort', kill));
  exited.catch(ignore);

  const pipes = child.stdio.slice(3) as Duplex[];
  return { pid: child.pid, stdin: child.stdin, stdout: child.stdout, pipes, exited, kill };
}
