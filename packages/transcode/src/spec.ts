import { EddycastError } from '@eddycast/media';

export type VideoCodec = 'h264' | 'h265' | 'vp8' | 'vp9';
export type AudioCodec = 'aac' | 'mp3' | 'opus' | 'vorbis' | 'flac' | 'pcm';
/** `m3u8` is HLS with TS segments. */
export type OutputFormat = 'mp4' | 'm3u8' | 'flv' | 'ts' | 'webm' | 'mp3' | 'm4a' | 'ogg' | 'flac' | 'wav';

/** The size of a picture. With one side or none, the source's shape gives the rest. */
export interface Box {
  readonly width?: number;
  readonly height?: number;
  /** What to do with a picture of another shape. By default it is `contain`ed: all of it, with no bars. */
  readonly fit?: 'contain' | 'pad' | 'crop' | 'stretch';
  /** Reads `width` as the long side and `height` as the short one, for upright video. */
  readonly turnWithSource?: boolean;
  /** Without it, the box shrinks, in the same shape, until the picture need not be enlarged. */
  readonly upscale?: boolean;
}

/** The picture comes out upright, progressive, in 8-bit 4:2:0, at a constant rate and with regular key frames. */
export interface VideoSpec extends Box {
  /** By default H.264, or VP8 in WebM. */
  readonly codec?: VideoCodec;
  /** The average, in bits a second. Without it, the quality is constant. */
  readonly bitrate?: number;
  readonly maxBitrate?: number;
  /** The encoder's constant rate factor, from 0 to 51. Lower is better. It cannot go with `bitrate`. */
  readonly crf?: number;
  /** A source with a lower rate keeps its own. */
  readonly maxFrameRate?: number;
  /** The distance between key frames. By default it is 2 seconds. */
  readonly keyFrames?: { readonly seconds: number } | { readonly frames: number };
  /** Of H.264. */
  readonly profile?: 'baseline' | 'main' | 'high';
  /** Of H.264 and H.265. By default `veryfast`. */
  readonly preset?: (typeof PRESETS)[number];
}

export interface AudioSpec {
  /** By default the usual one of the format. */
  readonly codec?: AudioCodec;
  /** In bits a second. By default 64,000 for each channel. Lossless codecs take none. */
  readonly bitrate?: number;
  readonly sampleRate?: number;
  /** By default those of the source, up to 2. */
  readonly channels?: number;
}

/** What to make. A track is `false` to leave it out, or `copy` to keep it as it is. One that the source lacks is skipped. */
export interface TranscodeSpec {
  readonly format: OutputFormat;
  readonly video?: VideoSpec | 'copy' | false;
  readonly audio?: AudioSpec | 'copy' | false;
  /** Of HLS. By default 6. Segments end on key frames. */
  readonly segmentSeconds?: number;
}

interface Container {
  readonly muxer: string;
  /** The first of each list is the default. */
  readonly video: readonly VideoCodec[];
  readonly audio: readonly AudioCodec[];
}

export const CONTAINERS: Readonly<Record<OutputFormat, Container>> = {
  mp4: { muxer: 'mp4', video: ['h264', 'h265'], audio: ['aac', 'mp3'] },
  m3u8: { muxer: 'hls', video: ['h264', 'h265'], audio: ['aac', 'mp3'] },
  ts: { muxer: 'mpegts', video: ['h264', 'h265'], audio: ['aac', 'mp3'] },
  flv: { muxer: 'flv', video: ['h264'], audio: ['aac', 'mp3'] },
  webm: { muxer: 'webm', video: ['vp8', 'vp9'], audio: ['vorbis', 'opus'] },
  mp3: { muxer: 'mp3', video: [], audio: ['mp3'] },
  m4a: { muxer: 'ipod', video: [], audio: ['aac'] },
  ogg: { muxer: 'ogg', video: [], audio: ['vorbis', 'opus'] },
  flac: { muxer: 'flac', video: [], audio: ['flac'] },
  wav: { muxer: 'wav', video: [], audio: ['pcm'] },
};

