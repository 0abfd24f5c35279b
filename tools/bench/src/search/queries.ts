import { idOf, MATCHES, START, STEP_MS, TERMS } from './library.js';

export interface Query {
  readonly name: string;
  readonly match: string;
  /** The same, as SQL for a table scan. It is written apart from the compiler, and so checks it. */
  readonly scan: string;
  /** Too short for trigrams, so the targets of the others do not apply. */
  readonly short?: true;
}

const iso = (ms: number): string => new Date(ms).toISOString();

/** Queries that match 100 of `count` assets. */
export function queriesFor(count: number): Query[] {
  const ids = Array.from({ length: MATCHES }, (_, i) => `'${idOf((i * count) / MATCHES)}'`).join();
  const during = (field: string, column: string, first: number): Omit<Query, 'name'> => {
    const [from, to] = [START + first * STEP_MS, START + (first + MATCHES) * STEP_MS];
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
    { name: 'a two-character term', ...fuzzy('Title', TERMS.short), short: true },
  ];
}
