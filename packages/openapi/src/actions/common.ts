import { z } from 'zod';
import * as field from '../params/field.js';
import type { Field } from '../params/scalars.js';

/** The version of ApsaraVideo Live's API. */
export const LIVE_VERSION = '2016-11-01';

/** The version of ApsaraVideo VOD's API. */
export const VOD_VERSION = '2017-03-21';

export const NOTHING = z.object({});

export const anyDomain = field.domainName();
export const streamingDomain = field.domainName().describe('The streaming domain.');
export const ingestDomain = field.domainName().describe('The ingest domain.');

/** The parameters that name an app, as the actions of derived streams spell them. */
export const APP_RULE = { Domain: streamingDomain, App: field.nameOrAll() };

/** What follows `_` in the name of a derived stream. The endings that URLs give a meaning to are left out. */
export const derivedName = (max: number): Field<string> =>
  field.matching(
    new RegExp(`^(?!.*-(llhls|cmaf|alidelay)$)[A-Za-z\\d-]{1,${max}}$`),
    `up to ${max} letters, digits and hyphens, not ending in -llhls, -cmaf or -alidelay`,
  );

/** The parameters of an action that lists a domain's rules. */
export const RULE_QUERY = z.object({
  DomainName: streamingDomain,
  AppName: field.nameOrAll().optional(),
  StreamName: field.nameOrAll().optional(),
  Order: field.oneOf(['asc', 'desc']).default('asc'),
  PageNum: field.pageNumber(),
  PageSize: field.pageSize(10, 30),
});

/** The fields that name a stream in a result. */
export const STREAM = { DomainName: z.string(), AppName: z.string(), StreamName: z.string() };

/** The fields that say where a page stands in a result. */
export const PAGE = { PageNum: z.number(), PageSize: z.number(), TotalNum: z.number(), TotalPage: z.number() };

/** Alibaba's clients read a list only from inside an object with one key: `{ "Config": [...] }`. */
export function wrapped<Key extends string, Item extends z.ZodType>(
  key: Key,
  item: Item,
): z.ZodObject<Record<Key, z.ZodArray<Item>>> {
  return z.object({ [key]: z.array(item) } as Record<Key, z.ZodArray<Item>>);
}

/** A check that `EndTime` is after `StartTime`, by no more than `days`. */
export function spanOfAtMost(days: number) {
  return ({ StartTime, EndTime }: { StartTime?: number; EndTime?: number }, context: z.RefinementCtx): void => {
    if (StartTime === undefined || EndTime === undefined) return;
    if (EndTime > StartTime && EndTime - StartTime <= days * 86_400_000) return;
    field.refuse(context, 'EndTime', `must be after StartTime, by ${days} days at most`, 'InvalidEndTime.Mismatch');
  };
}
