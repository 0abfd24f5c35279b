import { describe, expect, it } from 'vitest';
import { CaptionDecoder } from './captions.js';

const SEI_HEADERS = { h264: [6], h265: [39 << 1, 1] };
const text = (words) => [...Buffer.from(words)];

/** Pictures a second apart, each with `cc_data` triplets (ATSC A/53 part 4, 6.2.3). */
function decode(codec, ...pictures) {
  const packets = pictures.map((triplets, index) => {
    const payload = [0xb5, 0, 0x31, ...text('GA94'), 3, 0x40 | triplets.length, 0xff, ...triplets.flat(), 0xff];
    const unit = [...SEI_HEADERS[codec], 4, payload.length, ...payload, 0x80];
    const time = index * 90_000;
    return {
      track: { kind: 'video', codec },
      dts: time,
      pts: time,
      data: Uint8Array.from([0, 0, 0, unit.length, ...unit]),
    };
  });
  const decoder = new CaptionDecoder();
  decoder.segment({ parts: [{ packets }] }, 10);
  return Object.fromEntries(decoder.finish(900_000));
}

describe.each(['h264', 'h265'])('captions in %s', (codec) => {
  it('gives a CEA-608 caption that is still on screen at the end', () => {
    const [load, show] = [0x20, 0x2f].map((command) => [0xfc, 0x14, command]);
    expect(decode(codec, [load, [0xfc, ...text('Hi')]], [show])).toEqual({
      CC1: [{ start: 90_010, end: 900_000, text: 'Hi' }],
    });
  });

  it('gives a CEA-708 caption from the last packet', () => {
    const visibleWindow = [0x98, 0x20, 0, 0, 0, 0x1f, 0];
    const block = [...visibleWindow, ...text('Hey')];
    const packet = [(block.length + 2) / 2, (1 << 5) | block.length, ...block];
    const triplets = Array.from({ length: packet.length / 2 }, (_, i) => [
      i ? 0xfe : 0xff,
      packet[2 * i],
      packet[2 * i + 1],
    ]);
    expect(decode(codec, triplets)).toEqual({ SERVICE1: [{ start: 10, end: 900_000, text: 'Hey' }] });
  });
});
