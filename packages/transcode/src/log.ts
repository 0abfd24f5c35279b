const KEPT_LINES = 4;
const LONGEST_LINE = 300;
const NOISE = /^(Last message repeated|Conversion failed!|Aborted\(\))/;

/** Keeps the end of what ffmpeg says, for the message of an error. */
export class LastWords {
  readonly #lines: string[] = [];

  add(line: string): void {
    // `[h264 @ 0x55d0c8] ` names an address in memory, which tells people nothing.
    const text = line.replace(/\[[^\]]* @ (0x)?[0-9a-f]+\] /gi, '').trim();
    if (text === '' || NOISE.test(text) || this.#lines.includes(text)) return;
    this.#lines.push(text.slice(0, LONGEST_LINE));
    if (this.#lines.length > KEPT_LINES) this.#lines.shift();
  }

  toString(): string {
    return this.#lines.join('; ');
  }
}

/** Gives a function that takes text in pieces, and calls `onLine` for each whole line. */
export function lineSplitter(onLine: (line: string) => void): (text: string) => void {
  let rest = '';
  return (text) => {
    const lines = (rest + text).split(/[\r\n]/);
    rest = lines.pop()!.slice(0, 4096);
    for (const line of lines) onLine(line);
  };
}
