import { setImmediate } from 'node:timers/promises';
import { Splicer, type Span, type Splice } from '@eddycast/cmaf';
import { EddycastError } from '@eddycast/media';
import type { SegmentLog, StoredSegment } from '@eddycast/storage';
import { batches } from './batches.js';
import { fileBytes, type ComposedFile, type Placed } from './composed-file.js';
import { describeChange, findCodecChanges, FORMATS, type FileFormat } from './formats.js';

const UNREADABLE = ['SEGMENT_LOST', 'INVALID_MP4'];

function passOver(error: unknown): undefined {
  if (error instanceof EddycastError && UNREADABLE.includes(error.code)) return undefined;
  throw error;
}

/** As `composeFile`. An MP4 may also be `cut` to a span of the segments' media time. */
export async function layOut(
  format: FileFormat,
  log: SegmentLog,
  segments: readonly StoredSegment[],
  { signal, cut }: { signal?: AbortSignal; cut?: Span },
): Promise<ComposedFile & { readonly header: readonly Uint8Array[] }> {
  const { name, contentType, Layout, refused } = FORMATS[format];
  const stored = segments.filter(({ gap }) => !gap);
  for (const { tracks } of stored) {
    const codec = tracks.video && refused[tracks.video.codec];
    if (codec) throw new EddycastError('UNSUPPORTED_CODEC', `${name} files cannot hold ${codec}. Use MP4 or M3U8`);
  }
  const [change] = findCodecChanges(format, segments);
  if (change) {
    const place = `At segment ${segments[change.index]!.sequence}`;
    throw new EddycastError('CODEC_CHANGE', `${place} ${describeChange(change)}, which one ${name} file cannot hold`);
  }

  const splicer = new Splicer(stored, cut);
  const layout = new Layout();
  const placed: Placed[] = [];
  let mediaSize = 0;
  for (const batch of batches(stored, ({ object }) => object?.headSize ?? 0)) {
    // A store may answer from memory, which would never let the event loop turn.
    await setImmediate();
    signal?.throwIfAborted();
    const heads = await Promise.all(batch.map((segment) => log.readHead(segment).catch(passOver)));
    for (const [n, segment] of batch.entries()) {
      const splice = trySplice(splicer, segment, heads[n]);
      if (!splice?.samples.length) continue;
      const stretch = layout.add(splice.samples);
      placed.push({ segment, start: mediaSize, stretch, samples: splice.again });
      mediaSize += stretch.size;
    }
  }
  const { header, duration } = layout.finish(splicer.shown);
  return { duration, contentType, header, ...fileBytes(log, header, placed, signal) };
}

function trySplice(splicer: Splicer, segment: StoredSegment, head: Uint8Array | undefined): Splice | undefined {
  try {
    return head && splicer.add(segment, head);
  } catch (error) {
    return passOver(error);
  }
}
