/** How much a line may hold. */
export interface LineLimits {
  readonly words: number;
  /** In multiples of the font size. */
  readonly width: number;
}

/** Scripts that leave no spaces between words, with their punctuation. */
const DENSE = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3001-\u303f\uff01-\uff60`;
const WORD = new RegExp(String.raw` ?(?:[${DENSE}]\p{P}{0,2}|[^ ${DENSE}]+)`, 'gu');
const SQUARE = new RegExp(String.raw`[${DENSE}\p{sc=Hangul}\p{Extended_Pictographic}MWmw@%]`, 'u');

/** The font is not at hand, so this is an estimate, which errs on the wide side of the usual sans-serif faces. */
function widthOf(text: string): number {
  let width = 0;
  for (const character of text) {
    if (SQUARE.test(character)) width += 1;
    else if (/[ .,:;'!ijl]/.test(character)) width += 0.35;
    else if (!/\p{M}/u.test(character)) width += /\p{Lu}/u.test(character) ? 0.78 : 0.64;
  }
  return width;
}

/** A word that is wider than a line comes in pieces. */
function* pieces(word: string, limit: number): Generator<string> {
  let [piece, width] = ['', 0];
  for (const character of word) {
    const more = widthOf(character);
    if (more > 0 && width + more > limit && piece.trim()) {
      yield piece;
      [piece, width] = ['', 0];
    }
    piece += character;
    width += more;
  }
  yield piece;
}

/** Breaks text into lines. Its own line breaks are kept, and control characters and runs of spaces become a space. */
export function wrap(text: string, limits: LineLimits): string[] {
  const lines: string[] = [];
  for (const row of Buffer.from(text)
    .toString()
    .normalize()
    .split(/[\r\n\u2028\u2029]/)) {
    let [words, width] = [Infinity, 0];
    const clean = row.replace(/[\s\p{Cc}]+/gu, ' ').trim();
    for (const piece of (clean.match(WORD) ?? []).flatMap((word) => [...pieces(word, limits.width)])) {
      width += widthOf(piece);
      if (++words <= limits.words && width <= limits.width) {
        lines[lines.length - 1] += piece;
      } else {
        lines.push(piece.trimStart());
        [words, width] = [1, widthOf(lines.at(-1)!)];
      }
    }
  }
  return lines;
}
