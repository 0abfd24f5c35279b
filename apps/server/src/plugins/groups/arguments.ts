import type { Survey } from '../derived/intake.js';
import {
  audioArguments,
  frameRateOf,
  gopFramesOf,
  scaleFilters,
  videoCodecArguments,
} from '../transcoding/arguments.js';
import type { VideoTemplate } from '../transcoding/template.js';
import type { GroupRule, RenditionRule } from './rule.js';

/** What a rule comes to for one source. With no video there are no renditions. */
export interface Selection {
  readonly renditions: readonly RenditionRule[];
  readonly frameRate: number;
}

function templateOf({ height, width, bitrate, narrowband = false }: RenditionRule, rule: GroupRule): VideoTemplate {
  const size = width ? ({ fit: 'screen', width, height } as const) : ({ fit: 'short', side: height } as const);
  return { codec: 'h264', narrowband, size, bitrate, frameRate: { min: 1, max: rule.maxFrameRate } };
}

/** Leaves out a rendition that, for want of a larger source, would only repeat the picture of a cheaper one. */
export function select(rule: GroupRule, survey: Survey): Selection {
  const { video } = survey.tracks;
  if (!video) return { renditions: [], frameRate: 0 };
  const sized = rule.renditions.map((rendition) => ({
    rendition,
    asked: `${rendition.width}x${rendition.height}`,
    got: scaleFilters(templateOf(rendition, rule).size, video).join(),
  }));
  const renditions = sized
    .filter(({ asked, got }) => sized.find((first) => first.got === got)!.asked === asked)
    .map(({ rendition }) => rendition);
  return { renditions, frameRate: frameRateOf(templateOf(renditions[0]!, rule), survey) };
}

/**
 * One decode and one frame clock feed every encoder, and all have the same fixed GOP, so their frames and key frames
 * pair off. There is an output for each rendition. The first also has the sound, which is encoded once.
 */
export function groupArguments(
  rule: GroupRule,
  { renditions, frameRate }: Selection,
  survey: Survey,
  segmentSeconds: number,
): { args: string[]; outputs: string[][] } {
  const { video, audio } = survey.tracks;
  const sound = audio ? audioArguments({ bitrate: rule.audioBitrate }, audio) : [];
  if (!video) return { args: [], outputs: [sound] };
  const templates = renditions.map((rendition) => templateOf(rendition, rule));
  const graph = [
    `[0:v:0]fps=${frameRate},split=${templates.length}${templates.map((_, i) => `[in${i}]`).join('')}`,
    ...templates.map(({ size }, i) => `[in${i}]${scaleFilters(size, video).join(',')}[out${i}]`),
  ];
  const outputs = templates.map((template, i) => [
    ...['-map', `[out${i}]`, '-r', String(frameRate)],
    ...videoCodecArguments(template, survey, gopFramesOf(template, frameRate, segmentSeconds)),
    ...(i === 0 ? sound : []),
  ]);
  return { args: ['-filter_complex', graph.join(';')], outputs };
}
