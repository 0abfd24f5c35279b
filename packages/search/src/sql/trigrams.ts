// Queries of FTS5 for the rows that have the trigrams of some terms, in any order.
import { raw, rowsOf, sql, type Connection } from './statement.js';
import { fold } from './text.js';

/** Each costs a look-up, and this many leave few rows that lack the term. */
const MAX_TRIGRAMS = 16;
/** Reading this many lists costs little more than choosing among them. */
const FEW_TRIGRAMS = 4;
/** How rare a trigram is shows in how late its 32nd row comes. That takes as long to find in a library of any size. */
const SAMPLE = 32;

/** A term's trigrams, quoted, from its start to its end. It has none if it is too short. */
export function trigramsOf(term: string): string[] {
  const chars = [...fold(term)];
  const count = Math.min(chars.length - 2, MAX_TRIGRAMS);
  const starts = Array.from({ length: count }, (_, i) => Math.round((i * (chars.length - 3)) / Math.max(1, count - 1)));
  const trigrams = new Set(starts.map((start) => chars.slice(start, start + 3).join('')));
  return [...trigrams].map((trigram) => `"${trigram.replaceAll('"', '""')}"`);
}

/** For the rows that have all the trigrams of any one term. */
export function trigramQuery(terms: readonly (readonly string[])[]): string {
  return terms.map((trigrams) => `(${trigrams.join(' AND ')})`).join(' OR ');
}

/**
 * Keeps the rarest trigram of each half of a long term. FTS5 reads the whole list of every trigram that it is given,
 * and these two, which are short and seldom from one word, mostly leave as few rows as all would.
 */
export async function rarestOf(db: Connection, table: string, terms: readonly string[][]): Promise<string[][]> {
  const isLong = (trigrams: string[]): boolean => trigrams.length > FEW_TRIGRAMS;
  if (!terms.some(isLong)) return [...terms];
  const rows = await rowsOf<{ trigram: string; seq: number | null }>(
    db,
    sql`select value as trigram,
        (select rowid from ${raw(table)} where ${raw(table)} match value limit 1 offset ${SAMPLE - 1}) as seq
      from json_each(${JSON.stringify([...new Set(terms.filter(isLong).flat())])})`,
  );
  const rarity = new Map(rows.map(({ trigram, seq }) => [trigram, seq ?? Infinity]));
  const rarest = (trigrams: string[]): string =>
    trigrams.reduce((best, each) => (rarity.get(each)! > rarity.get(best)! ? each : best));
  return terms.map((trigrams) => {
    const middle = trigrams.length >> 1;
    return isLong(trigrams) ? [rarest(trigrams.slice(0, middle)), rarest(trigrams.slice(middle))] : trigrams;
  });
}
