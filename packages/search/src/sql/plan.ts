// SQLite has no figures on how common a value is, and would read a million `Normal` rows to find a hundred. So the
// rows of each condition are counted, up to a cap, and the query is told which index to use.
import type { MediaKind } from '../fields.js';
import type { Match } from '../match/match.js';
import { sourceOf, wholeKind, type Source } from './sources.js';
import { join, raw, rowsOf, sql, type Connection, type Sql } from './statement.js';

/** The next is tried while every choice reaches the cap, so counting costs a small multiple of the best choice. */
const CAPS = [512, 8192, 131_072];

/** These give rows in no order of the table's, and fetching a row then takes ten times as long. */
const SCATTERED = ['search_by_size', 'search_by_duration', 'search_by_modified'];

type Choice = Source | { readonly type: 'and' | 'or'; readonly choices: readonly Choice[] };

function choicesOf(kind: MediaKind, match: Match): Choice | undefined {
  if (!('operands' in match)) return sourceOf(kind, match);
  const choices = match.operands.flatMap((operand) => choicesOf(kind, operand) ?? []);
  // One operand narrows down an `and`, but an `or` needs them all.
  if (choices.length === 0 || (match.type === 'or' && choices.length < match.operands.length)) return undefined;
  if (match.type === 'and' && choices.length === 1) return choices[0];
  return { type: match.type, choices };
}

const sourcesIn = (choice: Choice): Source[] => ('rows' in choice ? [choice] : choice.choices.flatMap(sourcesIn));

interface Measured {
  readonly source: Source;
  readonly size: number;
}

/** A search of trigrams costs more than its rows do, so they are kept, and it is not made again. */
async function measure(db: Connection, sources: readonly Source[], cap: number): Promise<Map<Source, Measured>> {
  const columns: Sql[] = [];
  for (const [i, { rows, index, roughRows }] of sources.entries()) {
    // Where a rough query gives many rows, testing them would cost more than it saved.
    const query = roughRows && cap === CAPS[0] ? await roughRows(db) : rows;
    const summary = raw(index ? 'count(*)' : 'json_group_array(seq)');
    columns.push(sql`(select ${summary} from (${query} limit ${cap})) as ${raw(`n${i}`)}`);
  }
  const [row] = await rowsOf<Record<string, number | string>>(db, sql`select ${join(columns)}`);
  return new Map(
    sources.map((source, i): [Source, Measured] => {
      const found = row![`n${i}`]!;
      if (typeof found !== 'string') return [source, { source, size: Number(found) }];
      const rows = sql`select value from json_each(${found})`;
      return [source, { source: { rows }, size: (JSON.parse(found) as number[]).length }];
    }),
  );
}

function cheapest(choice: Choice, measured: ReadonlyMap<Source, Measured>): Measured {
  if ('rows' in choice) return measured.get(choice)!;
  const parts = choice.choices.map((each) => cheapest(each, measured));
  if (choice.type === 'and') return parts.reduce((best, part) => (part.size < best.size ? part : best));
  const queries = parts.map(({ source }) => source.rows);
  return { source: { rows: join(queries, ' union all ') }, size: parts.reduce((sum, { size }) => sum + size, 0) };
}

async function chooseSource(db: Connection, kind: MediaKind, match: Match, order?: string): Promise<Source> {
  const everything = wholeKind(kind);
  const narrower = choicesOf(kind, match) ?? everything;
  const isScattered = ({ index }: Source): boolean => !!index && index !== order && SCATTERED.includes(index);
  // The index of a lone condition counts its rows without the table.
  const isAlone = !('operands' in match) || match.operands.length === 1;
  if ('rows' in narrower && narrower.index && (isAlone || !isScattered(narrower))) return narrower;
  const choices = [...('choices' in narrower && narrower.type === 'and' ? narrower.choices : [narrower]), everything];
  const sources = choices.flatMap(sourcesIn);
  for (const cap of CAPS) {
    const { source, size } = cheapest({ type: 'and', choices }, await measure(db, sources, cap));
    // As a list, they are fetched in the table's order.
    if (size < cap) return isScattered(source) ? { rows: source.rows } : source;
  }
  // The index of an exact field has the time of creation too, so it may spare the table where that of the time cannot.
  const inOrder = choices.filter(
    (choice): choice is Source => 'rows' in choice && !!choice.index && !isScattered(choice),
  );
  return inOrder.find(({ index }) => index !== everything.index) ?? inOrder[0]!;
}

/** What follows `from`, up to the first `and` of the query's own conditions. */
export function accessBy(db: Connection, kind: MediaKind, { index, rows }: Partial<Source>): Sql {
  if (db.dialect === 'postgres') return sql`search_entries where kind = ${kind}`;
  if (index) return sql`search_entries indexed by ${raw(index)} where kind = ${kind}`;
  return sql`search_entries not indexed where seq in (${rows!}) and kind = ${kind}`;
}

/**
 * The way to a statement's rows that reads the fewest others. PostgreSQL finds it by itself. `order` is the index that
 * has them in the order of a page, if only a page is wanted.
 */
export async function bestAccess(db: Connection, kind: MediaKind, match: Match, order?: string): Promise<Sql> {
  return accessBy(db, kind, db.dialect === 'sqlite' ? await chooseSource(db, kind, match, order) : {});
}
