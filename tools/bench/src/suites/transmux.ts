import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Transmuxer } from '@eddycast/cmaf';
import { concatBytes } from '@eddycast/media';
import { ffmpeg, tempFolder } from '@eddycast/testkit';
import { benchClip } from '../clip.js';
import { FfmpegCopy } from '../ffmpeg-copy.js';
import { figure, race, type Result, type Suite } from '../measure.js';
import { expectSameFrames, type Output } from '../same-frames.js';
import { loadHlsJs, muxJs, type Transmux } from '../transmux-peers.js';

const SEGMENT_SECONDS = 2;
const FRAGMENTED_MP4 = ['-bsf:a', 'aac_adtstoasc', '-movflags', 'frag_keyframe+empty_moov', '-f', 'mp4'];

const eddycast: Transmux = (segments, take) => {
  const transmuxer = new Transmuxer({
    onInit: (inits) => inits.forEach(({ kind, data }) => take(kind, data)),
    onFragment: ({ kind, data }) => take(kind, data),
  });
  for (const segment of segments) {
    transmuxer.push(segment);
    transmuxer.flush();
  }
};

/** The clip as HLS segments that ffmpeg cut, and the path of a file of them all. */
async function cutClip(): Promise<{ segments: Uint8Array[]; joined: string }> {
  const folder = tempFolder();
  const hls = ['-hls_time', String(SEGMENT_SECONDS), '-hls_segment_filename', join(folder, '%03d.ts')];
  await ffmpeg('-i', await benchClip('flv'), '-c', 'copy', ...hls, join(folder, 'index.m3u8'));
  const names = (await readdir(folder)).filter((name) => name.endsWith('.ts')).sort();
  const segments = await Promise.all(names.map(async (name) => new Uint8Array(await readFile(join(folder, name)))));
  const joined = join(folder, 'joined.ts');
  await writeFile(joined, concatBytes(segments));
  return { segments, joined };
}

export const run: Suite = async () => {
  const { segments, joined } = await cutClip();
  const hlsJs = loadHlsJs(SEGMENT_SECONDS);
  const collect = (transmux: Transmux): Output => {
    const output: Output = { video: [], audio: [] };
    transmux(segments, (kind, data) => output[kind].push(data));
    return output;
  };
  await expectSameFrames(joined, {
    ours: collect(eddycast),
    // It fills the time from the first picture's DTS to the first audio frame.
    'hls.js': { ...collect(hlsJs), padding: 2 },
    'mux.js': collect(muxJs),
  });

  const job = (transmux: Transmux) => () => transmux(segments, () => undefined);
  const copy = new FfmpegCopy(joined, FRAGMENTED_MP4);
  const times = await race({ hlsJs: job(hlsJs), muxJs: job(muxJs), ffmpeg: copy.run, ours: job(eddycast) }, 15);
  const size = segments.reduce((sum, { length }) => sum + length, 0);
  const speed = (ms: number): string => figure(size / ms / 1000, 'MB/s');
  const against = (peer: string, ms: number, atLeast: number): Result => ({
    path: 'TS to CMAF',
    peer,
    ours: speed(times.ours),
    theirs: speed(ms),
    value: ms / times.ours,
    target: { atLeast },
  });
  return [
    against('hls.js', times.hlsJs, 4),
    against('mux.js', times.muxJs, 15),
    against('ffmpeg -c copy', copy.milliseconds, 3),
  ];
};
