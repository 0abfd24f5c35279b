import { unescape } from 'node:querystring';
import { EddycastError } from '@eddycast/media';
import type { Buckets } from '@eddycast/storage';
import type { ServerContext } from '../../../core/plugin.js';
import { findRecorded } from '../../recording/bucket/route.js';
import { bucketOf, type Place } from './names.js';

const withoutQuery = ({ protocol, host, pathname }: URL): string => unescape(`${protocol}//${host}${pathname}`);

function liesAt(buckets: Buckets, { bucket, key }: Place, url: URL): boolean {
  try {
    return withoutQuery(new URL(buckets.open(bucket).url(key))) === withoutQuery(url);
  } catch {
    return false;
  }
}

/** The object of the server's own buckets that a URL names. Nothing is fetched. Throws `NOT_FOUND`. */
export async function locate(server: ServerContext, text: string): Promise<Place> {
  const url = URL.canParse(text) && new URL(text);
  if (url) {
    const recorded = await findRecorded(server, url.pathname);
    if (recorded) return { bucket: recorded.bucket, key: recorded.key };

    const names = unescape(url.pathname).slice(1).split('/');
    const key = names.join('/');
    if (/^(oss|s3):$/.test(url.protocol)) return { bucket: url.host, key };
    // What programs make of a recording's OssBucket, OssEndpoint and OssObject.
    if (bucketOf(url.host) !== url.host) return { bucket: bucketOf(url.host), key };

    const readings = names.map((bucket, i) => ({ bucket, key: names.slice(i + 1).join('/') }));
    const found = [{ bucket: url.host.split('.')[0]!, key }, ...readings].find((place) =>
      liesAt(server.buckets, place, url),
    );
    if (found) return found;
  }
  const remedy = 'Give oss://BUCKET/KEY or a RecordUrl, or upload the file';
  throw new EddycastError('NOT_FOUND', `The URL names nothing in this server's buckets. ${remedy}`);
}
