import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { formatTime } from '@eddycast/openapi';
import { decodedFrames, ffprobe, tempFolder, waitFor } from '@eddycast/testkit';
import { Parser } from 'm3u8-parser';
import { expect } from 'vitest';
import { startReceiver } from './receiver.js';

export const DOMAIN = { DomainName: 'localhost' };
export const SHOW = { ...DOMAIN, AppName: 'live', StreamName: 'show' };
export const BUCKET = { OssEndpoint: 'oss-cn-shanghai.aliyuncs.com', OssBucket: 'tapes' };

/** The `RecordFormat` parameter, from formats' names or their whole entries. */
export const formats = (...list) => ({
  RecordFormat: list.map((Format) => (typeof Format === 'string' ? { Format } : Format)),
});

/** The two days around a moment. */
export const around = (now) => ({ StartTime: formatTime(now - 86_400_000), EndTime: formatTime(now + 86_400_000) });

/** A receiver of recording callbacks. */
export async function startListener(answer) {
  const receiver = await startReceiver(answer);
  const bodies = () => receiver.calls.filter(({ method }) => method === 'POST').map(({ body }) => JSON.parse(body));
  const created = () => bodies().filter(({ event }) => !event);
  return Object.assign(receiver, {
    created,
    events: () => bodies().flatMap(({ event }) => event ?? []),
    errors: () => bodies().flatMap(({ error_info }) => error_info?.code ?? []),
    /** Waits for the callbacks of so many files, and gives all that have come. */
    files: (count) => waitFor(`${count} files`, () => created().length >= count && created(), 60_000),
  });
}

/** The bucket of these tests, in a data folder. */
export function bucketIn(data) {
  const root = join(data, 'buckets', BUCKET.OssBucket);
  const entries = () => (existsSync(root) ? readdirSync(root, { recursive: true, withFileTypes: true }) : []);
  return {
    root,
    path: (key) => join(root, key),
    keys: () =>
      entries()
        .filter((entry) => entry.isFile())
        .map((entry) => relative(root, join(entry.parentPath, entry.name)))
        .sort(),
  };
}

export function readPlaylist(path) {
  const parser = new Parser();
  parser.push(readFileSync(path, 'utf8'));
  parser.end();
  return parser.manifest;
}

/** A file as it is, or a playlist as a file for each stretch between discontinuities, where a player starts afresh. */
export async function stretchesOf(path) {
  if (!path.endsWith('.m3u8')) return [path];
  const read = (uri) => readFileSync(join(dirname(path), decodeURIComponent(uri)));
  const stretches = [];
  for (const { uri, map, timeline } of readPlaylist(path).segments) {
    (stretches[timeline] ??= map ? [read(map.uri)] : []).push(read(uri));
  }
  const folder = tempFolder();
  return Promise.all(
    stretches.map((chunks, i) => writeFile(join(folder, `${i}`), chunks).then(() => join(folder, `${i}`))),
  );
}

/** The hash of each picture in a recording, or in several files in a row. */
export async function picturesOf(...paths) {
  const files = (await Promise.all(paths.map(stretchesOf))).flat();
  const pictures = [];
  for (const file of files) pictures.push(...(await decodedFrames(file, 'video')));
  return pictures;
}

/** When each picture and each audio frame is presented, in seconds. */
async function timingOf(file) {
  const entries = 'packet=codec_type,pts_time';
  const { packets } = await ffprobe('-show_entries', entries, file);
  const times = (kind) =>
    packets.filter(({ codec_type }) => codec_type === kind).map(({ pts_time }) => Number(pts_time));
  return { video: times('video').sort((a, b) => a - b), audio: times('audio') };
}

/**
 * Checks that a recording of `source`, published so many times, has all of its audio, and that sound and picture
 * start and end as far apart as in the source.
 */
export async function expectInSync(path, source, times) {
  const wanted = await timingOf(source);
  const stretches = await Promise.all((await stretchesOf(path)).map(timingOf));
  const [video, audio] = ['video', 'audio'].map((kind) => stretches.flatMap((stretch) => stretch[kind]));
  // Where one file joins two publishers, an audio frame that would overlap may go.
  expect(audio.length, path).toBeGreaterThanOrEqual(times * wanted.audio.length - (times - 1));
  expect(audio.length, path).toBeLessThanOrEqual(times * wanted.audio.length);
  const lead = wanted.audio[0] - wanted.video[0];
  const trail = wanted.audio.at(-1) - wanted.video.at(-1);
  expect(Math.abs(audio[0] - video[0] - lead), path).toBeLessThan(0.03);
  expect(Math.abs(audio.at(-1) - video.at(-1) - trail), path).toBeLessThan(0.03);
}
