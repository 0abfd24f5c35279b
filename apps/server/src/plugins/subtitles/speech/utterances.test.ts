import { expect, it } from 'vitest';
import { UtteranceCutter } from './utterances.js';

/** Cuts stretches of `[seconds, amplitude]`, which come in chunks that split samples. */
function cut(...stretches) {
  const samples = stretches.flatMap(([seconds, level]) =>
    Array.from({ length: seconds * 16_000 }, (_, i) => (i % 2 ? level : -level)),
  );
  const pcm = Buffer.from(Int16Array.from(samples).buffer);
  const found = [];
  const cutter = new UtteranceCutter(4, ({ start, end }) => found.push([start, end]));
  for (let at = 0; at < pcm.length; at += 999) cutter.push(pcm.subarray(at, at + 999));
  cutter.flush();
  return found;
}

it('leaves out silence and clicks, and keeps a short gap inside an utterance', () => {
  expect(cut([5, 20], [0.04, 9000], [1.96, 20], [1, 5000], [0.2, 20], [1, 5000], [2, 20])).toEqual([[6.8, 9.4]]);
});

it('finds a pause over noise', () => {
  expect(cut([1, 5000], [0.6, 300], [1, 5000]).map(([start]) => start)).toEqual([0, 1.2]);
});

it('cuts sound with no pause where it is quietest, and loses none', () => {
  expect(cut([3, 5000], [0.1, 1000], [1.9, 5000])).toEqual([
    [0, 3.06],
    [3.06, 5],
  ]);
});
