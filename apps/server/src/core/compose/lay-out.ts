import { setImmediate } from 'node:timers/promises';
import { Splicer, type Mp4Stretch, type Span, type Splice } from '@eddycast/cmaf';
import { EddycastError } from '@eddycast/media';
import type { SegmentLog, StoredSegment } from '@eddycast/storage';
import { describeChange, findCodecChanges, FORMATS, type FileFormat } from './formats.js';
import { readAhead } from './read-ahead.js';

/** A whole file that is laid out, and whose media is read as its bytes are asked for. */
export interface ComposedFile {
  readonly size: number;
  /** In seconds. */
  readonly duration: number;
  readonly contentType: string;
  /**
   * The file, or a range of it that stops before `end`. It may be called many times, and at once.
   * The chunks must not be written to. Throws `SEGMENT_LOST` on reaching media that is missing or damaged.
   */
  bytes(range?: { start: number; end: number }): AsyncIterable<Uint8Array>;
}

/** A segment's place in the file's media. */
interface Placed {
  readonly segment: StoredSegment;
  readonly start: number;
  readonly stretch: Mp4Stretch;
  readonly samples: Splice['again'];
}

/** Node has four threads for files, and live streams need theirs. */
const READ_AHEAD = { heads: 2, files: 1 };
/** A store may answer from memory, which would never let the event loop turn. */
const SEGMENTS_PER_TURN = 16;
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
  const { name, contentType, Layout } = FORMATS[format];
  const [change] = findCodecChanges(format, segments);
  if (change) {
    const place = `At segment ${segments[change.index]!.sequence}`;
    throw new EddycastError('CODEC_CHANGE', `${place} ${describeChange(change)}, which one ${name} file cannot hold`);
  }

  const stored = segments.filter(({ gap }) => !gap);
  const splicer = new Splicer(stored, cut);
  const layout = new Layout();
  const placed: Placed[] = [];
  let mediaSize = 0;
  let count = 0;
  const heads = readAhead(stored, READ_AHEAD.heads, (segment) => log.readHead(segment).catch(passOver));
  for await (const [segment, head] of heads) {
    if (++count % SEGMENTS_PER_TURN === 0) await setImmediate();
    signal?.throwIfAborted();
    let splice: Splice | undefined;
    try {
      splice = head && splicer.add(segment, head);
    } catch (error) {
      passOver(error);
    }
    if (!splice?.samples.length) continue;
    const stretch = layout.add(splice.samples);
    placed.push({ segment, start: mediaSize, stretch, samples: splice.again });
    mediaSize += stretch.size;
  }

  const { header, duration } = layout.finish(splicer.shown);
  const headerSize = header.reduce((sum, piece) => sum + piece.length, 0);
  const size = headerSize + mediaSize;

  async function* bytes({ start, end } = { start: 0, end: size }): AsyncGenerator<Uint8Array> {
    if (!Number.isInteger(start) || !Number.isInteger(end) || start < 0 || end < start) {
      throw new EddycastError(
        'INVALID_ARGUMENT',
        `Expected whole bytes with 0 <= start <= end, not ${start} to ${end}`,
      );
    }
    yield* within(header, start, end);
    const [from, to] = [start - headerSize, end - headerSize];
    const wanted = placed.filter((place) => place.start < to && place.start + place.stretch.size > from);
    let read = 0;
    for await (const [place, file] of readAhead(wanted, READ_AHEAD.files, ({ segment }) => log.readFile(segment))) {
      if (++read % SEGMENTS_PER_TURN === 0) await setImmediate();
      signal?.throwIfAborted();
      yield* within(place.stretch.write(place.samples(file), file), from - place.start, to - place.start);
    }
  }
  return { size, duration, contentType, header, bytes };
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
