import { matchBuilder, parseMatch, SearchError, type MediaKind, type Range } from '@eddycast/search';
import { href } from '../../../router.js';
import { isPlayable, kindOf } from '../assets.js';
import type { Category } from '../categories.js';
import { isDay, startOf } from '../days.js';
import { SOURCES, STATUSES } from '../labels.js';

export const NO_FILTERS = { status: '', source: '', category: '', length: '', from: '', to: '', tags: '' };

/** A search is its address, so each part is text, and empty unless it is set. `match` counts while `typed` is set. */
const EMPTY = { q: '', ...NO_FILTERS, typed: '', match: '', sort: '', page: '' };

export type Search = typeof EMPTY & { kind: MediaKind };

/** In seconds. */
export const LENGTHS: Record<string, { label: string; range: Range<number> }> = {
  short: { label: 'Under 1 min', range: { after: 0, before: 60 } },
  medium: { label: '1 to 10 min', range: { from: 60, before: 600 } },
  long: { label: '10 to 60 min', range: { from: 600, before: 3600 } },
  hours: { label: '1 h or more', range: { from: 3600 } },
};

export const SORTS: Record<string, { label: string; SortBy: string }> = {
  '': { label: 'Newest first', SortBy: 'CreationTime:Desc' },
  oldest: { label: 'Oldest first', SortBy: 'CreationTime:Asc' },
  changed: { label: 'Last changed first', SortBy: 'ModificationTime:Desc' },
};

/** An address may have been mistyped, so a value that no control offers is dropped. */
export function readSearch(query: URLSearchParams): Search {
  const given = Object.fromEntries(Object.keys(EMPTY).map((key) => [key, query.get(key) ?? ''])) as typeof EMPTY;
  const among = (choices: object, value: string): string => (Object.hasOwn(choices, value) ? value : '');
  const whole = (value: string): string => (/^[1-9]\d{0,14}$/.test(value) ? value : '');
  const kind = kindOf(query.get('kind'));
  return {
    ...{ ...given, kind, page: whole(given.page), category: whole(given.category) },
    ...{ status: among(STATUSES, given.status), sort: among(SORTS, given.sort) },
    source: isPlayable(kind) ? among(SOURCES, given.source) : '',
    length: isPlayable(kind) ? among(LENGTHS, given.length) : '',
  };
}

export const linkToSearch = ({ kind, ...others }: Partial<Search>): string =>
  href(['library'], { kind: kind === 'video' ? undefined : kind, ...others });

/** Words, of which those in double quotes stay together. */
const termsOf = (text: string): string[] =>
  [...text.matchAll(/["“]([^"“”]+)["”]|\S+/g)].map(([word, phrase]) => phrase?.trim() ?? word).filter(Boolean);

/** The statement that the box and the filters stand for. The builder quotes all that the user has typed. */
export function buildStatement(search: Search, categories: readonly Category[]): string {
  const match = matchBuilder(search.kind);
  const { status, source, category, length, from, to } = search;
  const anywhere = (term: string): string =>
    match.or(match.contains('Title', term), match.contains('Tags', term), match.contains('Description', term));
  const tags = search.tags.split(/[,，]/).map((tag) => tag.trim());
  // CateId matches that very category, so those below it are named too.
  const [own = 0, ...below] = categories.find(({ id }) => id === Number(category))?.family ?? [Number(category)];
  const days = { from: isDay(from) ? startOf(from) : undefined, before: isDay(to) ? startOf(to, 1) : undefined };
  return match.and(
    ...termsOf(search.q).map(anywhere),
    status && match.is('Status', ...STATUSES[status]!.values),
    source && match.is('MediaSource', source),
    category && match.is('CateId', own, ...below),
    length && match.range('Duration', LENGTHS[length]!.range),
    (days.from ?? days.before) && match.range('CreationTime', days),
    ...tags.map((tag) => tag && match.contains('Tags', tag)),
  );
}

export const statementOf = (search: Search, categories: readonly Category[]): string =>
  search.typed ? search.match : buildStatement(search, categories);

/** The server has the same parser, so a statement can be checked as it is typed, with no call. */
export function faultIn(statement: string, kind: MediaKind): SearchError | undefined {
  try {
    if (statement.trim()) parseMatch(statement, kind);
    return undefined;
  } catch (error) {
    if (error instanceof SearchError) return error;
    throw error;
  }
}
