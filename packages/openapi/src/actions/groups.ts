import { z } from 'zod';
import { defineAction } from '../action.js';
import * as field from '../params/field.js';
import { APP_RULE, derivedName, LIVE_VERSION as version, NOTHING, wrapped } from './common.js';

const STANDARD = ['lld', 'lsd', 'lhd', 'lud', 'ld', 'sd', 'hd', 'ud'] as const;
const MAX_RENDITIONS = 8;

const GROUP = { ...APP_RULE, GroupId: derivedName(32) };

const rendition = z.object({
  Name: field
    .matching(
      /^(?!(llhls|cmaf|alidelay)$)[A-Za-z\d]{1,16}$/,
      'up to 16 letters and digits, not llhls, cmaf or alidelay',
    )
    .optional()
    .describe('Default: the height and `p`, as in `720p`.'),
  Height: field.integer(16, 2160).describe('Without Width, the short side.'),
  Width: field.integer(16, 3840).optional().describe('With it, the picture fits inside Width by Height.'),
  VideoBitrate: field.integer(10, 20_000).describe('In kbit/s.'),
});

const settings = z
  .object({
    ...GROUP,
    Templates: field.commaList(field.oneOf(STANDARD)).optional().describe('Renditions by standard template.'),
    Rendition: field
      .numberedList(rendition)
      .optional()
      .describe('Renditions by size and bit rate. With neither kind: 360p, 480p, 720p and 1080p.'),
    MaxFPS: field.integer(1, 60).default(30).describe("All renditions have the source's frame rate, up to this."),
    AudioBitrate: field.integer(16, 320).default(128).describe('In kbit/s. All renditions have the same sound.'),
    Lazy: field.yesNo().default(false).describe('Whether it starts at the first viewer, and not with the stream.'),
  })
  .superRefine(({ Templates = [], Rendition = [] }, context) => {
    const names = [...Templates, ...Rendition.map(({ Name, Height }) => Name ?? `${Height}p`)];
    const blamed = Rendition.length > 0 ? 'Rendition' : 'Templates';
    const repeated = names.find((name, i) => names.indexOf(name) !== i);
    if (names.length > MAX_RENDITIONS) field.refuse(context, blamed, `makes more than ${MAX_RENDITIONS} renditions`);
    else if (repeated) field.refuse(context, blamed, `makes two renditions named ${repeated}`);
  });

export const groupActions = [
  defineAction({
    name: 'AddLiveMultiBitrateGroup',
    version,
    extension: true,
    summary: "Offers an app's streams at several bit rates, as `stream_<GroupId>`.",
    params: settings,
    result: NOTHING,
  }),
  defineAction({
    name: 'UpdateLiveMultiBitrateGroup',
    version,
    extension: true,
    summary: 'Replaces the settings of a group. Its running transcoders start again.',
    params: settings,
    result: NOTHING,
  }),
  defineAction({
    name: 'DeleteLiveMultiBitrateGroup',
    version,
    extension: true,
    summary: 'Removes a group, and ends its streams. What time shift has kept of them still plays.',
    params: z.object(GROUP),
    result: NOTHING,
  }),
  defineAction({
    name: 'DescribeLiveMultiBitrateGroups',
    version,
    extension: true,
    summary: "Lists a domain's multi-bitrate groups.",
    params: z.object({ Domain: GROUP.Domain, App: GROUP.App.optional(), GroupId: GROUP.GroupId.optional() }),
    result: z.object({
      Groups: wrapped(
        'Group',
        z.object({
          Domain: z.string(),
          App: z.string(),
          GroupId: z.string(),
          MaxFPS: z.number(),
          AudioBitrate: z.number(),
          IsLazy: z.boolean(),
          Renditions: wrapped(
            'Rendition',
            z.object({ Name: z.string(), Height: z.number(), Width: z.number().optional(), VideoBitrate: z.number() }),
          ),
        }),
      ),
    }),
  }),
] as const;
