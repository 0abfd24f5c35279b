import { z } from 'zod';
import { defineAction } from '../action.js';
import * as field from '../params/field.js';
import { LIVE_VERSION as version, NOTHING, PAGE, RULE_QUERY, STREAM, streamingDomain, wrapped } from './common.js';

const PROTOCOLS = ['HLS_CMAF', 'LLHLS_TS', 'LLHLS_CMAF', 'DASH_CMAF', 'HLSDASH_CMAF'] as const;

const RULE = { DomainName: streamingDomain, AppName: field.nameOrAll(), StreamName: field.nameOrAll() };
const segmentNum = field.integer(3, 10).describe('The segments in a live playlist.');
const segmentDuration = field.integer(1, 10).describe('Seconds: 1 or 2 for LL-HLS.');

const SETTINGS = {
  Protocol: field.oneOf(PROTOCOLS),
  SegmentNum: segmentNum.default(3),
  SegmentDuration: segmentDuration.optional().describe('Seconds: 1 or 2 for LL-HLS. Default: 1 for LL-HLS, else 5.'),
  PartDuration: field
    .integer(0, 1000)
    .optional()
    .describe('Milliseconds, from 100 to half a segment. Default: 35% of a segment. Only LL-HLS has parts.'),
  IgnoreTranscode: field.boolean().default(true).describe('Whether to leave out transcoded streams.'),
};

/** Gives every rule a `SegmentDuration`, and only those of LL-HLS a `PartDuration`. */
function resolveDurations<Rule extends { Protocol: string; SegmentDuration?: number; PartDuration?: number }>(
  rule: Rule,
  context: z.RefinementCtx,
): Rule & { SegmentDuration: number } {
  if (!rule.Protocol.startsWith('LLHLS')) {
    return { ...rule, SegmentDuration: rule.SegmentDuration ?? 5, PartDuration: undefined };
  }
  const { SegmentDuration = 1, PartDuration = 350 * SegmentDuration } = rule;
  if (SegmentDuration > 2) return field.refuse(context, 'SegmentDuration', `must be 1 or 2 for ${rule.Protocol}`);
  if (PartDuration < 100 || PartDuration > 500 * SegmentDuration) {
    const problem = `must be from 100 to ${500 * SegmentDuration} for segments of ${SegmentDuration} s`;
    return field.refuse(context, 'PartDuration', problem);
  }
  return { ...rule, SegmentDuration, PartDuration };
}

export const packagingActions = [
  defineAction({
    name: 'AddLivePackageConfig',
    version,
    summary: 'Packages the matching streams as CMAF, LL-HLS or DASH, from their next ingest.',
    params: z.object({ ...RULE, ...SETTINGS }).transform(resolveDurations),
    result: NOTHING,
  }),
  defineAction({
    name: 'UpdateLivePackageConfig',
    version,
    summary: 'Replaces the settings of a packaging rule, from the next ingest.',
    params: z
      .object({
        ...RULE,
        AppName: RULE.AppName.default('*'),
        StreamName: RULE.StreamName.default('*'),
        ...SETTINGS,
        SegmentNum: segmentNum,
        SegmentDuration: segmentDuration,
      })
      .transform(resolveDurations),
    result: NOTHING,
  }),
  defineAction({
    name: 'DeleteLivePackageConfig',
    version,
    summary: 'Removes a packaging rule.',
    params: z.object(RULE),
    result: NOTHING,
  }),
  defineAction({
    name: 'DescribeLivePackageConfig',
    version,
    summary: "Lists a domain's packaging rules.",
    params: RULE_QUERY,

    result: z.object({
      LivePackageConfigList: wrapped(
        'LivePackageConfig',
        z.object({
          ...STREAM,
          Protocol: z.enum(PROTOCOLS),
          SegmentNum: z.number(),
          SegmentDuration: z.number(),
          PartDuration: z.number().optional(),
          IgnoreTranscode: z.boolean(),
        }),
      ),
      Order: z.enum(['asc', 'desc']),
      ...PAGE,
    }),
  }),
] as const;
