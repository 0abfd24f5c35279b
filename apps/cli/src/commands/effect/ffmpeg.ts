import { spawn } from 'node:child_process';
import { resolve } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { EddycastError } from '@eddycast/media';

export interface Tool {
  stdin: Writable;
  stdout: Readable;
  /** Rejects with the tool's own reason if it fails. */
  done: Promise<void>;
  stop(): void;
}

/** A path as ffmpeg takes it, whatever it starts with or holds. */
export const fileUrl = (path: string): string => `file:${resolve(path)}`;

/** `task` completes "could not ...". */
export function startTool(name: 'ffmpeg' | 'ffprobe', args: string[], task: string): Tool {
  const child = spawn(name, ['-v', 'error', ...args]);
  let log = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => (log = (log + text).slice(0, 4096)));
  // A broken pipe means that the tool has ended, and `done` says why.
  child.stdin.on('error', () => undefined);
  const done = new Promise<void>((succeed, failWith) => {
    child.on('error', (cause) => {
      const advice = 'Install it (`apt-get install ffmpeg` or `brew install ffmpeg`). PNG images need no ffmpeg';
      failWith(new EddycastError('FFMPEG_MISSING', `Could not ${task}: ${name} did not start. ${advice}`, { cause }));
    });
    child.on('close', (code, signal) => {
      if (code === 0) return succeed();
      const reason = log.split('\n')[0]!.replace(/^(\[.*?\] )+|^file:.*: /, '') || `it ended with ${signal ?? code}`;
      failWith(new EddycastError('FFMPEG_FAILED', `${name} could not ${task}: ${reason}`));
    });
  });
  done.catch(() => undefined);
  return { stdin: child.stdin, stdout: child.stdout, done, stop: () => void child.kill('SIGKILL') };
}

/** Cuts a tool's output into frames. Each is valid until the next is asked for. */
export async function* framesOf(tool: Tool, frameBytes: number): AsyncGenerator<Uint8Array, void> {
  const frame = new Uint8Array(frameBytes);
  let filled = 0;
  try {
    for await (let chunk of tool.stdout as AsyncIterable<Uint8Array>) {
      while (chunk.length > 0) {
        const part = chunk.subarray(0, frameBytes - filled);
        frame.set(part, filled);
        chunk = chunk.subarray(part.length);
        filled = (filled + part.length) % frameBytes;
        if (filled === 0) yield frame;
      }
    }
    await tool.done;
  } finally {
    tool.stop();
  }
}
