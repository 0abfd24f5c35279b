import type { ActionParams, Actions } from '@eddycast/openapi';
import type { ServerContext } from '../../core/plugin.js';
import type { Template } from '../transcoding/template.js';
import { primaryLanguage, subtitleSourcesOf, type SubtitleRequest } from './source.js';

/** A subtitle template, as it is stored under its name and no domain: the parameters that were given. */
export type SubtitleTemplate = Omit<ActionParams<Actions['AddLiveAISubtitle']>, 'SubtitleName' | 'CopyFrom'>;

/** A subtitle rule, as it is stored under an app and its suffix. */
export interface SubtitleRule {
  /** The name of its template. */
  readonly template: string;
  readonly output: ActionParams<Actions['AddLiveAIProduceRules']>['LiveTemplate'];
  readonly lazy: boolean;
  readonly description?: string;
}

export const DEFAULTS = { TextSource: 'speech', MaxLines: 2 };

/** Width, height, and kbit/s of video and audio. The rates are our own. */
const OUTPUTS = {
  lp_ld: [640, 360, 500, 64],
  lp_sd: [854, 480, 900, 96],
  lp_hd: [1280, 720, 2000, 128],
  lp_ud: [1920, 1080, 3500, 128],
} as const;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export function outputOf({ output }: SubtitleRule): { size: Size; encoding: Template } {
  const upright = output.endsWith('_v');
  const [long, short, bitrate, audioBitrate] = OUTPUTS[output.replace(/_v$/, '') as keyof typeof OUTPUTS];
  const size = upright ? { width: short, height: long } : { width: long, height: short };
  // Text changes only with a picture, so a slide show gets more of them.
  const frameRate = { min: 10, max: 30 };
  const video = { codec: 'h264', narrowband: false, size: { fit: 'exact', ...size }, frameRate, bitrate } as const;
  return { size, encoding: { video, audio: { bitrate: audioBitrate } } };
}

export const sourceNameOf = ({ TextSource = DEFAULTS.TextSource }: SubtitleTemplate): string => TextSource;

export function requestOf(server: ServerContext, template: SubtitleTemplate): SubtitleRequest {
  const { SrcLanguage, DstLanguage = SrcLanguage, ShowSourceLan = false, CaptionChannel, Delay } = template;
  return {
    language: SrcLanguage,
    translateTo: primaryLanguage(DstLanguage) === primaryLanguage(SrcLanguage) ? undefined : DstLanguage,
    withOriginal: ShowSourceLan,
    captionChannel: CaptionChannel,
    delay: Delay ?? subtitleSourcesOf(server).get(sourceNameOf(template))?.delay ?? 0,
  };
}
