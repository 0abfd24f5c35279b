import { expect, it } from 'vitest';
import { writeWebVtt } from './webvtt.js';

it('keeps caption text as text, and counts hours past a day', () => {
  const start = 25 * 3600 * 90_000;
  const cues = [
    { start: 0, end: 90, text: ' \n' },
    { start, end: start + 135_000, text: '<i>a</i> < b & c\n\n--> <script>' },
  ];
  expect(writeWebVtt(cues, 900, true).split('\n')).toEqual([
    'WEBVTT',
    'X-TIMESTAMP-MAP=MPEGTS:900,LOCAL:00:00:00.000',
    '',
    '25:00:00.000 --> 25:00:01.500',
    '<i>a</i> &lt; b &amp; c',
    '--&gt; &lt;script&gt;',
    '',
  ]);
});
