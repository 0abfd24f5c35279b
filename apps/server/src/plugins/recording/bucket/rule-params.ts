import { ApiError, type ActionParams, type actions } from '@eddycast/openapi';
import { DEFAULT_TEMPLATES, FORMAT_DEFAULTS, templateProblem, type TemplateKind } from '@eddycast/recording';
import type { Trigger } from '../destination.js';
import { DAY_MS } from '../tables.js';
import { RETENTION_DAYS, type BucketRule, type FormatRule } from './rule.js';

type Params = Omit<ActionParams<typeof actions.AddLiveAppRecordConfig>, 'OssBucket'>;

export const TRIGGERS = { 0: 'always', 1: 'callback', 2: 'argument', 7: 'command' } as const satisfies Record<
  number,
  Trigger
>;

/** The API's number for a trigger. */
export const onDemandOf = (trigger: Trigger): number =>
  Number(Object.entries(TRIGGERS).find(([, each]) => each === trigger)![0]);

const PREFIXES = { file: 'OssObjectPrefix', slice: 'SliceOssObjectPrefix' } as const;
const MAX_PERIOD_MS = 7 * DAY_MS;

export const refusal = (code: string, parameter: string, problem: string): ApiError =>
  new ApiError(code, `${parameter} ${problem}.`, { parameter });

/** A rule with every default, and no format. */
export function blankRule(bucket: string): BucketRule {
  const retention = { sliceDays: RETENTION_DAYS.slice, indexDays: RETENTION_DAYS.index, expireDays: 0 };
  const transcoded = { formats: [], templates: [] };
  return { bucket, endpoint: '', trigger: 'always', formats: [], delay: 180, transcoded, ...retention };
}

function readFormats(
  params: Params,
  list: 'RecordFormat' | 'TranscodeRecordFormat',
  before: readonly FormatRule[],
): readonly FormatRule[] {
  const given = params[list];
  if (!given) return before;
  return given.map((item, i) => {
    const { Format: format } = item;
    if (given.findIndex(({ Format }) => Format === format) < i) {
      throw refusal('InvalidFormat.Malformed', `${list}.${i + 1}.Format`, `names ${format} a second time`);
    }
    const old = before.find((rule) => rule.format === format);
    const template = (kind: TemplateKind): string => {
      const text = item[PREFIXES[kind]] ?? old?.templates[kind] ?? DEFAULT_TEMPLATES[kind];
      const problem = templateProblem(kind, text);
      if (problem) throw refusal(`Invalid${PREFIXES[kind]}.Malformed`, `${list}.${i + 1}.${PREFIXES[kind]}`, problem);
      return text;
    };
    const { cycle, slice } = old ?? FORMAT_DEFAULTS[format];
    const templates = { file: template('file'), slice: slice === undefined ? undefined : template('slice') };
    return { format, cycle: item.CycleDuration ?? cycle, slice: slice && (item.SliceDuration ?? slice), templates };
  });
}

function readPeriod({ StreamName, StartTime, EndTime }: Params, old: BucketRule): Pick<BucketRule, 'from' | 'until'> {
  const [from, until] = [StartTime ?? old.from, EndTime ?? old.until];
  if (from === undefined && until === undefined) return {};
  if (StreamName === '*') throw refusal('InvalidParameter', 'StreamName', 'must name one stream if there is a period');
  if (from === undefined) return { until };
  if (until !== undefined && until <= from)
    throw refusal('InvalidEndTime.Mismatch', 'EndTime', 'must be after StartTime');
  return { from, until: Math.min(until ?? Infinity, from + MAX_PERIOD_MS) };
}

/** A rule as a call changes it. Throws `ApiError` if the result would not be valid. */
export function applyParams(old: BucketRule, params: Params): BucketRule {
  const formats = readFormats(params, 'RecordFormat', old.formats);
  const transcoded = {
    formats: readFormats(params, 'TranscodeRecordFormat', old.transcoded.formats),
    templates: params.TranscodeTemplates ?? old.transcoded.templates,
  };
  if (formats.length + transcoded.formats.length === 0) {
    throw refusal('MissingParameter', 'RecordFormat', 'is mandatory, as in RecordFormat.1.Format=mp4');
  }
  if (transcoded.formats.length > 0 && transcoded.templates.length === 0) {
    throw refusal('MissingParameter', 'TranscodeTemplates', 'is mandatory with TranscodeRecordFormat');
  }
  return {
    bucket: old.bucket,
    endpoint: params.OssEndpoint,
    trigger: params.OnDemand === undefined ? old.trigger : TRIGGERS[params.OnDemand],
    formats,
    transcoded,
    delay: params.DelayTime ?? old.delay,
    ...readPeriod(params, old),
    sliceDays: params.SliceInfoDays ?? old.sliceDays,
    indexDays: params.IndexInfoDays ?? old.indexDays,
    expireDays: params.ExpireDays ?? old.expireDays,
  };
}
