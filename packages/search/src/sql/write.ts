import type { Entry, Property } from '../fields.js';
import { LIMITS } from '../limits.js';
import { COLUMNS } from './schema.js';
import { join, raw, rowsOf, sql, type Connection } from './statement.js';
import { fold, storable, TAG_SEPARATOR } from './text.js';

/** SQLite takes 32,766 parameters in a statement. */
const BATCH = 1000;
const PROPERTIES = Object.keys(COLUMNS) as Property[];
const NAMES = ['revision', 'kind', ...Object.values(COLUMNS)];
const UPDATES = NAMES.filter((name) => name !== 'id').map((name) => `${name} = excluded.${name}`);

function encode(entry: Entry, property: Property): string | number {
  switch (property) {
    case 'createdAt':
    case 'modifiedAt':
      // Answers show whole seconds, and a range must agree with what is shown.
      return Math.floor(entry[property] / 1000);
    case 'size':
    case 'duration':
      return entry[property] ?? 0;
    case 'categories':
      return JSON.stringify([...new Set(entry.categories)]);
    case 'tags':
      return (entry.tags ?? []).map(fold).join(TAG_SEPARATOR);
    case 'title':
    case 'description':
    case 'fileName':
      return fold(entry[property] ?? '');
    default:
      return storable(entry[property] ?? '');
  }
}

async function putBatch(db: Connection, entries: readonly Entry[]): Promise<void> {
  const [counter] = await rowsOf<{ revision: number | string }>(
    db,
    sql`update search_counter set revision = revision + ${entries.length} returning revision`,
  );
  const first = Number(counter!.revision) - entries.length + 1;
  await rowsOf(db, sql`delete from search_moves where until < ${first - LIMITS.scrollChanges}`);
  await rowsOf(
    db,
    sql`insert into search_moves (until, seq, modified, revision)
      select cast(${first} as bigint), seq, modified, revision from search_entries
      where id in (${join(entries.map(({ id }) => storable(id)))})`,
  );
  const rows = entries.map(
    (entry, i) => sql`(${join([first + i, first + i, entry.kind, ...PROPERTIES.map((name) => encode(entry, name))])})`,
  );
  await rowsOf(
    db,
    sql`insert into search_entries (seq, ${raw(NAMES.join(', '))}) values ${join(rows)}
      on conflict (id) do update set ${raw(UPDATES.join(', '))}`,
  );
}

/** Adds entries, or replaces those of the same ids. Call it in a transaction. An entry's `createdAt` must not change. */
export async function putEntries(db: Connection, entries: readonly Entry[]): Promise<void> {
  const latest = [...new Map(entries.map((entry) => [entry.id, entry])).values()];
  for (let i = 0; i < latest.length; i += BATCH) await putBatch(db, latest.slice(i, i + BATCH));
}

/** Removes an entry, if it is there. */
export async function removeEntry(db: Connection, id: string): Promise<void> {
  await rowsOf(db, sql`delete from search_entries where id = ${storable(id)}`);
}
