import { EddycastError, errorMessage } from '@eddycast/media';
import type { S3Location } from './location.js';

export const nameOf = (error: unknown): string => (error as Error).name;

export const statusOf = (error: unknown): number | undefined =>
  (error as { $metadata?: { httpStatusCode?: number } }).$metadata?.httpStatusCode;

type Meaning = [code: string, says: string];

/** By the store's name for the error, or else its status: the answer to a HEAD request has no body to name one. */
const MEANINGS: Record<string, Meaning> = {
  NoSuchBucket: ['BUCKET_NOT_FOUND', 'has no such bucket'],
  InvalidBucketName: ['BUCKET_NOT_FOUND', 'allows no bucket of that name'],
  InvalidObjectState: ['OBJECT_ARCHIVED', 'has archived the object'],
  InvalidStorageClass: ['UNSUPPORTED_STORAGE_CLASS', 'has no such storage class'],
  QuotaExceeded: ['DISK_FULL', 'has no room within the quota'],
  TimeoutError: ['STORE_UNAVAILABLE', 'stopped answering'],
  SecondLevelDomainForbidden: ['STORE_UNAVAILABLE', 'needs style=virtual, and a bucket name in lower case'],
  301: ['STORE_UNAVAILABLE', 'keeps that bucket in another region'],
  403: ['STORE_UNAVAILABLE', 'refused the keys, or they lack a permission'],
  507: ['DISK_FULL', 'is full'],
};

/** Our error for one of the SDK's. That is not kept as the cause: it holds the signed request, and may quote keys. */
export function storeError({ endpoint, credentials }: S3Location, bucket: string, error: unknown): EddycastError {
  const status = statusOf(error);
  const fallback: Meaning = ['STORE_UNAVAILABLE', status ? 'failed' : 'is out of reach'];
  const [code, says] = MEANINGS[nameOf(error)] ?? MEANINGS[status ?? 0] ?? fallback;

  // When a host has several addresses, Node's error has a code and no message.
  const message = errorMessage(error) || (error as NodeJS.ErrnoException).code;
  const words = [status, nameOf(error), message].filter((word) => word && !/^(Unknown)?(Error)?$/.test(String(word)));
  let detail = words.join(' ');
  for (const key of Object.values(credentials)) if (key) detail = detail.replaceAll(key, '***');
  detail = detail.split('\n')[0]!.slice(0, 300);
  return new EddycastError(code, `Cannot use the bucket ${bucket}: the store at ${endpoint} ${says} (${detail})`);
}
