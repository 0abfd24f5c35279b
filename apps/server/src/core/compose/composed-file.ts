import { setImmediate } from 'node:timers/promises';
import type { Mp4Stretch, Splice } from '@eddycast/cmaf';
import { EddycastError } from '@eddycast/media';
import type { SegmentLog, StoredSegment } from '@eddycast/storage';
import { batches } from './batches.js';

/** A whole file that is laid out, and whose media is read as its bytes are asked for. */
export interface ComposedFile {
  readonly size: number;
  /** In seconds. */
  readonly duration: number;
  readonly contentType: string;
  /**
   * The file, or a range of it that stops before `end`. It may be called many times, and at once. The chunks must
   * not be written to. Throws `SEGMENT_LOST` on reaching media that is missing or damaged.
   *
   * With `reuse`, a chunk lasts only until the next is asked for, which costs far less CPU. That suits a bucket's
   * `create`, and does not suit a Node stream.
   */
  bytes(range?: { start: number; end: number }, options?: { reuse?: boolean }): AsyncIterable<Uint8Array>;
}

/** A segment's place in the file's media. */
export interface Placed {
  readonly segment: StoredSegment;
  readonly start: number;
  readonly stretch: Mp4Stretch;
  readonly samples: Splice['again'];
}

const SMALL_SEGMENT = 128 << 10;

const sum = (sizes: number[]): number => sizes.reduce((total, size) => total + size, 0);

/** A header, and then the media of segments. */
export function fileBytes(
  log: SegmentLog,
  header: readonly Uint8Array[],
  placed: readonly Placed[],
  signal: AbortSignal | undefined,
): Pick<ComposedFile, 'size' | 'bytes'> {
  const headerSize = sum(header.map(({ length }) => length));
  const size = headerSize + sum(placed.map(({ stretch }) => stretch.size));

  async function* bytes({ start, end } = { start: 0, end: size }, { reuse = false } = {}): AsyncGenerator<Uint8Array> {
    if (!Number.isInteger(start) || !Number.isInteger(end) || start < 0 || end < start) {
      throw new EddycastError(
        'INVALID_ARGUMENT',
        `Expected whole bytes with 0 <= start <= end, not ${start} to ${end}`,
      );
    }
    yield* within(header, start, end);
    const [from, to] = [start - headerSize, end - headerSize];
    const wanted = placed.filter((place) => place.start < to && place.start + place.stretch.size > from);
    let memory = Buffer.alloc(0);
    for (const batch of batches(wanted, ({ segment }) => segment.size)) {
      // A store may answer from memory, which would never let the event loop turn.
      await setImmediate();
      signal?.throwIfAborted();
      const needed = sum(batch.map(({ segment }) => segment.size));
      if (!reuse || memory.length < needed) memory = Buffer.allocUnsafeSlow(reuse ? 2 * needed : needed);
      const chunks = await readMedia(log, batch, memory);
      yield* within(chunks, from - batch[0]!.start, to - batch[0]!.start);
    }
  }
  return { size, bytes };
}

async function readMedia(log: SegmentLog, batch: readonly Placed[], memory: Uint8Array): Promise<Uint8Array[]> {
  let at = 0;
  const reads = batch.map(({ segment }) => log.readFile(segment, memory.subarray(at, (at += segment.size))));
  const files = await Promise.all(reads);
  const chunks = batch.flatMap(({ stretch, samples }, n) => {
    const [file, { offset, size }] = [files[n]!, stretch];
    return offset === undefined ? stretch.write(samples(file), file) : file.subarray(offset, offset + size);
  });
  // Copying small segments costs less than writing each.
  return at / batch.length < SMALL_SEGMENT ? [Buffer.concat(chunks)] : chunks;
}

/** The part of some chunks from one offset to another. */
function* within(chunks: readonly Uint8Array[], start: number, end: number): Generator<Uint8Array> {
  let at = 0;
  for (const chunk of chunks) {
    const [from, to] = [Math.max(0, start - at), Math.min(chunk.length, end - at)];
    if (from < to) yield chunk.subarray(from, to);
    at += chunk.length;
  }
}
