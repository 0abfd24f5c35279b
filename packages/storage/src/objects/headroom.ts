import { rm, statfs, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { EddycastError } from '@eddycast/media';

const BALLAST_BYTES = 4 << 20;
/** Media is refused below this much free space. */
const FLOOR_BYTES = 2 * BALLAST_BYTES;
const CHECK_INTERVAL_MS = 1000;

const byFolder = new Map<string, WeakRef<Headroom>>();

/**
 * Keeps a little room on a full disk for the database beside the media, so that streams can still start and their
 * numbers are still recorded. Media stops short of the last megabytes, and if something else takes those, a ballast
 * file is given up.
 */
export class Headroom {
  readonly #folder: string;
  #free = 0;
  #checkedAt = -Infinity;
  #checking: Promise<void> | undefined;
  #hasBallast: boolean | undefined;

  private constructor(folder: string) {
    this.#folder = folder;
  }

  /** The one account of a folder, so that segments and recordings do not both spend the same free bytes. */
  static of(folder: string): Headroom {
    const headroom = byFolder.get(folder)?.deref() ?? new Headroom(folder);
    byFolder.set(folder, new WeakRef(headroom));
    return headroom;
  }

  /** Whether there is room for this many bytes of media. */
  async has(bytes: number): Promise<boolean> {
    if (performance.now() - this.#checkedAt > CHECK_INTERVAL_MS) await this.check();
    return this.#free - bytes >= FLOOR_BYTES;
  }

  /** As `has`, and counts the bytes as written if there is. */
  async take(bytes: number): Promise<boolean> {
    if (performance.now() - this.#checkedAt > CHECK_INTERVAL_MS) await this.check();
    if (this.#free - bytes < FLOOR_BYTES) return false;
    this.#free -= bytes;
    return true;
  }

  /** The error for when there is none. */
  full(): EddycastError {
    return new EddycastError('DISK_FULL', `The disk that holds ${this.#folder} is full`);
  }

  /** Looks at the disk, and gives up or restores the ballast. */
  check(): Promise<void> {
    return (this.#checking ??= this.#measure().finally(() => (this.#checking = undefined)));
  }

  async #measure(): Promise<void> {
    const { bavail, bsize, blocks } = await statfs(this.#folder);
    // Some network and virtual file systems report no size at all.
    this.#free = blocks === 0 ? Infinity : bavail * bsize;
    this.#checkedAt = performance.now();
    const ballast = join(this.#folder, 'ballast');
    if (this.#free < BALLAST_BYTES / 2 && this.#hasBallast !== false) {
      await rm(ballast, { force: true });
      this.#hasBallast = false;
    } else if (this.#free > FLOOR_BYTES + BALLAST_BYTES && this.#hasBallast !== true) {
      await writeFile(ballast, new Uint8Array(BALLAST_BYTES));
      this.#hasBallast = true;
    }
  }
}
