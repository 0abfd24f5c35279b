// Turns a spec into ffmpeg's arguments. Nothing in them comes from the source but numbers.
import { EddycastError } from '@eddycast/media';
import type { Engine } from './engine.js';
import type { AudioInfo, MediaInfo, VideoInfo } from './media-info.js';
import { layOut, pictureFilters, steadyArgs } from './picture-filters.js';
import { inputArgs } from './sandbox.js';
import {
  CONTAINERS,
  type AudioCodec,
  type AudioSpec,
  type TranscodeSpec,
  type VideoCodec,
  type VideoSpec,
} from './spec.js';

const ENCODERS: Record<VideoCodec | AudioCodec, string> = {
  h264: 'libx264',
  h265: 'libx265',
  vp8: 'libvpx',
  vp9: 'libvpx-vp9',
  aac: 'aac',
  mp3: 'libmp3lame',
  opus: 'libopus',
  vorbis: 'libvorbis',
  flac: 'flac',
  pcm: 'pcm_s16le',
};

const USUAL_CRF: Record<VideoCodec, number> = { h264: 23, h265: 28, vp8: 10, vp9: 31 };
const USUAL_FRAME_RATE = 30;
const USUAL_SEGMENT_SECONDS = 6;

/** What becomes of one track. */
interface Track<Info, Spec, Codec> {
  readonly source: Info;
  readonly spec: Spec | 'copy';
  readonly codec: Codec;
}

export interface Plan {
  readonly video?: Track<VideoInfo, VideoSpec, VideoCodec>;
  readonly audio?: Track<AudioInfo, AudioSpec, AudioCodec>;
  /** The ones that an engine must have. */
  readonly encoders: readonly string[];
}

function planTrack<Info extends { codec: string }, Spec extends { codec?: Codec }, Codec extends string>(
  source: Info | undefined,
  spec: Spec | 'copy' | false,
  codecs: readonly Codec[],
  format: string,
): Track<Info, Spec, Codec> | undefined {
  if (!source || !spec || codecs.length === 0) return undefined;
  if (spec !== 'copy') return { source, spec, codec: spec.codec ?? codecs[0]! };
  const codec = codecs.find((each) => each === source.codec || ENCODERS[each as VideoCodec] === source.codec);
  if (codec) return { source, spec, codec };
  throw new EddycastError('UNSUITABLE_SOURCE', `The source's ${source.codec} cannot be copied into ${format}`);
}

/** Throws `UNSUITABLE_SOURCE`. */
export function planTracks(source: MediaInfo, { format, video = {}, audio = {} }: TranscodeSpec): Plan {
  if (!source.duration) throw new EddycastError('UNSUITABLE_SOURCE', 'The source is a still image');
  const tracks = {
    video: planTrack(source.video, video, CONTAINERS[format].video, format),
    audio: planTrack(source.audio, audio, CONTAINERS[format].audio, format),
  };
  if (!tracks.video && !tracks.audio) {
    throw new EddycastError('UNSUITABLE_SOURCE', `The source has no ${source.video ? 'audio' : 'video'}`);
  }
  const encoded = Object.values(tracks).filter((track) => track && track.spec !== 'copy');
  return { ...tracks, encoders: encoded.map((track) => ENCODERS[track!.codec]) };
}

function rateArgs(codec: VideoCodec, spec: VideoSpec, pixelsPerSecond: number): unknown[] {
  const { bitrate, maxBitrate, crf = USUAL_CRF[codec] } = spec;
  const cap = maxBitrate ? ['-maxrate', maxBitrate, '-bufsize', Math.min(2 * maxBitrate, 1e9)] : [];
  if (bitrate) return ['-b:v', bitrate, ...cap];
  // libvpx takes its bitrate as the ceiling of constant quality, and its default is very low.
  const ceiling = maxBitrate ?? Math.min(1e9, Math.max(500_000, Math.round(pixelsPerSecond * 0.2)));
  return ['-crf', crf, ...(codec.startsWith('vp') ? ['-b:v', ceiling] : cap)];
}

