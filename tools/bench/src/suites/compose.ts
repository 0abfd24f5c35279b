import { execFile } from 'node:child_process';
import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { writeInit } from '@eddycast/cmaf';
import { decodedFrames, ffmpeg, ffprobe, makeClip, tempFolder } from '@eddycast/testkit';
import { benchClip } from '../clip.js';
import { composeTo, fillLog, openLog, type OpenLog } from '../compose-log.js';
import type { ComposeCost } from '../compose-process.js';
import { figure, median, race, type Result, type Suite } from '../measure.js';

const PEER = 'ffmpeg -c copy +faststart';
const CLIP_SECONDS = 60;
const SIX_HOURS = (6 * 3600) / CLIP_SECONDS;
const PROCESS = fileURLToPath(new URL('../compose-process.js', import.meta.url));

/** A log, and the same segments as one fragmented MP4: the form that costs ffmpeg least, with one file to open. */
async function prepare(clip: string, passes: number): Promise<OpenLog & { folder: string; joined: string }> {
  const folder = tempFolder();
  const store = await openLog(folder);
  await fillLog(store.log, clip, CLIP_SECONDS, passes);
  await store.log.sync();
  const segments = await store.segments();
  const init = writeInit(segments[0]!.tracks);
  async function* fragments(): AsyncGenerator<Uint8Array> {
    yield init;
    for (const segment of segments) yield (await store.log.readFile(segment)).subarray(init.length);
  }
  const joined = join(folder, 'joined.mp4');
  await writeFile(joined, fragments());
  return { ...store, folder, joined };
}

/** By its own count, whose CPU time leaves out starting up and reading the input's tables. */
async function copyWithFfmpeg(input: string, output: string): Promise<{ cpu: number; memory: number }> {
  const copy = ['-i', input, '-c', 'copy', '-movflags', '+faststart', output];
  const report = (await ffmpeg('-v', 'info', '-nostats', '-benchmark', ...copy)).stderr.toString();
  const [, user, system, peak] = /utime=([\d.]+)s stime=([\d.]+)s.*maxrss=(\d+)/s.exec(report) ?? [];
  if (!peak) throw new Error('ffmpeg did not report its CPU time');
  return { cpu: (Number(user) + Number(system)) * 1000, memory: Number(peak) * 1024 };
}

async function cpu(name: string, clip: string, passes: number): Promise<Result> {
  const store = await prepare(clip, passes);
  const segments = await store.segments();
  const [ourFile, theirFile] = [join(store.folder, 'ours.mp4'), join(store.folder, 'theirs.mp4')];
  const theirTimes: number[] = [];
  // The rounds are not interleaved: starting ffmpeg forks this process, which then faults on every page that it writes.
  const { ours } = await race({
    clear: () => rm(ourFile, { force: true }),
    ours: () => composeTo(ourFile, 'mp4', store.log, segments),
  });
  await race({
    clear: () => rm(theirFile, { force: true }),
    theirs: async () => theirTimes.push((await copyWithFfmpeg(store.joined, theirFile)).cpu),
  });
  for (const kind of ['video', 'audio'] as const) {
    const [frames, expected] = await Promise.all([decodedFrames(ourFile, kind), decodedFrames(theirFile, kind)]);
    if (expected.length === 0 || frames.join() !== expected.join()) {
      throw new Error(`Our ${frames.length} ${kind} frames are not ffmpeg's ${expected.length}`);
    }
  }
  await store.close();
  await rm(store.folder, { recursive: true });
  const theirs = median(theirTimes);
  const figures = { ours: figure(ours, 'ms'), theirs: figure(theirs, 'ms'), value: ours / theirs };
  return { path: `compose MP4, ${name}: CPU`, peer: PEER, ...figures, target: { atMost: 1 } };
}

async function sixHours(clip: string): Promise<Result[]> {
  const store = await prepare(clip, SIX_HOURS);
  await store.close();
  const theirs = await copyWithFfmpeg(store.joined, join(store.folder, 'theirs.mp4'));
  const results: Result[] = [];
  for (const format of ['mp4', 'flv']) {
    const output = join(store.folder, `ours.${format}`);
    const { stdout } = await promisify(execFile)(process.execPath, [PROCESS, store.folder, format, output]);
    const { memory, stall } = JSON.parse(stdout) as ComposeCost;
    const counted = ['-select_streams', 'v', '-count_packets', '-show_entries', 'stream=nb_read_packets', output];
    const { streams } = (await ffprobe(...counted)) as { streams: [{ nb_read_packets: string }] };
    const pictures = Number(streams[0].nb_read_packets);
    if (pictures !== SIX_HOURS * CLIP_SECONDS * 30) throw new Error(`${output} has ${pictures} pictures`);

    const row = (what: string, value: number, unit: string, atMost: number): Result => ({
      path: `compose ${format.toUpperCase()}, 6 h: ${what}`,
      ...{ peer: '', theirs: '', ours: figure(value, unit), value, unit, target: { atMost } },
    });
    const peer = format === 'mp4' && { peer: PEER, theirs: figure(theirs.memory / 1e6, 'MB') };
    // The stall's limit is a quarter of the shortest LL-HLS part.
    results.push({ ...row('extra memory', memory / 1e6, 'MB', 150), ...peer }, row('longest stall', stall, 'ms', 50));
  }
  return results;
}

export const run: Suite = async () => {
  // Its frames are as many as any stream's and a hundredth of the size, so the cost for each frame is what shows.
  const rates = ['-b:v', '24k', '-b:a', '16k'];
  const small = await makeClip({ seconds: CLIP_SECONDS, size: '64x36', sampleRate: 48_000, extra: rates });
  return [
    await cpu('3 min at 4 Mbit/s', await benchClip('flv'), 3),
    await cpu('30 min at 40 kbit/s', small, 30),
    ...(await sixHours(small)),
  ];
};
