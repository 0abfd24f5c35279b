import { FORMAT_DEFAULTS } from '@eddycast/recording';
import { RETENTION_DAYS } from '../../recording/bucket/rule.js';
import type { RecordRule, Target, Trigger } from '../../recording/destination.js';

export const KIND = 'library';

/** A rule that records to the library, as it is stored. Lengths are in seconds. */
export interface LibraryRule {
  readonly storageLocation: string;
  readonly trigger: Trigger;
  readonly cycle: number;
  readonly delay: number;
  /** The template group of each cycle's asset. */
  readonly group: string;
  readonly compose: boolean;
  /** The template group of the composed asset. */
  readonly composeGroup?: string;
  /** Whether the stream itself is recorded, or what `templates` make of it. */
  readonly content: 'raw' | 'transcode';
  readonly templates: readonly string[];
}

/** Its `store` is the storage location. */
export interface LibraryTarget extends Target, Pick<LibraryRule, 'group' | 'composeGroup'> {}

export function toRecordRule(rule: LibraryRule, template?: string): RecordRule<LibraryTarget> {
  const { storageLocation: store, trigger, cycle, delay, group, compose: wantsEnd, composeGroup } = rule;
  const target = { kind: KIND, store, indexDays: RETENTION_DAYS.index, wantsEnd, group, composeGroup };
  const records = rule.content === 'raw' ? template === undefined : rule.templates.some((each) => each === template);
  if (!records) return { trigger: 'command', plan: { formats: [], delay, target } };
  return { trigger, plan: { formats: [{ ...FORMAT_DEFAULTS.m3u8, format: 'm3u8', cycle }], delay, target } };
}
