import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { ffmpeg, makeClip, tempFolder, waitFor } from '@eddycast/testkit';
import { bytesAt, getMediaPlaylist, getPlaylist, readPackets } from './harness.js';

export const APP = { Domain: 'localhost', App: 'live' };
export const LOOK = {
  SrcLanguage: 'en-US',
  FontSizeNormalized: 0.06,
  PositionNormalized: '[0.2,0.1]',
  WordPerLine: 12,
};
export const stream = (name) => ({ domain: 'localhost', app: 'live', name });

/** Adds a template and its rule, which give `live/<stream>_<name>` at 640x360. */
export async function addSubtitles(server, SubtitleName, template, rule) {
  await server.invoke('AddLiveAISubtitle', { ...LOOK, SubtitleName, ...template });
  await server.invoke('AddLiveAIProduceRules', { ...APP, SubtitleName, LiveTemplate: 'lp_ld', ...rule });
}

/** A plain grey picture, on which anything else is text. `sound` is a filter graph. */
export async function greyClip(seconds, sound = 'anullsrc=r=16000') {
  const extra = ['-filter_complex', `[0:v]geq=lum=110:cb=128:cr=128[v];${sound},apad[a]`, '-map', '[v]', '-map', '[a]'];
  return readPackets(
    await makeClip({ seconds, size: '64x36', rate: '10', gop: 10, audio: false, extra: [...extra, '-c:a', 'aac'] }),
  );
}

/**
 * Publishes packets as fast as a subtitled twin takes them, but with no backlog, as a live source has none.
 * `until(seconds)` sends them up to that time from the first.
 */
export async function pacedSource(server, name, suffix, packets, delay = 0) {
  const source = await server.connect(name);
  const output = await waitFor('the subtitled stream', () => server.context.streams.find(stream(`${name}_${suffix}`)));
  const rest = [...packets];
  let [first, done, sent] = [undefined, 0, 0];
  const packet = ({ dts }) => (done = (dts - (first ??= dts)) / 90_000);
  output.feed.subscribe({ tracks() {}, end() {}, packet });
  async function until(seconds) {
    while (rest.length > 0 && sent < seconds - 0.01) {
      sent = Math.min(seconds, sent + 0.2);
      const count = rest.findIndex(({ dts }) => dts - packets[0].dts > sent * 90_000);
      const [step, before] = [rest.splice(0, count < 0 ? Infinity : count), done];
      source.send(step);
      await nextTurn();
      // Steps that piled up would reach ffmpeg together, and it would draw them all with the same text.
      const isFull = step.filter(({ track }) => track.kind === 'video').length > 1;
      const caughtUp = () => done > sent - delay - 1.2 && (done > before || !isFull);
      if (sent - delay > 2) await waitFor('ffmpeg to catch up', caughtUp);
    }
  }
  async function end() {
    await until(Infinity);
    await source.end();
    await output.finished;
  }
  return { source, output, until, end };
}

const seconds = (stamp) => stamp.split(':').reduce((sum, part) => 60 * sum + Number(part), 0);

/** The cues of a multivariant playlist's subtitles, with those that go on in the next segment joined. */
export async function cuesAt(url) {
  const top = await getPlaylist(url);
  const [rendition] = Object.values(Object.values(top.mediaGroups.SUBTITLES)[0]);
  const playlist = await getPlaylist(top.resolve(rendition.uri));
  const cues = [];
  for (const { uri } of playlist.segments) {
    for (const block of (await bytesAt(uri, playlist.url)).toString().trim().split('\n\n').slice(1)) {
      const [times, ...lines] = block.split('\n');
      const [start, end] = times.split(' --> ').map(seconds);
      const text = lines.join('\n');
      if (cues.at(-1)?.text === text && cues.at(-1).end === start) cues.at(-1).end = end;
      else cues.push({ start, end, text });
    }
  }
  return cues;
}

/** The pictures in a playlist, in RGB. */
export async function picturesAt(url) {
  const playlist = await getMediaPlaylist(url);
  const input = ['-i', join(tempFolder(), 'all.ts')];
  await writeFile(input[1], await Promise.all(playlist.segments.map(({ uri }) => bytesAt(uri, playlist.url))));
  const { stdout } = await ffmpeg(...input, '-vsync', 'passthrough', '-f', 'rawvideo', '-pix_fmt', 'rgb24', '-');
  const size = 640 * 360 * 3;
  return Array.from({ length: stdout.length / size }, (_, i) => stdout.subarray(i * size, (i + 1) * size));
}

export const isWhite = (red, green, blue) => Math.min(red, green, blue) > 200;

/** The box around the pixels of a colour, or undefined if there are none. */
export function boxOf(picture, matches = isWhite) {
  let box;
  for (let at = 0; at < picture.length; at += 3) {
    if (!matches(picture[at], picture[at + 1], picture[at + 2])) continue;
    const [x, y] = [(at / 3) % 640, Math.floor(at / 3 / 640)];
    box ??= { left: x, right: x, top: y, bottom: y };
    [box.left, box.right, box.bottom] = [Math.min(box.left, x), Math.max(box.right, x), y];
  }
  return box;
}
