import { setPriority } from 'node:os';
import { finished } from 'node:stream/promises';
import type { Engine } from '../engine.js';
import { lineSplitter } from '../log.js';
import type { NativeFfmpeg } from './find.js';
import { startProcess } from './process.js';

/** Work on files gives way to live streams. */
const NICENESS = 5;

/** `/opt/ffmpeg-7/bin/ffmpeg7` has `/opt/ffmpeg-7/bin/ffprobe7` beside it, and failing that one may be on the path. */
async function findFfprobe(ffmpeg: string): Promise<string | undefined> {
  for (const command of new Set([ffmpeg.replace(/ffmpeg(?=[^/\\]*$)/, 'ffprobe'), 'ffprobe'])) {
    if (command === ffmpeg) continue;
    const child = startProcess(command, ['-version']);
    child.stdout.resume();
    if (
      await child.exited.then(
        () => true,
        () => false,
      )
    )
      return command;
  }
  return undefined;
}

function lowerPriority(pid: number | undefined): void {
  try {
    if (pid !== undefined) setPriority(pid, NICENESS);
  } catch {
    // It has ended, or it inherited a lower priority still.
  }
}

export async function nativeEngine(ffmpeg: NativeFfmpeg): Promise<Engine> {
  const ffprobe = await findFfprobe(ffmpeg.command);
  return {
    name: 'native',
    version: ffmpeg.version,
    encoders: ffmpeg.encoders,
    filters: ffmpeg.filters,
    tools: new Set(ffprobe ? ['ffmpeg', 'ffprobe'] : ['ffmpeg']),
    async run({ tool, args, folder, signal, onOutput }) {
      const options = { signal, cwd: folder };
      const child = tool === 'ffmpeg' ? ffmpeg.start(args, options) : startProcess(ffprobe!, args, options);
      if (tool === 'ffmpeg') lowerPriority(child.pid);
      child.stdin.end();
      child.stdout.setEncoding('utf8').on('data', lineSplitter(onOutput));
      await child.exited;
      await finished(child.stdout, { signal, writable: false });
    },
  };
}
