import type { S3 } from '@aws-sdk/client-s3';
import { EddycastError } from '@eddycast/media';
import { nameOf, statusOf, storeError } from './errors.js';
import type { S3Location } from './location.js';

/** What the buckets of one store share. */
export class Connection {
  readonly #location: S3Location;
  readonly #turns = new Map<string, Promise<unknown>>();
  #client: Promise<S3> | undefined;
  #closed = false;
  #takesConditions = true;

  constructor(location: S3Location) {
    this.#location = location;
  }

  /** Makes calls about a bucket, and turns what the SDK throws into our errors. */
  async call<T>(bucket: string, work: (s3: S3) => Promise<T>, signal?: AbortSignal): Promise<T> {
    try {
      this.#client ??= import('./client.js').then((sdk) => sdk.createClient(this.#location, () => this.#closed));
      return await work(await this.#client);
    } catch (error) {
      signal?.throwIfAborted();
      throw error instanceof EddycastError ? error : this.error(bucket, error);
    }
  }

  error(bucket: string, error: unknown): EddycastError {
    return storeError(this.#location, bucket, error);
  }

  /** Writes on the condition that the key is free, until the store says that it has no such conditions, as OSS does. */
  async ifAbsent<T>(write: (condition: { IfNoneMatch?: string }) => Promise<T>): Promise<T> {
    if (!this.#takesConditions) return write({});
    try {
      return await write({ IfNoneMatch: '*' });
    } catch (error) {
      if (nameOf(error) !== 'NotImplemented' && statusOf(error) !== 501) throw error;
      this.#takesConditions = false;
      return write({});
    }
  }

  /** Runs the writes of one object one after another. Some stores let the second of two at once replace the first. */
  async inTurn(object: string, write: () => Promise<void>): Promise<void> {
    const turn = (this.#turns.get(object) ?? Promise.resolve()).then(write, write);
    this.#turns.set(object, turn);
    try {
      await turn;
    } finally {
      if (this.#turns.get(object) === turn) this.#turns.delete(object);
    }
  }

  /** Calls that are under way fail. */
  async close(): Promise<void> {
    this.#closed = true;
    (await this.#client?.catch(() => undefined))?.destroy();
  }
}
