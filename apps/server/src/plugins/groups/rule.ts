import type { ActionParams, ActionResult, actions } from '@eddycast/openapi';
import { PRESETS } from '../transcoding/template.js';

/** A rendition, as it is stored. The picture keeps its shape, is never enlarged, and turns with the source. */
export interface RenditionRule {
  readonly name: string;
  /** The short side, unless there is a width. */
  readonly height: number;
  readonly width?: number;
  /** In kbit/s. */
  readonly bitrate: number;
  readonly narrowband?: boolean;
}

/** A group's rule, as it is stored under an app and the group's name. */
export interface GroupRule {
  /** Cheapest first. */
  readonly renditions: readonly RenditionRule[];
  readonly maxFrameRate: number;
  /** In kbit/s. */
  readonly audioBitrate: number;
  readonly lazy: boolean;
}

type Params = ActionParams<typeof actions.AddLiveMultiBitrateGroup>;
type Described = ActionResult<typeof actions.DescribeLiveMultiBitrateGroups>['Groups']['Group'][number];

const DEFAULT_LADDER: readonly RenditionRule[] = [
  { name: '360p', height: 360, bitrate: 600 },
  { name: '480p', height: 480, bitrate: 1100 },
  { name: '720p', height: 720, bitrate: 2500 },
  { name: '1080p', height: 1080, bitrate: 4500 },
];

/** What follows `_` in the name of a rendition's stream. */
export const renditionSuffix = (group: string, { name }: RenditionRule): string => `${group}-${name}`;

/** What follows `_` in the names of all of a group's streams. */
export const groupSuffixes = (group: string, { renditions }: GroupRule): string[] => [
  group,
  ...renditions.map((rendition) => renditionSuffix(group, rendition)),
];

function fromPreset(name: string): RenditionRule {
  const { size, bitrate, narrowband } = PRESETS[name]!.video!;
  return { name, height: 'side' in size ? size.side : size.height, bitrate: bitrate as number, narrowband };
}

export function toRule({ Templates = [], Rendition = [], MaxFPS, AudioBitrate, Lazy }: Params): GroupRule {
  const given = [
    ...Templates.map(fromPreset),
    ...Rendition.map(({ Name, Height, Width, VideoBitrate }) => ({
      name: Name ?? `${Height}p`,
      height: Height,
      width: Width,
      bitrate: VideoBitrate,
    })),
  ].sort((a, b) => a.bitrate - b.bitrate || a.height - b.height);
  const renditions = given.length > 0 ? given : DEFAULT_LADDER;
  return { renditions, maxFrameRate: MaxFPS, audioBitrate: AudioBitrate, lazy: Lazy };
}

export function describeRule(rule: GroupRule): Omit<Described, 'Domain' | 'App' | 'GroupId'> {
  const Rendition = rule.renditions.map(({ name, height, width, bitrate }) => ({
    Name: name,
    Height: height,
    Width: width,
    VideoBitrate: bitrate,
  }));
  return { MaxFPS: rule.maxFrameRate, AudioBitrate: rule.audioBitrate, IsLazy: rule.lazy, Renditions: { Rendition } };
}
