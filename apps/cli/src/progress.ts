const WIDTH = 30;
const REDRAW_MS = 100;

/** A progress bar on standard error. It draws nothing unless that is a terminal. */
export class ProgressBar {
  readonly #label: string;
  #drawnAt = -Infinity;

  constructor(label: string) {
    this.#label = label;
  }

  /** `fraction` is from 0 to 1, or undefined when the total is unknown. */
  update(fraction: number | undefined, detail: string): void {
    if (!process.stderr.isTTY || performance.now() - this.#drawnAt < REDRAW_MS) return;
    this.#drawnAt = performance.now();
    let bar = '';
    if (fraction !== undefined) {
      const done = Math.min(1, fraction);
      bar = `${'█'.repeat(Math.round(done * WIDTH)).padEnd(WIDTH, '░')} ${Math.floor(done * 100)}% `;
    }
    const line = `${this.#label} ${bar}${detail}`;
    process.stderr.write(`\r\x1b[K${line.slice(0, (process.stderr.columns || 80) - 1)}`);
  }

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  }
}
