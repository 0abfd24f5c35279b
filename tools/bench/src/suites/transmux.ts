import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { concatBytes } from '@eddycast/media';
import { ffmpeg, tempFolder } from '@eddycast/testkit';
import { benchClip } from '../clip.js';
import { FfmpegCopy } from '../ffmpeg-copy.js';
import { figure, median, type Result, type Suite } from '../measure.js';
import { expectSameFrames, type Output } from '../same-frames.js';
import { CONTENDERS, SEGMENT_SECONDS, type ContenderName } from '../transmux-contenders.js';

const WARM_UP_ROUNDS = 15;
const ROUNDS = 21;
const FRAGMENTED_MP4 = ['-bsf:a', 'aac_adtstoasc', '-movflags', 'frag_keyframe+empty_moov', '-f', 'mp4'];
const NAMES = Object.keys(CONTENDERS) as ContenderName[];

/** The paths of the clip's HLS segments, as ffmpeg cuts them. */
async function cutClip(folder: string): Promise<string[]> {
  const hls = ['-hls_time', String(SEGMENT_SECONDS), '-hls_segment_filename', join(folder, '%03d.ts')];
  await ffmpeg('-i', await benchClip('flv'), '-c', 'copy', ...hls, join(folder, 'index.m3u8'));
  const names = (await readdir(folder)).filter((name) => name.endsWith('.ts'));
  return names.sort().map((name) => join(folder, name));
}

function collect(name: ContenderName, segments: readonly Uint8Array[]): Output {
  // hls.js fills the time from the first picture's DTS to the first audio frame.
  const output: Output = { video: [], audio: [], padding: name === 'hlsJs' ? 2 : 0 };
  CONTENDERS[name]((kind, data) => output[kind].push(data.slice()))(segments);
  return output;
}

async function onePass(child: ChildProcess, failure: AbortSignal): Promise<number> {
  child.send('again');
  return (await once(child, 'message', { signal: failure }))[0] as number;
}

/** Each contender's median CPU milliseconds. They take turns, and ffmpeg with them. */
async function raceApart(paths: string[], copy: FfmpegCopy): Promise<Record<ContenderName, number>> {
  const failure = new AbortController();
  const entries = NAMES.map((name) => {
    const child = fork(new URL('../transmux-process.js', import.meta.url), [name, ...paths]);
    return { name, child: child.on('exit', () => failure.abort(`${name} failed`)), times: [] as number[] };
  });
  try {
    for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      for (const { child, times } of entries) times.push(await onePass(child, failure.signal));
      if (round >= 0) await copy.run();
    }
  } finally {
    for (const { child } of entries) child.kill();
  }
  const medians = entries.map(({ name, times }) => [name, median(times.slice(WARM_UP_ROUNDS))]);
  return Object.fromEntries(medians) as Record<ContenderName, number>;
}

export const run: Suite = async () => {
  const folder = tempFolder();
  const paths = await cutClip(folder);
  const segments = await Promise.all(paths.map(async (path) => new Uint8Array(await readFile(path))));
  const whole = concatBytes(segments);
  const source = join(folder, 'whole.ts');
  await writeFile(source, whole);
  await expectSameFrames(source, Object.fromEntries(NAMES.map((name) => [name, collect(name, segments)])));

  const copy = new FfmpegCopy(source, FRAGMENTED_MP4);
  const times = await raceApart(paths, copy);
  const peers = [
    { peer: 'hls.js', theirs: times.hlsJs, atLeast: 4 },
    { peer: 'mux.js', theirs: times.muxJs, atLeast: 15 },
    { peer: 'ffmpeg -c copy', theirs: copy.milliseconds, atLeast: 3 },
  ];
  const speed = (ms: number): string => figure(whole.length / ms / 1000, 'MB/s');
  const rows = (path: string, ours: number): Result[] =>
    peers.map(({ peer, theirs, atLeast }) => ({
      path,
      peer,
      ours: speed(ours),
      theirs: speed(theirs),
      value: theirs / ours,
      target: { atLeast },
    }));
  return [...rows('TS to CMAF, new memory', times.ours), ...rows('TS to CMAF, reused memory', times.oursReusing)];
};
