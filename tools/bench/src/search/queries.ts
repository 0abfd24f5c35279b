import { idOf, MATCHES, START, STEP_MS, TERMS } from './library.js';

export interface Query {
  readonly name: string;
  readonly match: string;
  /** The same, as SQL for a table scan. It is written apart from the compiler, and so checks it. */
  readonly scan: string;
  /** Its cost grows with the library: it has a term too short for trigrams, or matches much. */
  readonly slow?: 'short' | 'broad';
}

const iso = (ms: number): string => new Date(ms).toISOString();

/** Queries that match 100 of `count` assets, and then some that match a large part of them. */
export function queriesFor(count: number): Query[] {
  const ids = Array.from({ length: MATCHES }, (_, i) => `'${idOf((i * count) / MATCHES)}'`).join();
  const during = (field: string, column: string, first: number, length = MATCHES): Omit<Query, 'name'> => {
    const [from, to] = [START + first * STEP_MS, START + (first + length) * STEP_MS];
    return {
      match: `${field} = ['${iso(from)}','${iso(to)}')`,
      scan: `${column} >= ${from / 1000} and ${column} < ${to / 1000}`,
    };
  };
  const fuzzy = (field: string, term: string): Omit<Query, 'name'> => ({
    match: `${field} = '${term.toUpperCase()}'`,
    scan: `instr(${field}, '${term}')`,
  });
  const created = during('CreationTime', 'created', count / 2);
  const title = fuzzy('Title', TERMS.title);
  const most = during('CreationTime', 'created', count / 10, count * 0.8);
  const broad: Query[] = [
    { name: 'no statement', match: '', scan: '1' },
    { name: 'a common status', match: "Status in ('Normal')", scan: "status = 'Normal'" },
    {
      name: 'common statuses and a wide range',
      match: `Status in ('Normal','Checking') and ${most.match}`,
      scan: `status in ('Normal','Checking') and ${most.scan}`,
    },
    { name: 'a common word', ...fuzzy('Title', TERMS.common) },
    {
      name: 'two wide ranges',
      match: 'Size = [1000000,) and Duration = [60,)',
      scan: 'size >= 1000000 and duration >= 60',
    },
  ];
  return [
    { name: 'exact, a category', match: 'CateId = 1000', scan: "categories = '[1000]'" },
    { name: 'exact, a bucket', match: "StorageLocation = 'annex'", scan: "storage_location = 'annex'" },
    { name: '100 ids', match: `VideoId in (${ids})`, scan: `id in (${ids})` },
    {
      name: 'two statuses',
      match: "Status in ('Blocked','TranscodeFail')",
      scan: "status in ('Blocked','TranscodeFail')",
    },
    { name: 'fuzzy title', ...title },
    { name: 'fuzzy title in Chinese', ...fuzzy('Title', TERMS.chinese) },
    { name: 'fuzzy tag', ...fuzzy('Tags', TERMS.tag) },
    { name: 'fuzzy description', ...fuzzy('Description', TERMS.description) },
    { name: 'range of size', match: 'Size = [1000,2000]', scan: 'size between 1000 and 2000' },
    { name: 'range of duration', match: 'Duration = (10000,)', scan: 'duration > 10000' },
    { name: 'range of creation', ...created },
    { name: 'range of modification', ...during('ModificationTime', 'modified', count * 1.5) },
    {
      name: 'common status and rare title',
      match: `Status = 'Normal' and ${title.match}`,
      scan: `status = 'Normal' and ${title.scan}`,
    },
    {
      name: 'common source and range',
      match: `MediaSource in ('general','live') and ${created.match}`,
      scan: `media_source in ('general','live') and ${created.scan}`,
    },
    {
      name: 'status or size',
      match: "(Status = 'Blocked' or Status = 'TranscodeFail' or Size = (,1000))",
      scan: "(status = 'Blocked' or status = 'TranscodeFail' or size < 1000)",
    },
    { name: 'a two-character term', ...fuzzy('Title', TERMS.short), slow: 'short' },
    ...broad.map((query): Query => ({ ...query, slow: 'broad' })),
  ];
}
