import { invalidHeader } from '../bit-reader.js';
import { concatBytes } from '../bytes.js';
import { EddycastError } from '../error.js';
import type { VideoCodec, VideoTrack } from '../model.js';
import { h264 } from './h264.js';
import { h265 } from './h265.js';
import { describeMpeg4 } from './mpeg4.js';
import type { NalCodec, VideoSyntax } from './syntax.js';

const SYNTAXES: Record<NalCodec, VideoSyntax> = { h264, h265 };

const setsByTrack = new WeakMap<VideoTrack, readonly Uint8Array[]>();

/** The syntax of a codec, whose name may come from untyped code. */
export function videoSyntax(codec: NalCodec): VideoSyntax {
  if (!Object.hasOwn(SYNTAXES, codec)) {
    throw new EddycastError(
      'UNSUPPORTED_CODEC',
      `The video codec ${codec} is not supported: use H.264, H.265 or MPEG-4`,
    );
  }
  return SYNTAXES[codec];
}

/**
 * Describes a video track from the body of an `avcC` or `hvcC` box, which is copied and set to 4-byte NAL lengths.
 * The size and the codec string come from the first SPS, since the record's own summary is often wrong.
 * For MPEG-4 Part 2 it takes the headers that come before the first picture.
 * @throws `INVALID_CODEC_HEADER` if the config is cut short, or holds no readable SPS or video object layer.
 */
export function createVideoTrack(codec: VideoCodec, config: Uint8Array): VideoTrack {
  if (codec === 'mpeg4') {
    const { codecString, width, height } = describeMpeg4(config);
    return { kind: 'video', codec, codecString, config: new Uint8Array(config), width, height };
  }
  const syntax = videoSyntax(codec);
  const sps = syntax.readRecord(config).find((unit) => syntax.role(unit, 0) === 'sps');
  if (!sps) throw invalidHeader(`${syntax.box} record`, 'it holds no SPS');
  const { codecString, width, height } = syntax.readSps(sps);
  const copy = new Uint8Array(config);
  copy[0] = 1; // Early H.265 muxers wrote version 0, which browsers refuse.
  copy[syntax.lengthSizeOffset]! |= 3;
  return { kind: 'video', codec, codecString, config: copy, width, height };
}

/**
 * A track's parameter sets in the order that a decoder needs (VPS, SPS, PPS), without lengths or start codes.
 * MPEG-4 Part 2 has none.
 */
export function parameterSets(track: VideoTrack): readonly Uint8Array[] {
  if (track.codec === 'mpeg4') return [];
  let sets = setsByTrack.get(track);
  if (!sets) {
    const syntax = videoSyntax(track.codec);
    const units = syntax.readRecord(track.config);
    sets = syntax.setRoles.flatMap((role) => units.filter((unit) => syntax.role(unit, 0) === role));
    setsByTrack.set(track, sets);
  }
  return sets;
}

/** What to put before a key frame's data so that it decodes with no config from its container. */
export function inBandConfig(track: VideoTrack): Uint8Array {
  if (track.codec === 'mpeg4') return track.config;
  return concatBytes(parameterSets(track).flatMap((set) => [Uint8Array.of(0, 0, set.length >> 8, set.length), set]));
}
