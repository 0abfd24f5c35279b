import { readInit } from '@eddycast/cmaf';
import { EddycastError, TICKS_PER_SECOND, VideoFramer, type Packet, type Track } from '@eddycast/media';

interface Box {
  readonly type: string;
  /** Where its header begins, in its parent's body. */
  readonly start: number;
  readonly body: Buffer;
}

/** What the header says of a track. */
interface Lane {
  readonly track: Track;
  readonly framer: VideoFramer | undefined;
  readonly timescale: number;
  /** What the edit list adds to every time, in ticks. */
  readonly shift: number;
  readonly duration: number;
  readonly size: number;
}

// Flags of ISO 14496-12 8.8.7 and 8.8.8.
const TFHD = { base: 1, description: 2, duration: 8, size: 0x10, baseIsMoof: 0x20000 };
const TRUN = { offset: 1, firstFlags: 4, duration: 0x100, size: 0x200, flags: 0x400, composition: 0x800 };

/** Far more than a minute of any real stream has. */
const MAX_SAMPLES = 100_000;

const damaged = (reason: string): EddycastError => new EddycastError('INVALID_MP4', `The MP4 is damaged: ${reason}`);

function all(parent: Buffer, wanted: string): Box[] {
  const found: Box[] = [];
  for (let start = 0; start + 8 <= parent.length;) {
    const short = parent.readUInt32BE(start);
    const header = short === 1 ? 16 : 8;
    const size = short === 1 ? Number(parent.readBigUInt64BE(start + 8)) : short || parent.length - start;
    if (size < header || start + size > parent.length) throw damaged('a box is cut short');
    const type = parent.toString('latin1', start + 4, start + 8);
    if (type === wanted) found.push({ type, start, body: parent.subarray(start + header, start + size) });
    start += size;
  }
  return found;
}

function child(parent: Buffer, type: string): Buffer {
  const [box] = all(parent, type);
  if (!box) throw damaged(`there is no ${type}`);
  return box.body;
}

/** Reads the fields of a full box in turn. `wide` has 64 bits in version 1. */
function fieldsOf(
  body: Buffer,
): { flags: number } & Record<'u32' | 'i32' | 'i64' | 'wide' | 'signedWide', () => number> {
  let at = 4;
  const flags = body.readUIntBE(1, 3);
  const u32 = (): number => body.readUInt32BE((at += 4) - 4);
  const i32 = (): number => u32() | 0;
  const i64 = (): number => i32() * 2 ** 32 + u32();
  return { flags, u32, i32, i64, wide: body[0] === 1 ? i64 : u32, signedWide: body[0] === 1 ? i64 : i32 };
}

/** The field after the two dates: the timescale of an `mvhd` or `mdhd`, or the id of a `tkhd`. */
const afterDates = (body: Buffer): number => body.readUInt32BE(body[0] === 1 ? 20 : 12);

/** ISO 14496-12 8.6.6: an empty edit delays the track, and the first real one says where its media starts. */
function editShift(trak: Buffer, movieScale: number, timescale: number): number {
  const [edts] = all(trak, 'edts');
  if (!edts) return 0;
  const elst = fieldsOf(child(edts.body, 'elst'));
  let seconds = 0;
  for (let count = elst.u32(); count > 0; count--, elst.u32()) {
    const [length, mediaTime] = [elst.wide(), elst.signedWide()];
    seconds += mediaTime < 0 ? length / movieScale : -mediaTime / timescale;
    if (mediaTime >= 0) break;
  }
  return Math.round(seconds * TICKS_PER_SECOND);
}

/** A read past the end of a box is the source's fault. */
function checked<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof RangeError ? damaged('a box is cut short') : error;
  }
}

/** Reads the media segments of fragmented MP4, however their tables are laid out. */
export class FragmentReader {
  readonly #lanes = new Map<number, Lane>();

  /** @throws `INVALID_MP4` or `UNSUPPORTED_CODEC`. */
  constructor(header: Buffer) {
    const tracks = readInit(header);
    checked(() => {
      const moov = child(header, 'moov');
      for (const { body: trak } of all(moov, 'trak')) {
        const mdia = child(trak, 'mdia');
        const track = child(mdia, 'hdlr').toString('latin1', 8, 12) === 'vide' ? tracks.video : tracks.audio;
        const id = afterDates(child(trak, 'tkhd'));
        const timescale = afterDates(child(mdia, 'mdhd'));
        const trex = all(child(moov, 'mvex'), 'trex').find(({ body }) => body.readUInt32BE(4) === id)?.body;
        if (!track || !trex || timescale === 0) throw damaged('a track is not described in full');
        const framer = track.kind === 'video' ? new VideoFramer(track.codec) : undefined;
        framer?.configure(track.config);
        const shift = editShift(trak, afterDates(child(moov, 'mvhd')) || 1, timescale);
        const defaults = { duration: trex.readUInt32BE(12), size: trex.readUInt32BE(16) };
        this.#lanes.set(id, { track, framer, timescale, shift, ...defaults });
      }
    });
  }

  /** A segment's packets, whose data are views of it. @throws `INVALID_MP4`. */
  read(segment: Buffer): Packet[] {
    const packets: Packet[] = [];
    checked(() => {
      const budget = { samples: MAX_SAMPLES };
      for (const moof of all(segment, 'moof')) {
        let end = moof.start;
        for (const { body } of all(moof.body, 'traf')) end = this.#readTraf(segment, moof, body, end, packets, budget);
      }
    });
    return packets;
  }

  /** Gives the end of its data, where that of the next may start. */
  #readTraf(file: Buffer, moof: Box, traf: Buffer, after: number, out: Packet[], budget: { samples: number }): number {
    const tfhd = fieldsOf(child(traf, 'tfhd'));
    const lane = this.#lanes.get(tfhd.u32());
    if (!lane) throw damaged('a fragment is of no known track');
    const base = tfhd.flags & TFHD.base ? tfhd.i64() : tfhd.flags & TFHD.baseIsMoof ? moof.start : after;
    if (tfhd.flags & TFHD.description) tfhd.u32();
    const usualDuration = tfhd.flags & TFHD.duration ? tfhd.u32() : lane.duration;
    const usualSize = tfhd.flags & TFHD.size ? tfhd.u32() : lane.size;
    const ticks = (time: number): number => Math.round((time / lane.timescale) * TICKS_PER_SECOND) + lane.shift;

    let time = fieldsOf(child(traf, 'tfdt')).wide();
    let at = base;
    for (const { body } of all(traf, 'trun')) {
      const { flags, u32, i32 } = fieldsOf(body);
      const count = u32();
      if ((budget.samples -= count) < 0) throw damaged(`a segment has over ${MAX_SAMPLES} samples`);
      if (flags & TRUN.offset) at = base + i32();
      if (flags & TRUN.firstFlags) u32();
      for (let i = 0; i < count; i++) {
        const duration = flags & TRUN.duration ? u32() : usualDuration;
        const size = flags & TRUN.size ? u32() : usualSize;
        if (flags & TRUN.flags) u32();
        const [dts, pts] = [ticks(time), ticks(time + (flags & TRUN.composition ? i32() : 0))];
        if (at < 0 || at + size > file.length) throw damaged('a sample is out of place');
        const data = new Uint8Array(file.buffer, file.byteOffset + at, size);
        // The pictures themselves say which are key frames.
        const packet = lane.framer
          ? lane.framer.frame(data, dts, pts, true)
          : { track: lane.track, dts, pts, duration: ticks(time + duration) - dts, key: true, data };
        if (packet && size > 0) out.push(packet);
        time += duration;
        at += size;
      }
    }
    return at;
  }
}
