import { mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const TEXT_FILE = 'subtitle.txt';

/** The file that ffmpeg draws, in a folder of its own. It is replaced whole, so ffmpeg never reads half of it. */
export class TextFile {
  readonly folder: string;
  readonly #onError: (error: unknown) => void;
  #wanted = '';
  #written = '';
  #writing: Promise<void> | undefined;

  private constructor(folder: string, onError: (error: unknown) => void) {
    this.folder = folder;
    this.#onError = onError;
  }

  static async create(onError: (error: unknown) => void): Promise<TextFile> {
    const folder = await mkdtemp(join(tmpdir(), 'eddycast-subtitles-'));
    await writeFile(join(folder, TEXT_FILE), '');
    return new TextFile(folder, onError);
  }

  /** Never rejects. After a failure, the next call tries again. */
  set(text: string): Promise<void> | undefined {
    this.#wanted = text;
    if (text !== this.#written) {
      this.#writing ??= this.#write()
        .catch(this.#onError)
        .finally(() => (this.#writing = undefined));
    }
    return this.#writing;
  }

  async remove(): Promise<void> {
    await this.#writing;
    await rm(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }

  async #write(): Promise<void> {
    for (let text = this.#wanted; text !== this.#written; text = this.#wanted) {
      await writeFile(join(this.folder, 'next.txt'), text);
      await rename(join(this.folder, 'next.txt'), join(this.folder, TEXT_FILE));
      this.#written = text;
    }
  }
}
