import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { ffmpeg, tempFolder } from '@eddycast/testkit';
import { Parser } from 'm3u8-parser';

export const COMMAND = fileURLToPath(new URL('../bin/eddycast.js', import.meta.url));

/** Starts the built command. Its standard input stays open. */
export function start(args, options = {}) {
  const child = spawn(process.execPath, [COMMAND, ...args], { timeout: 50_000, killSignal: 'SIGKILL', ...options });
  // The command may refuse its input before it has read all of it.
  child.stdin?.on('error', () => {});
  const ending = Promise.all([once(child, 'close'), text(child.stdout), text(child.stderr)]);
  return { child, done: ending.then(([[code, signal], stdout, stderr]) => ({ code, signal, stdout, stderr })) };
}

/** Packages a path, or bytes through standard input. */
export async function runPackage(input, args = [], out = join(tempFolder(), 'out')) {
  const piped = typeof input !== 'string';
  const { child, done } = start(['package', piped ? '-' : input, '--out', out, ...args]);
  child.stdin.end(piped ? input : undefined);
  return { ...(await done), out, index: join(out, 'index.m3u8') };
}

export function readPlaylist(folder, name = 'index.m3u8') {
  const parser = new Parser();
  parser.push(readFileSync(join(folder, name), 'utf8'));
  parser.end();
  return parser.manifest;
}

/** The hashes of each input's decoded frames, from one run of ffmpeg. An input is a path, or options and a path. */
export async function decodeAll(...inputs) {
  const folder = tempFolder();
  const opening = inputs.flatMap((input) => [[input].flat().slice(0, -1), '-i', [input].flat().at(-1)].flat());
  const outputs = inputs.flatMap((_, index) => [
    ...['-map', `${index}:v:0?`, '-map', `${index}:a:0?`, '-autoscale', '0'],
    ...['-f', 'framehash', '-hash', 'murmur3', join(folder, String(index))],
  ]);
  await ffmpeg('-vsync', 'passthrough', ...opening, ...outputs);
  return inputs.map((_, index) => {
    const listing = readFileSync(join(folder, String(index)), 'utf8');
    const kinds = [...listing.matchAll(/^#media_type \d: (\w+)/gm)].map(([, kind]) => kind);
    const frames = { video: [], audio: [] };
    for (const [, stream, hash] of listing.matchAll(/^(\d),(?:[^,]*,){4} (\w+)/gm)) frames[kinds[stream]].push(hash);
    if (frames.video.length + frames.audio.length === 0) throw new Error(`${inputs[index]} has no frames`);
    return frames;
  });
}
