import { createReadStream, fstatSync, type Stats } from 'node:fs';
import { open, stat, unlink, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { addAbortSignal } from 'node:stream';
import { concatBytes, EddycastError } from '@eddycast/media';
import { fileError } from './file-error.js';

const CHUNK_SIZE = 256 * 1024;
/** Enough to tell any of the formats. */
const HEAD_SIZE = 4096;

/** A file, a pipe or standard input, to be read once. */
export class ByteSource {
  /** For messages. */
  readonly name: string;
  readonly stats: Stats;
  readonly #path: string;
  readonly #signal: AbortSignal | undefined;
  #chunks: AsyncIterator<Uint8Array> | undefined;
  #head: Uint8Array = new Uint8Array();
  #file: FileHandle | undefined;

  private constructor(path: string, name: string, stats: Stats, signal: AbortSignal | undefined) {
    this.#signal = signal;
    this.#path = path;
    this.name = name;
    this.stats = stats;
  }

  /** `-` is standard input. `signal` ends a wait on a pipe that has gone quiet. */
  static async open(path: string, signal?: AbortSignal): Promise<ByteSource> {
    const name = path === '-' ? 'standard input' : path;
    try {
      return new ByteSource(path, name, path === '-' ? fstatSync(0) : await stat(path), signal);
    } catch (error) {
      throw fileError(`Cannot read ${name}`, error);
    }
  }

  /** Whether it can be read again, and in any order. */
  get seekable(): boolean {
    return this.#path !== '-' && this.stats.isFile();
  }

  /** The first bytes, which {@link chunks} still gives. */
  async head(): Promise<Uint8Array> {
    while (this.#head.length < HEAD_SIZE) {
      const chunk = await this.#next();
      if (!chunk) break;
      this.#head = concatBytes([this.#head, chunk]);
    }
    if (this.#head.length === 0) throw new EddycastError('NO_MEDIA', `Cannot read ${this.name}: it is empty`);
    return this.#head;
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    for (let chunk: Uint8Array | undefined = await this.head(); chunk; chunk = await this.#next()) yield chunk;
  }

  /** The input as a file. A pipe is first copied to a temporary one. */
  async file(): Promise<FileHandle> {
    if (this.seekable) return (this.#file = await open(this.#path));
    const path = join(tmpdir(), `eddycast-${crypto.randomUUID()}`);
    try {
      this.#file = await open(path, 'wx+', 0o600);
      // A file with no name is gone when the process is, however that ends.
      await unlink(path);
      for await (const chunk of this.chunks()) await this.#file.appendFile(chunk);
      return this.#file;
    } catch (error) {
      throw fileError(`Cannot copy ${this.name} to ${tmpdir()}`, error);
    }
  }

  async close(): Promise<void> {
    await this.#chunks?.return?.();
    await this.#file?.close();
  }

  async #next(): Promise<Uint8Array | undefined> {
    try {
      this.#chunks ??= this.#stream()[Symbol.asyncIterator]();
      const next = await this.#chunks.next();
      return next.done ? undefined : next.value;
    } catch (error) {
      throw fileError(`Cannot read ${this.name}`, error);
    }
  }

  #stream(): AsyncIterable<Uint8Array> {
    const stream = this.#path === '-' ? process.stdin : createReadStream(this.#path, { highWaterMark: CHUNK_SIZE });
    return this.#signal ? addAbortSignal(this.#signal, stream) : stream;
  }
}
