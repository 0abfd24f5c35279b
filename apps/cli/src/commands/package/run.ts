import { join } from 'node:path';
import { withoutReorderDelay } from '@eddycast/cmaf';
import { Segmenter, type CutSegment } from '@eddycast/hls';
import { EddycastError, hasCaptions, StreamRepair, TICKS_PER_SECOND, type StreamSink } from '@eddycast/media';
import { TS_TIME_OFFSET } from '@eddycast/mpegts';
import { ByteSource, demux, warningPrinter, type Warn } from '../../input/index.js';
import { ProgressBar } from '../../progress.js';
import { CmafPackager } from './cmaf-packager.js';
import { OutputFolder } from './output-folder.js';
import { TsPackager } from './ts-packager.js';
import { writeSubtitles } from './webvtt.js';

/** `origin` is the time that a format's segments give to the start of the media. */
const FORMATS = {
  ts: { Packager: TsPackager, origin: TS_TIME_OFFSET, retime: (sink: StreamSink) => sink },
  cmaf: { Packager: CmafPackager, origin: 0, retime: withoutReorderDelay },
};

export interface PackageOptions {
  out: string;
  format: keyof typeof FORMATS;
  segment: number;
  captions?: boolean;
}

/** Seconds that a segment may run past its target while it waits for a key frame. */
const MAX_OVERRUN = 60;
/** Seconds that one track of a file may lie ahead of the other. */
const INTERLEAVE = 10;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Does the work of `eddycast package`. */
export async function packageFile(input: string, options: PackageOptions): Promise<void> {
  if (options.out === '') throw new EddycastError('INVALID_ARGUMENT', '--out needs the name of a folder');
  const source = await ByteSource.open(input);
  const folder = new OutputFolder(options.out, source.stats);
  const bar = new ProgressBar('Packaging');
  const interrupt = (signal: NodeJS.Signals): void => {
    bar.clear();
    folder.close();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    const summary = await writePackage(source, folder, options, bar, warningPrinter(bar));
    folder.commit();
    bar.clear();
    console.log(summary);
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    bar.clear();
    folder.close();
    await source.close();
  }
}

async function writePackage(
  source: ByteSource,
  folder: OutputFolder,
  options: PackageOptions,
  bar: ProgressBar,
  warn: Warn,
): Promise<string> {
  const { Packager, origin, retime } = FORMATS[options.format];
  const packager = new Packager(folder);
  const decoder = options.captions ? new (await import('./captions.js')).CaptionDecoder() : undefined;
  let duration = 0;
  let captions = false;
  const segment = (cut: CutSegment): void => {
    if (cut.video && !cut.independent) warn('Some segments do not start with a key frame');
    packager.segment(cut);
    captions ||= cut.parts.some(({ packets }) => packets.some(hasCaptions));
    decoder?.segment(cut, duration - cut.mediaTime);
    duration += cut.duration;
  };
  const seconds = (): string => `${(duration / TICKS_PER_SECOND).toFixed(1)} s`;

  const segmenter = new Segmenter(
    { segmentDuration: options.segment, maxDuration: options.segment + MAX_OVERRUN, interleave: INTERLEAVE },
    { segment },
  );
  const repair = new StreamRepair(retime(segmenter), { keepTracks: true, onRepair: (_kind, message) => warn(message) });
  for await (const share of demux(source, repair, warn)) bar.update(share, seconds());
  repair.flush();
  segmenter.flush();
  const count = packager.entries.length;
  if (count === 0) throw new EddycastError('NO_MEDIA', `There is no audio or video to play in ${source.name}`);

  const subtitles = decoder && writeSubtitles(folder, decoder.finish(duration), { origin, duration });
  if (subtitles?.length === 0) warn('There are no captions to extract');
  const playlists = packager.finish({ captions, subtitles }).map((name) => join(options.out, name));
  return `Wrote ${playlists.join(' and ')}: ${seconds()} in ${count} segment${count === 1 ? '' : 's'}`;
}
