import { readFile } from 'node:fs/promises';
import { FlvDemuxer } from '@eddycast/flv';
import { Segmenter } from '@eddycast/hls';
import { StreamRepair } from '@eddycast/media';
import { muxTs, type MuxTsOptions } from '@eddycast/mpegts';
import { benchClip } from '../clip.js';
import { FfmpegCopy } from '../ffmpeg-copy.js';
import { figure, race, type Result, type Suite } from '../measure.js';
import { expectSameFrames } from '../same-frames.js';

/** The optimiser needs about this many passes, where `race` alone gives two. */
const WARM_UP_PASSES = 15;
const ROUNDS = 21;

function remux(flv: Uint8Array, options: MuxTsOptions, take?: (segment: Uint8Array) => void): void {
  const segmenter = new Segmenter(
    { segmentDuration: 2 },
    {
      segment(segment) {
        const bytes = muxTs(segment, options);
        take?.(bytes);
      },
    },
  );
  const repair = new StreamRepair(segmenter);
  const demuxer = new FlvDemuxer(repair);
  demuxer.push(flv);
  demuxer.flush();
  repair.flush();
  segmenter.flush();
}

async function measure(path: string, clip: string, options: MuxTsOptions): Promise<Result> {
  const flv = await readFile(clip);
  const segments: Uint8Array[] = [];
  remux(flv, options, (segment) => segments.push(segment.slice()));
  await expectSameFrames(clip, { ours: { video: segments, audio: segments } });
  segments.length = 0;

  for (let pass = 0; pass < WARM_UP_PASSES; pass++) remux(flv, options);
  const copy = new FfmpegCopy(clip, ['-f', 'mpegts']);
  // The rounds are not interleaved: starting ffmpeg forks this process, which then faults on every page that it writes.
  const { ours } = await race({ ours: () => remux(flv, options) }, ROUNDS);
  await race({ ffmpeg: copy.run }, ROUNDS);
  const speed = (ms: number): string => figure(flv.length / ms / 1000, 'MB/s');
  const theirs = copy.milliseconds;
  return {
    path,
    peer: 'ffmpeg -c copy',
    ours: speed(ours),
    theirs: speed(theirs),
    value: theirs / ours,
    target: { atLeast: 2 },
  };
}

export const run: Suite = async () => {
  const clip = await benchClip('flv');
  return [
    // As ffmpeg does, and `eddycast package`.
    await measure('FLV to TS segments, reused memory', clip, { into: new Uint8Array(4 << 20) }),
    await measure('FLV to TS segments, new memory', clip, {}),
  ];
};
