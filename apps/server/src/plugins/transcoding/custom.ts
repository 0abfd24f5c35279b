import type { ActionParams, ActionResult, actions } from '@eddycast/openapi';
import type { Size, Template, VideoTemplate } from './template.js';

type Params = ActionParams<typeof actions.AddCustomLiveStreamTranscode>;
type Info = ActionResult<typeof actions.DescribeLiveStreamTranscodeInfo>['DomainTranscodeList']['DomainTranscodeInfo'];
type Described = NonNullable<Info[number]['CustomTranscodeParameters']>;

const PROFILES = ['baseline', 'main', 'high'] as const;

function toSize({ ResWithSource: given, Width, Height }: Params): Size {
  if (!given) return { fit: 'exact', width: Width!, height: Height! };
  if (given.Type !== 'screen') return { fit: given.Type, side: given.Value };
  const [width, height] = given.Value.split(/[*x]/).map(Number) as [number, number];
  return { fit: 'screen', width, height };
}

function toVideo(params: Params): VideoTemplate {
  const { TemplateType, FpsWithSource: fps, BitrateWithSource: bits, Gop, Profile } = params;
  return {
    codec: TemplateType.startsWith('h265') ? 'h265' : 'h264',
    narrowband: TemplateType.endsWith('-nbhd'),
    size: toSize(params),
    frameRate: fps ? { min: fps.LowerLimit, max: fps.UpLimit } : params.FPS!,
    bitrate: bits ? { min: bits.LowerLimit, max: bits.UpLimit, factor: bits.Factor } : params.VideoBitrate!,
    gop: Gop === undefined ? undefined : Gop.endsWith('s') ? { seconds: parseInt(Gop) } : { frames: Number(Gop) },
    profile: Profile === undefined ? undefined : PROFILES[Profile - 1],
  };
}

/** The template that an action's parameters describe. */
export function toTemplate(params: Params): Template {
  return {
    video: params.TemplateType === 'audio' ? undefined : toVideo(params),
    audio: {
      codec: params.AudioCodec && (params.AudioCodec === 'MP3' ? 'mp3' : 'aac'),
      profile: params.AudioProfile,
      bitrate: params.AudioBitrate,
      sampleRate: params.AudioRate,
      channels: params.AudioChannelNum,
    },
  };
}

function describeSize(size: Size): Partial<Described> {
  if ('side' in size) return { ResWithSource: { Type: size.fit, Value: size.side } };
  if (size.fit === 'exact') return { Width: size.width, Height: size.height };
  return { ResWithSource: { Type: 'screen', Value: `${size.width}*${size.height}` } };
}

function describeVideo({ codec, narrowband, size, frameRate, bitrate, gop, profile }: VideoTemplate): Described {
  return {
    TemplateType: narrowband ? `${codec}-nbhd` : codec,
    ...describeSize(size),
    ...(typeof frameRate === 'number'
      ? { FPS: frameRate }
      : { FpsWithSource: { LowerLimit: frameRate.min, UpLimit: frameRate.max } }),
    ...(typeof bitrate === 'number'
      ? { VideoBitrate: bitrate }
      : { BitrateWithSource: { LowerLimit: bitrate.min, UpLimit: bitrate.max, Factor: bitrate.factor } }),
    Gop: gop && ('frames' in gop ? String(gop.frames) : `${gop.seconds}s`),
    VideoProfile: profile,
  };
}

export function describeTemplate({ video, audio }: Template): Described {
  return {
    ...(video ? describeVideo(video) : { TemplateType: 'audio' }),
    AudioCodec: audio.codec?.toUpperCase(),
    AudioProfile: audio.profile,
    AudioBitrate: audio.bitrate,
    AudioRate: audio.sampleRate,
    AudioChannelNum: audio.channels,
  };
}
