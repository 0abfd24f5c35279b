import { expect, it } from 'vitest';
import { Feed } from '../../../core/live/feed.js';
import { captionSource } from './captions.js';

const bytes = (words) => [...Buffer.from(words)];

/** The cues for pictures of `[dts, pts, ...cc_data]` (ATSC A/53 part 4, 6.2.3). */
function cuesOf(...pictures) {
  const [feed, cues] = [new Feed(), []];
  void captionSource.run({ source: { feed }, signal: new AbortController().signal, show: (cue) => cues.push(cue) });
  for (const [dts, pts, ...triplets] of pictures) {
    const payload = [0xb5, 0, 0x31, ...bytes('GA94'), 3, 0x40 | triplets.length, 0xff, ...triplets.flat(), 0xff];
    const data = Uint8Array.from([0, 0, 0, payload.length + 4, 6, 4, payload.length, ...payload, 0x80]);
    feed.packet({ track: { kind: 'video', codec: 'h264' }, dts, pts, data });
  }
  return cues;
}

it('gives CEA-608 as it appears, in the order of showing', () => {
  const [rollUp, erase] = [0x25, 0x2c].map((command) => [0xfc, 0x14, command]);
  const pair = (text) => [0xfc, ...bytes(text)];
  expect(cuesOf([0, 1, rollUp, pair('a ')], [1, 3, pair('de')], [2, 2, pair('bc')], [4, 4, erase])).toEqual([
    { start: 1, text: 'a ' },
    { start: 2, text: 'a bc' },
    { start: 3, text: 'a bcde' },
    { start: 4, text: '' },
  ]);
});

it('gives CEA-708 as soon as its packet is whole', () => {
  const picture = (time, ...block) => {
    const packet = [(time << 6) | ((block.length + 2) / 2), (1 << 5) | block.length, ...block];
    const pairs = packet.flatMap((byte, i) => (i % 2 ? [] : [[i ? 0xfe : 0xff, byte, packet[i + 1]]]));
    return [time, time, ...pairs];
  };
  const [visibleWindow, clearAll] = [
    [0x98, 0x20, 0, 0, 0, 0x1f, 0],
    [0x88, 0xff],
  ];
  expect(cuesOf(picture(1, ...visibleWindow, ...bytes('Hey')), picture(2, ...clearAll))).toEqual([
    { start: 1, text: 'Hey' },
    { start: 2, text: '' },
  ]);
});
