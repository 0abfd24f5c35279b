import { EddycastError, pixelAspect, type AudioTrack, type TrackSet, type VideoTrack } from '@eddycast/media';
import type { Survey } from '../derived/intake.js';
import type { AudioTemplate, Bounds, Size, Template, VideoTemplate } from './template.js';

const VIDEO_ENCODERS = { h264: 'libx264', h265: 'libx265' };
const USUAL_RATES = [10, 12, 12.5, 15, 20, 24, 25, 30, 48, 50, 60];

const clamp = (value: number, { min, max }: Bounds): number => Math.min(max, Math.max(min, value));
const even = (value: number): number => Math.max(2, 2 * Math.round(value / 2));

function audioEncoder({ codec, profile }: AudioTemplate): string {
  return codec === 'mp3' ? 'libmp3lame' : profile?.startsWith('aac_he') ? 'libfdk_aac' : 'aac';
}

/** The encoders that ffmpeg must have. */
export function encodersOf({ video, audio }: Template): string[] {
  return [...(video ? [VIDEO_ENCODERS[video.codec]] : []), audioEncoder(audio)];
}

/** How much of a source must be measured. A bit rate takes more than a GOP. */
export const surveySeconds = ({ video }: Template): number => (typeof video?.bitrate === 'object' ? 4 : 1);

/** A second of timestamps in milliseconds cannot tell 29.97 from 30, so the nearest usual rate is taken. */
export function frameRateOf({ frameRate }: VideoTemplate, survey: Survey): number {
  if (typeof frameRate === 'number') return frameRate;
  const measured = survey.frameRate;
  const usual = USUAL_RATES.find((rate) => Math.abs(measured / rate - 1) < 0.02) ?? Math.round(measured);
  // Every second frame of 50 moves more evenly than 30 of them.
  return usual > frameRate.max && usual / 2 >= 24 && usual / 2 <= frameRate.max ? usual / 2 : clamp(usual, frameRate);
}

/** The filters that give a picture its size, with square pixels. */
export function scaleFilters(size: Size, track: VideoTrack): string[] {
  const [horizontal, vertical] = pixelAspect(track);
  const [width, height] = [(track.width * horizontal) / vertical, track.height];
  const [short, long] = [Math.min(width, height), Math.max(width, height)];
  let factor: number;
  if ('side' in size) factor = Math.min(1, size.side / (size.fit === 'short' ? short : long));
  else if (size.fit === 'exact') factor = Math.min(even(size.width) / width, even(size.height) / height);
  else factor = Math.min(1, Math.min(size.width, size.height) / short, Math.max(size.width, size.height) / long);
  const pad = size.fit === 'exact' ? [`pad=${even(size.width)}:${even(size.height)}:-1:-1`] : [];
  return [`scale=${even(width * factor)}:${even(height * factor)}`, ...pad, 'setsar=1', 'format=yuv420p'];
}

/** The encoder's arguments. There are no B-frames, so that WebRTC can play the result, and no scene cuts. */
export function videoCodecArguments(video: VideoTemplate, survey: Survey, gopFrames: number): string[] {
  const { codec, narrowband, bitrate, profile = 'high' } = video;
  const kilobits =
    typeof bitrate === 'number' ? bitrate : Math.round(clamp((survey.videoBitrate * bitrate.factor) / 1000, bitrate));
  return [
    ...['-c:v', VIDEO_ENCODERS[codec], '-preset', codec === 'h264' ? 'veryfast' : 'superfast', '-tune', 'zerolatency'],
    ...(narrowband ? ['-crf', '25'] : ['-b:v', `${kilobits}k`]),
    ...['-maxrate', `${kilobits}k`, '-bufsize', `${kilobits}k`, '-g', String(gopFrames)],
    ...(codec === 'h264'
      ? ['-profile:v', profile, '-sc_threshold', '0']
      : ['-x265-params', 'scenecut=0:open-gop=0:log-level=error']),
  ];
}

/** The template's GOP, or else one that divides a segment. */
export function gopFramesOf({ gop }: VideoTemplate, frameRate: number, segmentSeconds: number): number {
  if (gop && 'frames' in gop) return gop.frames;
  return Math.round(frameRate * (gop?.seconds ?? (segmentSeconds % 2 === 0 ? 2 : segmentSeconds)));
}

/** Gaps are filled with silence, so that the sound keeps its place. */
export function audioArguments(audio: AudioTemplate, track: AudioTrack): string[] {
  const { bitrate = 128, sampleRate, channels = Math.min(2, track.channels), profile } = audio;
  return [
    ...['-map', '0:a:0', '-af', 'aresample=async=1', '-c:a', audioEncoder(audio), '-b:a', `${bitrate}k`],
    ...['-ac', String(channels), ...(sampleRate ? ['-ar', String(sampleRate)] : [])],
    ...(profile ? ['-profile:a', profile] : []),
  ];
}

/** Whether a template makes anything of these tracks. */
export const hasOutput = ({ video }: Template, tracks: TrackSet): boolean =>
  Boolean(tracks.audio ?? (video && tracks.video));

export const noOutput = (): Error =>
  new EddycastError('NO_MEDIA', 'The template is for sound alone, and the stream has none');

/** The arguments of one output. `filters` are applied to the picture once it has its size. */
export function outputArguments(
  { video, audio }: Template,
  survey: Survey,
  { segmentSeconds, filters = [] }: { segmentSeconds: number; filters?: readonly string[] },
): string[] {
  const { tracks } = survey;
  const args = tracks.audio ? audioArguments(audio, tracks.audio) : [];
  if (video && tracks.video) {
    const frameRate = frameRateOf(video, survey);
    const chain = [`fps=${frameRate}`, ...scaleFilters(video.size, tracks.video), ...filters];
    const gop = gopFramesOf(video, frameRate, segmentSeconds);
    args.unshift(
      '-map',
      '0:v:0',
      '-vf',
      chain.join(','),
      '-r',
      String(frameRate),
      ...videoCodecArguments(video, survey, gop),
    );
  }
  if (args.length === 0) throw noOutput();
  return args;
}
