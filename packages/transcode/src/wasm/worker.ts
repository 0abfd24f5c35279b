// The core blocks its thread and keeps state from run to run, so each run has a thread, which runs this module.
import { createRequire } from 'node:module';
import { parentPort, workerData } from 'node:worker_threads';
import type { Command } from '../engine.js';
import { LastWords } from '../log.js';
import { mountRealFolder, type EmscriptenFs } from './real-folder.js';
import { wasm, type CompiledModule } from './web-assembly.js';

export interface WorkerJob extends Pick<Command, 'tool' | 'args' | 'folder'> {
  readonly module: CompiledModule;
}

export type WorkerMessage = { output: string } | { failure: string | undefined };

interface Core {
  FS: EmscriptenFs;
  /** The module's exports, whose names are minified. In 0.12.10, `Ea` sets the stack pointer. */
  asm: { Ea(address: number): void };
  _malloc(bytes: number): number;
  exec(...args: string[]): number;
  ffprobe(...args: string[]): number;
  setLogger(logger: (entry: { type: string; message: string }) => void): void;
}

const { tool, args, folder, module } = workerData as WorkerJob;
const post = (message: WorkerMessage): void => parentPort!.postMessage(message);

// The core was built for a browser's worker.
Object.assign(globalThis, { self: globalThis, location: { href: 'file:///' } });
const createCore = createRequire(import.meta.url)('@ffmpeg/core') as (options: object) => Promise<Core>;
const core = await createCore({
  instantiateWasm(imports: object, done: (instance: object, module: CompiledModule) => void) {
    void wasm.instantiate(module, imports).then((instance) => done(instance, module));
    return {};
  },
});

// The core's own stack has 64 KiB and no guard. Opus and long filter graphs overrun it, and corrupt its memory.
const STACK_BYTES = 8 << 20;
core.asm.Ea((core._malloc(STACK_BYTES) + STACK_BYTES) & ~15);

const words = new LastWords();
core.setLogger(({ type, message }) => (type === 'stdout' ? post({ output: message }) : words.add(message)));
mountRealFolder(core.FS, folder);
if (tool === 'ffprobe') {
  // It has no exit status. Its output says whether it failed.
  core.ffprobe(...args);
  post({ failure: undefined });
} else {
  const status = core.exec('-hide_banner', '-nostats', '-v', 'error', ...args);
  post({ failure: status === 0 ? undefined : String(words) || `it ended with status ${status}` });
}
