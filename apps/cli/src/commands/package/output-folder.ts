import { lstatSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import { EddycastError } from '@eddycast/media';
import { fileError } from '../../input/index.js';

/**
 * Gathers files out of sight and then moves them into a folder, so that a failure leaves what was there as it was.
 * They move in the order in which they were written: a playlist written last never names a missing file.
 */
export class OutputFolder {
  readonly #path: string;
  readonly #input: Stats;
  readonly #names = new Set<string>();
  #staging: string | undefined;

  /** @param input A file that must not be replaced. */
  constructor(path: string, input: Stats) {
    this.#path = path;
    this.#input = input;
  }

  /** Adds to the end of a file, which starts empty. */
  append(name: string, data: Uint8Array | string): void {
    this.#attempt(() => {
      this.#staging ??= this.#makeStaging();
      if (!this.#names.has(name)) this.#checkTarget(join(this.#path, name));
      this.#names.add(name);
      writeFileSync(join(this.#staging, name), data, { flag: 'a' });
    });
  }

  commit(): void {
    this.#attempt(() => {
      for (const name of this.#names) renameSync(join(this.#staging!, name), join(this.#path, name));
    });
  }

  /** Removes whatever has not been committed. */
  close(): void {
    if (this.#staging) rmSync(this.#staging, { recursive: true, force: true });
  }

  #makeStaging(): string {
    mkdirSync(this.#path, { recursive: true });
    return mkdtempSync(join(this.#path, '.partial-'));
  }

  #checkTarget(target: string): void {
    const existing = lstatSync(target, { throwIfNoEntry: false });
    const isInput = existing?.dev === this.#input.dev && existing.ino === this.#input.ino;
    if (!isInput && !existing?.isDirectory()) return;
    const what = isInput ? 'the input' : 'a folder';
    throw new EddycastError('FILE_ERROR', `Cannot write ${target}: it is ${what}. Choose another folder for --out`);
  }

  #attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      throw fileError(`Cannot write to ${this.#path}`, error);
    }
  }
}
