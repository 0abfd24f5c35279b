import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { EddycastError, errorMessage } from '@eddycast/media';
import type { Command, Engine } from '../engine.js';
import { wasm, type CompiledModule } from './web-assembly.js';
import type { WorkerJob, WorkerMessage } from './worker.js';

// Of @ffmpeg/core 0.12.10, those that work. Its libx265 waits for threads that it does not have.
const VERSION = '5.1.4';
const ENCODERS = [
  'libx264',
  'libvpx',
  'libvpx-vp9',
  'libopus',
  'mjpeg',
  'aac',
  'libmp3lame',
  'libvorbis',
  'flac',
  'pcm_s16le',
];
const FILTERS = ['zscale', 'tonemap'];

/** Runs that follow each other share the compiled code, which the engine optimises as it goes. */
const KEEP_COMPILED_MS = 120_000;
let compiled: Promise<CompiledModule> | undefined;
let expiry: NodeJS.Timeout | undefined;

function compile(path: string): Promise<CompiledModule> {
  compiled ??= readFile(path).then((bytes) => wasm.compile(bytes));
  clearTimeout(expiry);
  expiry = setTimeout(() => (compiled = undefined), KEEP_COMPILED_MS).unref();
  return compiled;
}

async function run(path: string, { tool, args, folder, signal, onOutput }: Command): Promise<void> {
  const workerData: WorkerJob = { tool, args, folder, module: await compile(path) };
  signal.throwIfAborted();
  const worker = new Worker(new URL('worker.js', import.meta.url), { workerData, execArgv: [] });
  const stop = (): void => void worker.terminate();
  signal.addEventListener('abort', stop);

  let failure: string | undefined = 'it ended early';
  worker.on('error', (error) => (failure = `it crashed (${errorMessage(error)})`));
  worker.on('message', (message: WorkerMessage) => {
    if ('output' in message) return onOutput(message.output);
    failure = message.failure;
    stop();
  });
  await new Promise((resolve) => worker.on('exit', resolve));
  signal.removeEventListener('abort', stop);
  signal.throwIfAborted();
  if (failure !== undefined) throw new EddycastError('FFMPEG_FAILED', `ffmpeg.wasm failed: ${failure}`);
}

/** Undefined if the optional `@ffmpeg/core` is not installed. None of it is loaded until the first run. */
export function wasmEngine(): Engine | undefined {
  let path: string;
  try {
    path = createRequire(import.meta.url).resolve('@ffmpeg/core/wasm');
  } catch {
    return undefined;
  }
  return {
    name: 'wasm',
    version: VERSION,
    encoders: new Set(ENCODERS),
    filters: new Set(FILTERS),
    tools: new Set(['ffmpeg', 'ffprobe']),
    run: (command) => run(path, command),
  };
}
