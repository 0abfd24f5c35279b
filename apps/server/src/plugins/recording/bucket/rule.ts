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
  /** What is recorded of transcoded streams. */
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

export function toRecordRule(rule: BucketRule, template?: string): RecordRule<BucketTarget> {
  const { bucket, endpoint, sliceDays, indexDays, expireDays, trigger, delay, from, until } = rule;
  const { transcoded } = rule;
  const listed =
    template === undefined ? rule.formats : transcoded.templates.includes(template) ? transcoded.formats : [];
  const templates = Object.fromEntries(listed.map(({ format, templates }) => [format, templates]));
  const target = { kind: KIND, store: bucket, endpoint, templates, sliceDays, indexDays, expireDays };
  const formats = listed.map(({ format, cycle, slice }) => ({ format, cycle, slice }));
  // A rule with nothing to record of this stream still keeps a wider rule from it.
  return { trigger: formats.length > 0 ? trigger : 'command', plan: { formats, delay, from, until, target } };
}