const PRESETS = ['ultrafast', 'superfast', 'veryfast', 'faster', 'fast', 'medium', 'slow', 'slower'] as const;
const MP3_RATES = [8000, 11_025, 12_000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000];
const SAMPLE_RATES: Partial<Record<AudioCodec, readonly number[]>> = {
  mp3: MP3_RATES,
  aac: [...MP3_RATES, 64_000, 88_200, 96_000],
  opus: [8000, 12_000, 16_000, 24_000, 48_000],
};

function refuse(problem: string): never {
  throw new EddycastError('INVALID_SPEC', problem);
}

export function checkRange(name: string, value: number | undefined, min: number, max: number): void {
  if (value === undefined || (typeof value === 'number' && value >= min && value <= max)) return;
  refuse(`${name} must be a number from ${min} to ${max}`);
}

function checkChoice<T extends string | number>(name: string, value: T | undefined, choices: readonly T[]): void {
  if (value !== undefined && !choices.includes(value)) refuse(`${name} must be one of ${choices.join(', ')}`);
}

function checkVideo(video: VideoSpec, format: OutputFormat): void {
  const codecs = CONTAINERS[format].video;
  const { codec = codecs[0], keyFrames = { seconds: 2 } } = video;
  checkChoice(`The video codec of ${format}`, codec, codecs);
  checkRange('The width', video.width, 2, 8192);
  checkRange('The height', video.height, 2, 8192);
  checkChoice('The fit', video.fit, ['contain', 'pad', 'crop', 'stretch']);
  checkRange('The video bitrate', video.bitrate, 1000, 1e9);
  checkRange('The highest bitrate', video.maxBitrate, video.bitrate ?? 1000, 1e9);
  checkRange('The rate factor', video.crf, 0, 51);
  checkRange('The frame rate', video.maxFrameRate, 0.1, 240);
  if ('frames' in keyFrames) checkRange('The frames between key frames', keyFrames.frames ?? NaN, 1, 100_000);
  else checkRange('The seconds between key frames', keyFrames.seconds ?? NaN, 0.01, 3600);
  checkChoice('The profile', video.profile, ['baseline', 'main', 'high']);
  checkChoice('The preset', video.preset, PRESETS);
  if (video.crf !== undefined && video.bitrate !== undefined) refuse('Give a bitrate or a rate factor, not both');
  if (video.profile && codec !== 'h264') refuse('Only h264 takes a profile');
  if (video.preset && format === 'webm') refuse('Only h264 and h265 take a preset');
}

function checkAudio(audio: AudioSpec, format: OutputFormat): void {
  const codecs = CONTAINERS[format].audio;
  const { codec = codecs[0]! } = audio;
  checkChoice(`The audio codec of ${format}`, codec, codecs);
  checkRange(`The bitrate of ${codec}`, audio.bitrate, 8000, codec === 'mp3' ? 320_000 : 1e6);
  checkRange(`The channels of ${codec}`, audio.channels, 1, codec === 'mp3' ? 2 : 8);
  checkRange('The sample rate', audio.sampleRate, 8000, 192_000);
  const rates = SAMPLE_RATES[codec];
  if (rates) checkChoice(`The sample rate of ${codec}`, audio.sampleRate, rates);
  if (audio.bitrate && (codec === 'flac' || codec === 'pcm')) refuse(`${codec} is lossless, and takes no bitrate`);
}

/** Throws `INVALID_SPEC` for a spec that no source could meet, or that has a value which would do nothing. */
export function checkSpec({ format, video, audio, segmentSeconds }: TranscodeSpec): void {
  checkChoice('The format', format ?? '', Object.keys(CONTAINERS));
  const takesVideo = CONTAINERS[format].video.length > 0;
  if (video && !takesVideo) refuse(`${format} holds no video`);
  if (audio === false && (video === false || !takesVideo)) refuse('With neither video nor audio there is no output');
  if (video && video !== 'copy') checkVideo(video, format);
  if (audio && audio !== 'copy') checkAudio(audio, format);
  checkRange('The length of a segment', segmentSeconds, 1, 60);
  if (segmentSeconds !== undefined && format !== 'm3u8') refuse('Only m3u8 has segments');
}
