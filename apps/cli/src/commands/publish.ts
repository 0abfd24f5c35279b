import { EddycastError } from '@eddycast/media';
import { Command } from 'commander';
import { ProgressBar } from '../progress.js';

export function publishCommand(): Command {
  return new Command('publish')
    .description('Send a file over RTMP in real time, as a live stream')
    .argument('<file>', 'an FLV, MPEG-TS or MP4 file, or - for standard input')
    .argument('<url>', 'an rtmp:// or rtmps:// URL')
    .option('--loop', 'start again at the end, until stopped')
    .addHelpText('after', "\nExample:\n  eddycast publish talk.mp4 'rtmp://localhost/live/talk?auth_key=...' --loop")
    .action(publish);
}

async function publish(file: string, url: string, { loop = false }: { loop?: boolean }): Promise<void> {
  const { publishPackets } = await import('@eddycast/rtmp');
  const { ByteSource, readPackets, warningPrinter } = await import('../input/index.js');
  const { name, seekable } = await ByteSource.open(file);
  if (loop && !seekable) {
    throw new EddycastError('INVALID_ARGUMENT', `--loop needs a file, and ${name} can be read only once`);
  }

  const bar = new ProgressBar('Publishing');
  const warn = warningPrinter(bar);
  const stopping = new AbortController();
  const { signal } = stopping;
  // A second signal finds no listener, and ends the process at once.
  const stop = (): void => stopping.abort();
  process.once('SIGINT', stop).once('SIGTERM', stop);
  try {
    const onProgress = (seconds: number): void => bar.update(undefined, `${Math.floor(seconds)} s sent`);
    await publishPackets(url, () => readPackets(file, warn, signal), { loop, signal, onProgress });
  } finally {
    process.off('SIGINT', stop).off('SIGTERM', stop);
    bar.clear();
  }
}
