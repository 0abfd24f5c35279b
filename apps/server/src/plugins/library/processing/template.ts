import { EddycastError, errorMessage } from '@eddycast/media';
import { ApiError, type ActionParams, type actions } from '@eddycast/openapi';
import { checkSpec } from '@eddycast/transcode';
import type { AudioCodec, AudioSpec, MediaInfo, TranscodeSpec, VideoCodec, VideoSpec } from '@eddycast/transcode';

export type TemplateDraft = NonNullable<
  ActionParams<typeof actions.AddTranscodeTemplateGroup>['TranscodeTemplateList']
>[number];

/** A template is stored as the API spells it, which is a promise already. */
export type Template = TemplateDraft & Required<Pick<TemplateDraft, 'TranscodeTemplateId' | 'Definition'>>;

const FITS = { rescale: 'contain', pad: 'pad', crop: 'crop', none: 'stretch' } as const;

const bits = (kilobits: number | undefined): number | undefined => kilobits && kilobits * 1000;
const unsuitable = (message: string): Error => new EddycastError('UNSUITABLE_SOURCE', message);

/** The bitrate to use where a template may say what to do about a source that has less. */
function checked(wanted: number | undefined, has = Infinity, lower = false, fail = false): number | undefined {
  if (wanted === undefined || wanted <= has) return wanted;
  if (fail)
    throw unsuitable(`The source has ${Math.round(has / 1000)} kbit/s, and the template wants ${wanted / 1000}`);
  return lower ? Math.max(8000, Math.round(has)) : wanted;
}

function videoSpec({ Video, TransConfig: config = {} }: TemplateDraft, source?: MediaInfo): TranscodeSpec['video'] {
  if (Video?.Remove) return false;
  if (Video?.Codec === 'copy') return 'copy';
  if (!Video || Object.keys(Video).every((key) => key === 'Remove')) return undefined;
  const { Width: width, Height: height, Gop, LongShortMode } = Video;
  const picture = source?.video;
  if (picture && config.IsCheckResoFail) {
    const sides = [picture.width, picture.height];
    if (LongShortMode) sides.sort((a, b) => b - a);
    if ((width ?? 0) > sides[0]! || (height ?? 0) > sides[1]!) {
      throw unsuitable(`The source has ${picture.width}x${picture.height} pixels, fewer than the template wants`);
    }
  }
  const has = picture && (picture.bitrate ?? source.bitrate);
  return {
    codec: Video.Codec?.replace('.', '').toLowerCase() as VideoCodec | undefined,
    ...{ width, height, fit: FITS[config.AdjDarMethod ?? 'rescale'], turnWithSource: LongShortMode },
    upscale: config.IsCheckReso === false,
    // As in ApsaraVideo, a rate factor beats a bitrate.
    bitrate:
      Video.Crf === undefined
        ? checked(bits(Video.Bitrate), has, config.IsCheckVideoBitrate, config.IsCheckVideoBitrateFail)
        : undefined,
    ...{ crf: Video.Crf, maxBitrate: bits(Video.Maxrate), maxFrameRate: Video.Fps },
    keyFrames: Gop ? (Gop.endsWith('s') ? { seconds: parseInt(Gop) } : { frames: Number(Gop) }) : undefined,
    ...{ profile: Video.Profile, preset: Video.Preset },
  } satisfies VideoSpec;
}

function audioSpec(
  { Audio = {}, TransConfig: config = {} }: TemplateDraft,
  source?: MediaInfo,
): TranscodeSpec['audio'] {
  if (Audio.Remove) return false;
  if (Audio.Codec === 'copy') return 'copy';
  const has = source?.audio?.bitrate;
  return {
    codec: Audio.Codec?.toLowerCase() as AudioCodec | undefined,
    bitrate: checked(bits(Audio.Bitrate), has, config.IsCheckAudioBitrate, config.IsCheckAudioBitrateFail),
    sampleRate: Audio.Samplerate,
    channels: Audio.Channels,
  } satisfies AudioSpec;
}

/** Throws `UNSUITABLE_SOURCE` if the source fails one of the template's checks. */
export function specOf(template: TemplateDraft, source?: MediaInfo): TranscodeSpec {
  return {
    format: template.Container?.Format ?? 'mp4',
    video: videoSpec(template, source),
    audio: audioSpec(template, source),
    segmentSeconds: template.MuxConfig?.Segment?.Duration,
  };
}

/** Makes the template at `index` of a call's list, or refuses values that do not go together. */
export function toTemplate(draft: TemplateDraft, index: number, id: string): Template {
  const refusal = (problem: string): Error =>
    new ApiError('InvalidParameter', `TranscodeTemplateList[${index}]: ${problem}.`);
  const { Definition } = draft;
  if (!Definition) throw refusal('Definition is mandatory');
  for (const track of [draft.Video, draft.Audio]) {
    const idle = Object.keys(track ?? {}).find((key) => key !== 'Codec' && key !== 'Remove');
    if (track?.Codec === 'copy' && idle) throw refusal(`A track that is copied takes no ${idle}`);
  }
  try {
    checkSpec(specOf(draft));
  } catch (error) {
    throw refusal(errorMessage(error));
  }
  return { ...draft, Definition, TranscodeTemplateId: id };
}
