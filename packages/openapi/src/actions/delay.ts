import { z } from 'zod';
import { defineAction } from '../action.js';
import * as field from '../params/field.js';
import { APP_RULE, LIVE_VERSION as version, NOTHING, wrapped } from './common.js';

const MODES = ['CONFIG_ONLY', 'PUBLISH_ONLY', 'PUBLISH_CONFIG'] as const;

const RULE = { ...APP_RULE, Stream: field.nameOrAll() };
const DelayTime = field.integer(16, 3600).describe('In seconds.');
const mode = field
  .oneOf(MODES)
  .describe('Where the delay comes from: the rule, `alidelay` in the ingest URL, or the URL and else the rule.');

const DELAY = {
  Domain: z.string(),
  App: z.string(),
  Stream: z.string(),
  DelayTime: z.string(),
  TaskTriggerMode: z.enum(MODES),
};

export const delayActions = [
  defineAction({
    name: 'CreateLiveDelayConfig',
    version,
    summary: 'Plays the matching streams again, later, as `stream-alidelay`, from their next ingest.',
    params: z.object({ ...RULE, DelayTime, TaskTriggerMode: mode.default('CONFIG_ONLY') }),
    result: NOTHING,
  }),
  defineAction({
    name: 'UpdateLiveDelayConfig',
    version,
    summary: 'Changes a delay rule, from the next ingest.',
    params: z.object({ ...RULE, DelayTime, TaskTriggerMode: mode.optional() }),
    result: NOTHING,
  }),
  defineAction({
    name: 'DeleteLiveDelayConfig',
    version,
    summary: 'Removes a delay rule, from the next ingest.',
    params: z.object(RULE),
    result: NOTHING,
  }),
  defineAction({
    name: 'DescribeLiveDelayConfig',
    version,
    summary: 'Gives one delay rule.',
    params: z.object(RULE),
    result: z.object(DELAY),
  }),
  defineAction({
    name: 'ListLiveDelayConfig',
    version,
    summary: "Lists a domain's delay rules.",
    params: z.object({ Domain: RULE.Domain, PageNum: field.pageNumber(), PageSize: field.pageSize(10, 30) }),
    result: z.object({ DelayConfigList: wrapped('DelayConfig', z.object(DELAY)), Total: z.number() }),
  }),
] as const;
