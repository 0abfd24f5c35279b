/** Joins tags in one column. No folded term can hold it, so no term matches across two tags. */
export const TAG_SEPARATOR = '\u001f';

/** Replaces what PostgreSQL cannot store, NUL, and what UTF-8 cannot, half a surrogate pair. */
export function storable(text: string): string {
  return text.replace(/[\0\p{Cs}]/gu, '\ufffd');
}

/**
 * The form in which fuzzy text is stored and compared. The engines' own rules of case differ, and SQLite's stop at
 * ASCII. Stored rows depend on it, so a change needs a step of the schema that folds them again.
 */
export function fold(text: string): string {
  // The round trip through capitals joins ß with ss and ı with i. Lowering gives ς by position, and İ a second dot.
  const lowered = storable(text).normalize('NFKC').toLowerCase().toUpperCase().toLowerCase();
  return lowered
    .replaceAll('ς', 'σ')
    .replaceAll('i\u0307', 'i')
    .replace(/\p{Cc}/gu, ' ')
    .normalize('NFKC');
}
