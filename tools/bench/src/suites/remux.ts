import { readFile } from 'node:fs/promises';
import { FlvDemuxer } from '@eddycast/flv';
import { Segmenter } from '@eddycast/hls';
import { StreamRepair } from '@eddycast/media';
import { muxTs } from '@eddycast/mpegts';
import { benchClip } from '../clip.js';
import { FfmpegCopy } from '../ffmpeg-copy.js';
import { figure, race, type Suite } from '../measure.js';
import { expectSameFrames } from '../same-frames.js';

function remux(flv: Uint8Array, take: (segment: Uint8Array) => void): void {
  const segmenter = new Segmenter({ segmentDuration: 2 }, { segment: (segment) => take(muxTs(segment)) });
  const repair = new StreamRepair(segmenter);
  const demuxer = new FlvDemuxer(repair);
  demuxer.push(flv);
  demuxer.flush();
  repair.flush();
  segmenter.flush();
}

export const run: Suite = async () => {
  const path = await benchClip('flv');
  const flv = await readFile(path);
  const segments: Uint8Array[] = [];
  remux(flv, (segment) => segments.push(segment));
  await expectSameFrames(path, { ours: { video: segments, audio: segments } });

  const copy = new FfmpegCopy(path, ['-f', 'mpegts']);
  const { ours } = await race({ ours: () => remux(flv, () => undefined), ffmpeg: copy.run }, 21);
  const speed = (ms: number): string => figure(flv.length / ms / 1000, 'MB/s');
  return [
    {
      path: 'FLV to TS segments',
      peer: 'ffmpeg -c copy',
      ours: speed(ours),
      theirs: speed(copy.milliseconds),
      value: copy.milliseconds / ours,
      target: { atLeast: 2 },
    },
  ];
};