function videoArgs(engine: Engine, { source, spec, codec }: NonNullable<Plan['video']>, segment?: number): unknown[] {
  if (spec === 'copy') return ['-map', `0:${source.track}`, '-c:v', 'copy'];
  const own = Math.max(source.frameRate ?? USUAL_FRAME_RATE, source.variableRate ? USUAL_FRAME_RATE : 0);
  const rate = Math.min(own, spec.maxFrameRate ?? Infinity);
  const { keyFrames = { seconds: 2 }, preset = 'veryfast', profile } = spec;
  const wanted = 'frames' in keyFrames ? keyFrames.frames : keyFrames.seconds * rate;
  const gop = Math.max(1, Math.round(Math.min(wanted, (segment ?? Infinity) * rate)));
  const { frame } = layOut(source, spec);
  const filters = [
    ...(source.interlaced ? ['yadif'] : []),
    `fps=${rate}`,
    ...pictureFilters(engine, source, spec, 'video'),
  ];
  const tuning: Record<VideoCodec, unknown[]> = {
    h264: ['-preset', preset, '-sc_threshold', 0, ...(profile ? ['-profile:v', profile] : [])],
    h265: ['-preset', preset, '-x265-params', 'log-level=error:scenecut=0:open-gop=0'],
    vp8: ['-cpu-used', 4],
    vp9: ['-cpu-used', 4, '-row-mt', 1],
  };
  return [
    ...['-map', `0:${source.track}`, '-vf', filters.join(','), '-c:v', ENCODERS[codec], ...tuning[codec]],
    ...['-g', gop, '-keyint_min', gop, ...rateArgs(codec, spec, frame.width * frame.height * rate)],
  ];
}

function audioArgs({ source, spec, codec }: NonNullable<Plan['audio']>): unknown[] {
  if (spec === 'copy') return ['-map', `0:${source.track}`, '-c:a', 'copy'];
  const { channels = Math.min(2, source.channels), sampleRate, bitrate } = spec;
  // libvorbis refuses a bitrate that does not suit the sample rate, so it is left to choose.
  const usual = ['aac', 'mp3', 'opus'].includes(codec) ? 64_000 * channels : undefined;
  const bits = bitrate ?? usual;
  return [
    // Gaps are filled with silence, or the sound would run ahead in players that ignore its timestamps.
    ...['-map', `0:${source.track}`, '-af', 'aresample=async=1', '-c:a', ENCODERS[codec], '-ac', channels],
    ...(sampleRate ? ['-ar', sampleRate] : []),
    ...(bits ? ['-b:a', bits] : []),
  ];
}

/** The arguments up to the output's name. The source's metadata, which may say where it was shot, is left behind. */
export function transcodeArgs(
  engine: Engine,
  { video, audio }: Plan,
  { format, segmentSeconds }: TranscodeSpec,
): string[] {
  const segment = format === 'm3u8' ? (segmentSeconds ?? USUAL_SEGMENT_SECONDS) : undefined;
  const args = [...(video ? videoArgs(engine, video, segment) : []), ...(audio ? audioArgs(audio) : [])];
  args.push('-map_metadata', -1, '-map_chapters', -1, '-max_muxing_queue_size', 9999, '-f', CONTAINERS[format].muxer);
  if (format === 'mp4' || format === 'm4a') args.push('-movflags', '+faststart');
  // Apple's players take H.265 only under this tag.
  if (format === 'mp4' && video?.codec === 'h265') args.push('-tag:v', 'hvc1');
  if (segment) args.push('-hls_time', segment, '-hls_playlist_type', 'vod', '-hls_segment_filename', '%05d.ts');
  const steady = video && !video.source.interlaced ? steadyArgs(video.source) : [];
  return [...steady, ...inputArgs(), ...args.map(String)];
}
