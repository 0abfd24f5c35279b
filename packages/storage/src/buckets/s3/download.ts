import type { GetObjectCommandOutput, GetObjectRequest, S3 } from '@aws-sdk/client-s3';
import { objectNotFound } from '../bucket.js';
import type { Connection } from './connection.js';
import { nameOf, statusOf } from './errors.js';
import type { Target } from './upload.js';

/** The bytes of an object from `start`, up to `end` or its own end. */
export async function* download(
  connection: Connection,
  target: Target,
  start: number,
  end: number,
): AsyncIterable<Uint8Array> {
  let IfMatch: string | undefined;
  // To the store, a slow reader looks like a dead one. So a download that breaks after some progress carries on.
  for (let position = start; position < end;) {
    const from = position;
    const Range = from === 0 && end === Infinity ? undefined : `bytes=${from}-${end === Infinity ? '' : end - 1}`;
    const answer = await connection.call(target.Bucket, (s3) => get(s3, { ...target, Range, IfMatch }));
    if (!answer) return;
    IfMatch = answer.ETag;
    // OSS answers a range that passes the end with the whole object.
    let skip = answer.ContentRange ? 0 : from;
    try {
      for await (const chunk of answer.Body as AsyncIterable<Uint8Array>) {
        const wanted = chunk.subarray(skip, skip + (end - position));
        skip = Math.max(0, skip - chunk.length);
        position += wanted.length;
        if (wanted.length > 0) yield wanted;
      }
      return;
    } catch (error) {
      if (position === from) throw connection.error(target.Bucket, error);
    }
  }
}

/** Undefined if the range starts past the end. */
async function get(s3: S3, request: GetObjectRequest & Target): Promise<GetObjectCommandOutput | undefined> {
  try {
    return await s3.getObject(request);
  } catch (error) {
    if (statusOf(error) === 416) return undefined;
    throw nameOf(error) === 'NoSuchKey' ? objectNotFound(request.Bucket, request.Key) : error;
  }
}
