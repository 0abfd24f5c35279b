import { BufferSource, Input, MP4 } from 'mediabunny';
import { describe, expect, it } from 'vitest';
import { audioTracks, videoTracks } from '../test/segments.js';
import { readInit, writeInit } from './init.js';

const brands = (bytes) => Buffer.from(bytes.subarray(16, bytes[3])).toString().match(/.{4}/g);
const open = (bytes) => new Input({ source: new BufferSource(bytes), formats: [MP4] });

describe('writeInit', () => {
  it.each(Object.entries({ ...videoTracks, ...audioTracks }))('reads back %s', (_, track) => {
    expect(readInit(writeInit({ [track.kind]: track }))).toEqual({ [track.kind]: track });
  });

  it.each(Object.entries(videoTracks))('describes %s to mediabunny', async (_, video) => {
    const track = await open(writeInit({ video })).getPrimaryVideoTrack();
    expect(await track.getTimeResolution()).toBe(90_000);
    const { description, codedWidth, codedHeight } = await track.getDecoderConfig();
    expect([description, codedWidth, codedHeight]).toEqual([video.config, 320, 180]);
  });

  it.each(Object.entries(audioTracks))('describes %s to mediabunny', async (_, audio) => {
    const track = await open(writeInit({ audio })).getPrimaryAudioTrack();
    expect([await track.getCodec(), await track.getTimeResolution()]).toEqual([audio.codec, audio.sampleRate]);
  });

  it('claims to be CMAF only with one track', () => {
    expect(brands(writeInit({ video: videoTracks.h264 }))).toContain('cmfc');
    expect(brands(writeInit({ video: videoTracks.h264, audio: audioTracks.opus }))).not.toContain('cmfc');
  });

  it('refuses a set with no tracks', () => {
    expect(() => writeInit({})).toThrow(expect.objectContaining({ code: 'INVALID_ARGUMENT' }));
  });
});

describe('readInit', () => {
  it('names a codec that it does not know', () => {
    const bytes = Buffer.from(writeInit({ video: videoTracks.h264 }));
    bytes.write('av01', bytes.indexOf('avc1'));
    expect(() => readInit(bytes)).toThrow(/"av01" is not supported/);
  });

  it('keeps no hold on its input', () => {
    const bytes = Buffer.from(writeInit({ video: videoTracks.h264 }));
    const { video } = readInit(bytes);
    bytes.fill(0);
    expect(video.config).toEqual(videoTracks.h264.config);
  });
});
