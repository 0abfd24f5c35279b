import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { ffmpeg, tempFolder } from '@eddycast/testkit';
import { composeFile } from '../src/core/compose/index.js';
import { manualClock, readPackets, startServer } from './harness.js';

/** A server on a manual clock, and ways to fill and read its log. */
export async function startStore(options = {}) {
  const clock = manualClock();
  const server = await startServer({ clock, ...options });
  const log = server.context.segments;
  const folder = tempFolder();
  let files = 0;
  return {
    ...server,
    clock,
    log,
    /** Publishes each file or list of packets in turn, with a minute's outage after each. Gives all the segments. */
    async record(name, ...sessions) {
      for (const session of sessions) {
        const source = await server.connect(name);
        source.send(Array.isArray(session) ? session : await readPackets(session));
        await source.end();
        clock.advance(60_000);
      }
      return (await log.openReader({ domain: 'localhost', app: 'live', name })).segmentsFrom(0, 1000);
    },
    async compose(format, segments) {
      const file = await composeFile(format, log, segments);
      const path = join(folder, `${files++}.${format}`);
      await pipeline(file.bytes(), createWriteStream(path));
      return { ...file, path };
    },
  };
}

/** Decodes a file with ffmpeg, which must not complain. Gives each frame's MD5 and its time in seconds. */
export async function decode(input, inputOptions = []) {
  const output = ['-vsync', 'passthrough', '-autoscale', '0', '-enc_time_base', '1/90000', '-f', 'framemd5', '-'];
  const { stdout, stderr } = await ffmpeg('-v', 'error', '-copyts', ...inputOptions, '-i', input, ...output);
  if (stderr.length > 0) throw new Error(stderr.toString());
  const text = stdout.toString();
  const frames = { video: [], audio: [] };
  for (const [, index, kind] of text.matchAll(/^#media_type (\d): (\w+)/gm)) {
    const [, over, under] = new RegExp(`^#tb ${index}: (\\d+)/(\\d+)`, 'm').exec(text);
    for (const [line] of text.matchAll(new RegExp(`^${index},.*`, 'gm'))) {
      const fields = line.split(/,\s*/);
      frames[kind].push({ time: (fields[2] * over) / under, size: Number(fields[4]), md5: fields[5] });
    }
  }
  return frames;
}

export const md5s = (frames) => frames.map(({ md5 }) => md5);
