import { posix } from 'node:path';
import { writeMediaPlaylist } from '@eddycast/hls';
import { TICKS_PER_SECOND } from '@eddycast/media';
import type { Buckets } from '@eddycast/storage';
import type { SliceRow } from './tables.js';

export const PLAYLIST_TYPE = 'application/vnd.apple.mpegurl';

type Listed = Pick<SliceRow, 'first_sequence' | 'last_sequence' | 'discontinuity' | 'wall_start' | 'duration'>;

/** The URIs of a slice and of its CMAF header. `offset` is where it starts in the playlist, in ticks. */
export type SliceUris<Slice = SliceRow> = (slice: Slice, offset: number) => { media: string; init?: string };

/** A VOD playlist, with a discontinuity wherever a slice does not go on from the one before it. */
export function writePlaylist<Slice extends Listed>(slices: readonly Slice[], urisOf: SliceUris<Slice>): Uint8Array {
  let [breaks, offset, longest] = [0, 0, 0];
  const segments = slices.map((slice, i) => {
    const before = slices[i - 1];
    const joins = before?.discontinuity === slice.discontinuity && before.last_sequence + 1 === slice.first_sequence;
    if (before && !joins) breaks++;
    const uris = urisOf(slice, offset);
    offset += slice.duration;
    longest = Math.max(longest, slice.duration);
    return { duration: slice.duration, wallStart: slice.wall_start, breaks, ...uris };
  });
  return writeMediaPlaylist({
    state: 'vod',
    targetDuration: Math.max(1, Math.round(longest / TICKS_PER_SECOND)),
    segments,
    discontinuity: (segment) => segment.breaks,
    uris: {
      segment: (out, { media }) => out.text(media),
      init: segments[0]?.init === undefined ? undefined : ({ init }) => init,
    },
  });
}

/** The URIs in a stored playlist. They are relative within a bucket, so that it can be moved or served as it is. */
export function storedUris(buckets: Buckets, playlist: { bucket: string; key: string }): SliceUris {
  const folder = posix.dirname(`/${playlist.key}`);
  const uriOf = (bucket: string, key: string): string =>
    bucket === playlist.bucket
      ? // Players that read files do not undo escapes, so only what would break a URI is escaped.
        posix.relative(folder, `/${key}`).replace(/[%?#:"\s]/g, encodeURIComponent)
      : buckets.open(bucket).url(key);
  return ({ bucket, key, init_key: init }) => ({
    media: uriOf(bucket, key),
    init: init ? uriOf(bucket, init) : undefined,
  });
}
