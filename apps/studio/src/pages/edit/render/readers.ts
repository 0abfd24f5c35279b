import type { Clip } from '../model/edit.js';
import type { Media } from '../media/media.js';

/** A reader for each clip in use. Each holds a decoder, and a browser has few of those. */
export class Readers<Reader extends { close(): void }> {
  readonly #open = new Map<number, { media: Media; reader: Reader }>();
  readonly #create: (media: Media) => Reader;

  constructor(create: (media: Media) => Reader) {
    this.#create = create;
  }

  of({ id, media }: Clip): Reader {
    if (!this.#open.has(id)) this.#open.set(id, { media, reader: this.#create(media) });
    return this.#open.get(id)!.reader;
  }

  keepOnly(clips: readonly Clip[]): void {
    for (const [id, { media, reader }] of this.#open) {
      if (clips.some((clip) => clip.id === id && clip.media === media)) continue;
      reader.close();
      this.#open.delete(id);
    }
  }
}

/** Names the file and the place in an error of its decoder. */
export function unreadable({ name }: Media, seconds: number, cause: unknown): never {
  const reason = cause instanceof Error ? cause.message : String(cause);
  throw new Error(`${name} could not be read at ${seconds.toFixed(1)} s. ${reason}`, { cause });
}
