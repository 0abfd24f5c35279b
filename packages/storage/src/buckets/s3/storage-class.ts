import type { CompletedPart, HeadObjectOutput, S3 } from '@aws-sdk/client-s3';
import { succeeds } from '../../objects/files.js';
import { objectNotFound, type StorageClass } from '../bucket.js';
import { nameOf } from './errors.js';
import { head, type Target } from './upload.js';

const CLASSES = { Standard: 'STANDARD', IA: 'STANDARD_IA', Archive: 'GLACIER', ColdArchive: 'DEEP_ARCHIVE' } as const;

/** S3 copies up to 5 GB in one request, and OSS 1 GB. Smaller pieces also end before the limit on silence. */
const PART_BYTES = 64 << 20;
const MAX_PARTS = 10_000;
/** The restored copy is needed only until the next try. */
const RESTORE = { Days: 2 };
const ABORT_TIMEOUT_MS = 5000;

type Copy = Target & { StorageClass: (typeof CLASSES)[StorageClass] };

const sourceOf = ({ Bucket, Key }: Target): string => [Bucket, ...Key.split('/')].map(encodeURIComponent).join('/');

/** S3 changes an object's class by copying it onto itself. No byte passes through this process. */
export async function changeClass(s3: S3, target: Target, to: StorageClass, abortSignal?: AbortSignal): Promise<void> {
  const found = await head(s3, target, abortSignal);
  if (!found) throw objectNotFound(target.Bucket, target.Key);
  const copy = { ...target, StorageClass: CLASSES[to] };
  if ((found.StorageClass ?? CLASSES.Standard) === copy.StorageClass) return;
  try {
    if (found.ContentLength! > PART_BYTES) await copyInParts(s3, copy, found, abortSignal);
    else await s3.copyObject({ ...copy, CopySource: sourceOf(target) }, { abortSignal });
  } catch (error) {
    // Ceph's word for a class that it was not set up with.
    if (nameOf(error) === 'InvalidArgument') throw Object.assign(error as Error, { name: 'InvalidStorageClass' });
    if (nameOf(error) === 'InvalidObjectState' && !found.Restore) {
      await s3.restoreObject({ ...target, RestoreRequest: RESTORE }, { abortSignal });
    }
    throw error;
  }
}

async function copyInParts(s3: S3, copy: Copy, found: HeadObjectOutput, abortSignal?: AbortSignal): Promise<void> {
  const { ContentLength: size = 0, ContentType, Metadata } = found;
  const { UploadId } = await s3.createMultipartUpload({ ...copy, ContentType, Metadata }, { abortSignal });
  const upload = { ...copy, UploadId };
  try {
    const step = Math.max(PART_BYTES, Math.ceil(size / MAX_PARTS));
    const Parts: CompletedPart[] = [];
    for (let start = 0; start < size; start += step) {
      const PartNumber = Parts.length + 1;
      const CopySourceRange = `bytes=${start}-${Math.min(size, start + step) - 1}`;
      const request = { ...upload, PartNumber, CopySource: sourceOf(copy), CopySourceRange };
      Parts.push({ PartNumber, ETag: (await s3.uploadPartCopy(request, { abortSignal })).CopyPartResult?.ETag });
    }
    await s3.completeMultipartUpload({ ...upload, MultipartUpload: { Parts } }, { abortSignal });
  } catch (error) {
    await succeeds(s3.abortMultipartUpload(upload, { abortSignal: AbortSignal.timeout(ABORT_TIMEOUT_MS) }));
    throw error;
  }
}
