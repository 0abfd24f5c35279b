import { EddycastError } from '@eddycast/media';

/** An object's bytes. A chunk's memory may be used again once the next chunk has been asked for. */
export type ObjectBody = Uint8Array | AsyncIterable<Uint8Array>;

/** How an object is created. */
export interface CreateOptions {
  /** Kept by stores that serve their objects over HTTP. */
  contentType: string;
  /** About how many bytes a streamed body has. It sizes the parts of an upload, and finds a full disk sooner. */
  size?: number;
  /** Stops the work, which then throws the signal's reason. */
  signal?: AbortSignal;
}

/** How cheaply a store keeps an object, and so how slowly it gives it back. */
export type StorageClass = 'Standard' | 'IA' | 'Archive' | 'ColdArchive';

/**
 * A named place for finished files: a folder, or a bucket of an S3-compatible store. Keys are paths with `/`.
 * Any call can throw `INVALID_KEY`, `BUCKET_NOT_FOUND`, or `STORE_UNAVAILABLE`, which is worth trying again.
 */
export interface Bucket {
  /** Resolves if the bucket is there and within reach. */
  check(): Promise<void>;
  /**
   * Stores an object, which appears whole or not at all, and outlives a power cut once this resolves. Throws
   * `OBJECT_EXISTS` rather than overwrite, `DISK_FULL` when there is no room, and whatever `body` throws.
   * A failed call may still have stored the whole object, if it was the store's answer that was lost.
   */
  create(key: string, body: ObjectBody, options: CreateOptions): Promise<void>;
  /** Undefined if there is no such object. */
  stat(key: string): Promise<{ size: number } | undefined>;
  /** A range stops before `end`, or at the end of the object. Throws `OBJECT_NOT_FOUND` or `OBJECT_ARCHIVED`. */
  read(key: string, range?: { start: number; end: number }): AsyncIterable<Uint8Array>;
  /** The keys that start with `folder` and a slash, in no order. */
  list(folder: string): Promise<string[]>;
  /**
   * Moves an object to a storage class. A folder has no classes, and does nothing. Throws `OBJECT_NOT_FOUND`,
   * `UNSUPPORTED_STORAGE_CLASS`, or `OBJECT_ARCHIVED` if it had to ask for the object back first: call it again later.
   */
  setStorageClass(key: string, to: StorageClass, options?: { signal?: AbortSignal }): Promise<void>;
  /** Missing objects are passed over. */
  delete(keys: readonly string[]): Promise<void>;
  /** Where the object is, as a `file:` or HTTP URL. It is not signed, and holds no keys. */
  url(key: string): string;
}

/** The buckets of one folder or one store. */
export interface Buckets {
  /** Does no I/O. Throws `INVALID_BUCKET` for a name that could be anything but one bucket. */
  open(name: string): Bucket;
  /** Lets go of connections. */
  close(): Promise<void>;
}

/** Wider than the rule of S3 today: ApsaraVideo's examples have capitals, and old buckets have underscores. */
export const isBucketName = (name: string): boolean =>
  name.length <= 63 && /^[a-z\d]([\w.-]*[a-z\d])?$/i.test(name) && !name.includes('..');

export function checkBucketName(name: string): string {
  if (isBucketName(name)) return name;
  const rule = 'up to 63 letters, digits, hyphens, underscores and single dots, with a letter or digit at each end';
  throw new EddycastError('INVALID_BUCKET', `${JSON.stringify(name.slice(0, 80))} is not a bucket name: use ${rule}`);
}

export const chunksOf = (body: ObjectBody): Iterable<Uint8Array> | AsyncIterable<Uint8Array> =>
  body instanceof Uint8Array ? [body] : body;

export const objectExists = (bucket: string, key: string): EddycastError =>
  new EddycastError('OBJECT_EXISTS', `The bucket ${bucket} already has an object ${JSON.stringify(key)}`);

export const objectNotFound = (bucket: string, key: string): EddycastError =>
  new EddycastError('OBJECT_NOT_FOUND', `The bucket ${bucket} has no object ${JSON.stringify(key)}`);
