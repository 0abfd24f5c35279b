import type { FormatPlan, RecordFormat } from '@eddycast/recording';
import type { RecordRule, Target, Trigger } from '../destination.js';

export const KIND = 'bucket';

/** The longest that three and six months can be. */
export const RETENTION_DAYS = { slice: 92, index: 184 };

/** The templates of a format's object names. */
export interface Templates {
  readonly file: string;
  readonly slice?: string;
}

export interface FormatRule extends FormatPlan {
  readonly templates: Templates;
}

/** A rule that records to a bucket, as it is stored. */
export interface BucketRule extends Pick<BucketTarget, 'endpoint' | 'sliceDays' | 'indexDays' | 'expireDays'> {
  readonly bucket: string;
  readonly trigger: Trigger;
  readonly formats: readonly FormatRule[];
  readonly delay: number;
  readonly from?: number;
  readonly until?: number;
  /** Kept for the API, with no effect. */
  readonly transcoded: { readonly formats: readonly FormatRule[]; readonly templates: readonly string[] };
}

/** Its `store` is the bucket's name. */
export interface BucketTarget extends Target {
  /** Kept for the API, with no effect. */
  readonly endpoint: string;
  readonly templates: Partial<Record<RecordFormat, Templates>>;
  readonly sliceDays: number;
  /** 0 for never. */
  readonly expireDays: number;
}

export function toRecordRule(rule: BucketRule): RecordRule<BucketTarget> {
  const { bucket, endpoint, sliceDays, indexDays, expireDays, trigger, delay, from, until } = rule;
  const templates = Object.fromEntries(rule.formats.map(({ format, templates }) => [format, templates]));
  const target = { kind: KIND, store: bucket, endpoint, templates, sliceDays, indexDays, expireDays };
  const formats = rule.formats.map(({ format, cycle, slice }) => ({ format, cycle, slice }));
  // A rule for transcoded streams alone has nothing to record.
  return { trigger: formats.length > 0 ? trigger : 'command', plan: { formats, delay, from, until, target } };
}
