import { describe, expect, it } from 'vitest';
import { validateMpd } from './mpd.js';
import { hasCorpus } from './tools.js';

const mpd = (body, bufferTime = 'PT2S') =>
  `<MPD xmlns="urn:mpeg:dash:schema:mpd:2011" profiles="urn:mpeg:dash:profile:isoff-live:2011"
     minBufferTime="${bufferTime}">${body}</MPD>`;

describe.skipIf(!hasCorpus)('validateMpd', () => {
  it('passes a valid manifest', async () => {
    expect(await validateMpd(mpd('<Period/>'))).toEqual([]);
  });

  it.each([
    ['a missing element', mpd(''), /Missing child/],
    ['a malformed attribute', mpd('<Period/>', '2 s'), /minBufferTime/],
    ['broken XML', mpd('<Period>'), /mismatch/],
  ])('reports %s', async (_, xml, message) => {
    expect((await validateMpd(xml)).join('\n')).toMatch(message);
  });
});
