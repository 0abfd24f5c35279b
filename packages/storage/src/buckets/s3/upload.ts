import { randomUUID } from 'node:crypto';
import type { CompletedPart, HeadObjectOutput, S3 } from '@aws-sdk/client-s3';
import { succeeds } from '../../objects/files.js';
import { objectExists, type CreateOptions, type ObjectBody } from '../bucket.js';
import type { Connection } from './connection.js';
import { nameOf, statusOf } from './errors.js';
import { cutParts, type Part } from './parts.js';

export interface Target {
  Bucket: string;
  Key: string;
}

/** The metadata by which a write knows its own object. */
const WRITE_ID = 'eddycast-write';
/** Tidying up must not hold up a shutdown. What it misses, the next try at the same key removes. */
const ABORT_TIMEOUT_MS = 5000;

export async function head(s3: S3, target: Target, abortSignal?: AbortSignal): Promise<HeadObjectOutput | undefined> {
  try {
    return await s3.headObject(target, { abortSignal });
  } catch (error) {
    if (statusOf(error) !== 404) throw error;
    return undefined;
  }
}

/** The writing of one object: in one request if it is small, and otherwise in parts. */
export class Upload {
  readonly #connection: Connection;
  readonly #target: Target;
  readonly #options: CreateOptions;
  readonly #writeId = randomUUID();
  readonly #parts: CompletedPart[] = [];
  /** Stops the part that is on its way. */
  readonly #stop = new AbortController();
  readonly #stoppable = { abortSignal: this.#stop.signal };
  #uploadId: string | undefined;

  constructor(connection: Connection, target: Target, options: CreateOptions) {
    this.#connection = connection;
    this.#target = target;
    this.#options = options;
  }

  async run(body: ObjectBody): Promise<void> {
    const { size, signal } = this.#options;
    const stop = (): void => this.#stop.abort();
    signal?.throwIfAborted();
    signal?.addEventListener('abort', stop);
    let sending = Promise.resolve();
    try {
      await this.#call((s3) => this.#refuseIfTaken(s3));
      for await (const part of cutParts(body, body instanceof Uint8Array ? body.length : size, signal)) {
        if (part.number === 1 && part.last) return await this.#call((s3) => this.#put(s3, part));
        if (part.number === 1) await this.#call((s3) => this.#begin(s3));
        // The next part is filled while this one is sent.
        await sending;
        void succeeds((sending = this.#call((s3) => this.#send(s3, part))));
      }
      await sending;
      await this.#call((s3) => this.#complete(s3));
    } catch (error) {
      stop();
      await succeeds(sending);
      if (this.#uploadId) await succeeds(this.#call((s3) => this.#abort(s3, this.#uploadId)));
      throw error;
    } finally {
      signal?.removeEventListener('abort', stop);
    }
  }

  #call<T>(work: (s3: S3) => Promise<T>): Promise<T> {
    return this.#connection.call(this.#target.Bucket, work, this.#options.signal);
  }

  get #description(): Target & { ContentType: string; Metadata: Record<string, string> } {
    return { ...this.#target, ContentType: this.#options.contentType, Metadata: { [WRITE_ID]: this.#writeId } };
  }

  async #refuseIfTaken(s3: S3): Promise<void> {
    if (await head(s3, this.#target, this.#stop.signal)) throw objectExists(this.#target.Bucket, this.#target.Key);
  }

  #put(s3: S3, { bytes }: Part): Promise<void> {
    const request = { ...this.#description, Body: bytes };
    return this.#publish(s3, (condition) => s3.putObject({ ...request, ...condition }, this.#stoppable));
  }

  async #begin(s3: S3): Promise<void> {
    // The parts that a crash left behind are stored, and charged for, until somebody aborts their upload.
    const { Bucket, Key } = this.#target;
    const left = await s3.listMultipartUploads({ Bucket, Prefix: Key }, this.#stoppable).catch((error) => {
      // Keys that may write and not list can still record.
      if (!statusOf(error)) throw error;
    });
    for (const upload of left?.Uploads ?? []) if (upload.Key === Key) await succeeds(this.#abort(s3, upload.UploadId));
    this.#uploadId = (await s3.createMultipartUpload(this.#description, this.#stoppable)).UploadId;
  }

  async #send(s3: S3, { number, bytes }: Part): Promise<void> {
    const request = { ...this.#target, UploadId: this.#uploadId, PartNumber: number, Body: bytes };
    this.#parts.push({ PartNumber: number, ETag: (await s3.uploadPart(request, this.#stoppable)).ETag });
  }

  async #complete(s3: S3): Promise<void> {
    // An upload takes a while, and Ceph 16 takes no notice of a condition on its completion.
    await this.#refuseIfTaken(s3);
    const request = { ...this.#target, UploadId: this.#uploadId, MultipartUpload: { Parts: this.#parts } };
    await this.#publish(s3, (condition) => s3.completeMultipartUpload({ ...request, ...condition }, this.#stoppable));
  }

  /** Makes the request that gives the object its name. */
  async #publish(s3: S3, write: (condition: { IfNoneMatch?: string }) => Promise<unknown>): Promise<void> {
    try {
      await this.#connection.ifAbsent(write);
    } catch (error) {
      if (!statusOf(error)) throw error;
      // When an answer is lost the SDK asks again, and is then refused because of the object that it stored itself.
      const found = await head(s3, this.#target, this.#stop.signal);
      if (found?.Metadata?.[WRITE_ID] === this.#writeId) return;
      const taken = found || statusOf(error) === 412 || nameOf(error) === 'FileAlreadyExists';
      throw taken ? objectExists(this.#target.Bucket, this.#target.Key) : error;
    }
  }

  #abort(s3: S3, UploadId: string | undefined): Promise<unknown> {
    const abortSignal = AbortSignal.timeout(ABORT_TIMEOUT_MS);
    return s3.abortMultipartUpload({ ...this.#target, UploadId }, { abortSignal });
  }
}
