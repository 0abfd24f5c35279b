import { describe, expect, it } from 'vitest';
import { AAC_CONFIG, ascii, audio, bytes, decode, hex } from '../test/fixtures.js';

/** 48 kHz at 32 kbit/s: 96 bytes and 24 ms. */
const mp3Frame = (fill) => bytes(hex('fffb1400'), new Uint8Array(92).fill(fill));

/** 48 kHz stereo at 32 kbit/s: 128 bytes and 32 ms. */
const ac3Frame = (fill) => bytes(hex('0b770000004043'), new Uint8Array(121).fill(fill));

/** AAC-LC at 44.1 kHz in stereo, with a payload of 3 bytes. */
const adtsFrame = (fill) => bytes(hex('fff15080015ffc'), fill, fill, fill);

const summary = ({ packets }) => packets.map(({ dts, data }) => [dts, data.length, data.at(-1)]);

describe('AAC', () => {
  it.each([
    ['legacy', [audio(0, 0xaf, 0, AAC_CONFIG), audio(5, 0xaf, 1, 0x21, 9)]],
    ['enhanced', [audio(0, 0x90, ascii('mp4a'), AAC_CONFIG), audio(5, 0x91, ascii('mp4a'), 0x21, 9)]],
    ['multitrack', [audio(0, 0x95, 0, ascii('mp4a'), 0, AAC_CONFIG), audio(5, 0x95, 1, ascii('mp4a'), 0, 0x21, 9)]],
    ['ADTS-headed', [audio(0, 0xaf, 0, adtsFrame(0)), audio(5, 0xaf, 1, 0x21, 9)]],
  ])('is read from %s tags', (_name, tags) => {
    const track = { codecString: 'mp4a.40.2', sampleRate: 44_100, channels: 2 };
    expect(decode(...tags).packets).toMatchObject([{ track, dts: 450, duration: 2090, data: hex('2109') }]);
  });

  it('waits for a sequence header that is not empty', () => {
    const frame = (ms) => audio(ms, 0xaf, 1, 0x21, ms);
    const sink = decode(frame(1), audio(0, 0xaf, 0), frame(2), audio(0, 0xaf, 0, AAC_CONFIG), frame(3));
    expect(summary(sink)).toEqual([[270, 2, 3]]);
  });

  it('is taken out of ADTS, with no sequence header', () => {
    const sink = decode(audio(0, 0xaf, 1, adtsFrame(1), adtsFrame(2), adtsFrame(3), adtsFrame(4)));
    expect(summary(sink).flat()).toEqual([0, 3, 1, 2090, 3, 2, 4180, 3, 3, 6269, 3, 4]);
    expect(sink.packets[0].track.config).toEqual(AAC_CONFIG);
  });

  it('keeps the config of HE-AAC, and times it by the core rate', () => {
    const header = audio(0, 0xaf, 0, hex('2b118800'));
    const { packets } = decode(header, audio(0, 0xaf, 1, 0x21, 0), header, audio(43, 0xaf, 1, 0x21, 0));
    expect(packets[0]).toMatchObject({ duration: 3840, track: { config: hex('2b118800'), sampleRate: 24_000 } });
    expect(packets[1].track).toBe(packets[0].track);
  });
});

describe('self-framing codecs', () => {
  it.each([
    ['legacy MP3', bytes(0x2f), mp3Frame, 2160],
    ['enhanced MP3', bytes(0x91, ascii('.mp3')), mp3Frame, 2160],
    ['AC-3', bytes(0x91, ascii('ac-3')), ac3Frame, 2880],
  ])('%s is split into frames, wherever the tags divide it', (_name, header, frame, duration) => {
    const stream = bytes(frame(1), frame(2), frame(3));
    const expected = [1, 2, 3].map((n) => [(n - 1) * duration, frame(0).length, n]);
    for (let cut = 1; cut <= stream.length; cut++) {
      const ms = (Math.floor(cut / frame(0).length) * duration) / 90;
      const sink = decode(audio(0, header, stream.subarray(0, cut)), audio(ms, header, stream.subarray(cut)));
      expect(summary(sink)).toEqual(expected);
    }
  });

  it('finds the frames after junk or a broken frame', () => {
    const tags = [
      audio(0, 0x2f, ascii('ID3 junk'), mp3Frame(1), mp3Frame(2).subarray(0, 9)),
      audio(48, 0x2f, mp3Frame(3)),
    ];
    expect(summary(decode(...tags)).flat()).toEqual([0, 96, 1, 4320, 96, 3]);
  });
});

describe('Opus', () => {
  const frame = audio(0, 0x91, ascii('Opus'), 0xfc, 1);

  it('takes its set-up from an OpusHead, and skips the channel layout', () => {
    const head = audio(0, 0x90, ascii('OpusOpusHead'), hex('01 01 3801 80bb0000 0000 00'));
    const [packet] = decode(head, audio(0, 0x94, ascii('Opus'), 0, 1), frame).packets;
    expect(packet).toMatchObject({
      duration: 1800,
      track: { channels: 1, config: hex('00 01 0138 0000bb80 0000 00') },
    });
  });

  it('is stereo without one', () => {
    expect(decode(audio(0, 0x90, ascii('Opus')), frame).packets).toMatchObject([{ track: { channels: 2 } }]);
  });
});
