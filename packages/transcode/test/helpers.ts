import { ffmpeg } from '@eddycast/testkit';
import { openTranscoder } from '../dist/index.js';

/** Each engine with no help from the other. */
export const ENGINES = [
  ['native', () => openTranscoder({ wasm: false })],
  ['wasm', () => openTranscoder({ ffmpeg: 'none' })],
];

export const SMALL = { width: 32, height: 18 };

/** Every frame as small RGB, decoded by the ffmpeg on the path. */
export async function framesOf(path, ...filters) {
  const graph = [...filters, `scale=${SMALL.width}:${SMALL.height}:flags=area`].join(',');
  const { stdout } = await ffmpeg(
    '-i',
    path,
    '-vf',
    graph,
    '-vsync',
    'passthrough',
    '-pix_fmt',
    'rgb24',
    '-f',
    'rawvideo',
    '-',
  );
  const length = SMALL.width * SMALL.height * 3;
  return Array.from({ length: stdout.length / length }, (_, i) => stdout.subarray(i * length, (i + 1) * length));
}

/** The mean difference of two frames, from 0 to 255. */
export const distance = (a, b) => a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0) / a.length;

/** The number of the frame that a picture is most like. */
export function nearest(picture, frames) {
  const distances = frames.map((frame) => distance(picture, frame));
  return distances.indexOf(Math.min(...distances));
}

/** The pitch of the second second, by its zero crossings. That of a test clip is 321 Hz. */
export async function pitchOf(path) {
  const { stdout } = await ffmpeg('-i', path, '-ss', '1', '-t', '1', '-ac', '1', '-ar', '8000', '-f', 's8', '-');
  const signs = Array.from(new Int8Array(stdout), Math.sign).filter(Boolean);
  return signs.filter((sign, i) => sign > 0 && signs[i - 1] < 0).length;
}
