import { FlvTagEncoder } from '@eddycast/flv';
import { TICKS_PER_MS, type Packet, type StreamSink, type TrackSet } from '@eddycast/media';
import type { Wire } from './outlet.js';

/** A place where a viewer can start: a key frame, or any frame of a stream with no video. */
export interface Entry {
  /** The metadata and sequence headers that are in force there, for a viewer who has skipped. */
  readonly headers: Uint8Array;
  /** The same for a newcomer, after the wire's head. */
  readonly opening: Uint8Array;
}

/** Some of a stream, ready to be written to any number of viewers. */
export interface Run {
  readonly bytes: Uint8Array;
  /** Present if the run starts at one. */
  readonly entry: Entry | undefined;
}

const SCRIPT_TAG = 18;

/**
 * Collects a stream, and turns it into runs. Times count from the first packet. They are the same for all viewers, so
 * a later viewer's do not start at 0.
 */
export class RunCutter implements StreamSink {
  readonly #wire: Wire;
  readonly #encoder: FlvTagEncoder;
  #waiting: (Packet | TrackSet)[] = [];
  #pieces: Uint8Array[] = [];
  #tracks: TrackSet = {};
  #zero: number | undefined;

  constructor(wire: Wire) {
    this.#wire = wire;
    this.#encoder = encoderInto(wire, (piece) => this.#pieces.push(piece));
  }

  tracks(tracks: TrackSet): void {
    this.#waiting.push(tracks);
  }

  packet(packet: Packet): void {
    this.#waiting.push(packet);
  }

  /** All that has come since the last call, cut before each entry. */
  take(): Run[] {
    const runs: Run[] = [];
    let entry: Entry | undefined;
    const cut = (): void => {
      if (this.#pieces.length > 0) runs.push({ bytes: this.#wire.frame(this.#pieces), entry });
      this.#pieces = [];
    };
    const items = this.#waiting;
    this.#waiting = [];
    for (const item of items) {
      if (!('track' in item)) {
        this.#encoder.tracks((this.#tracks = item));
        continue;
      }
      this.#zero ??= items.reduce((least, each) => ('dts' in each ? Math.min(least, each.dts) : least), Infinity);
      // Audio may trail the picture that the count began at. FLV has no negative times.
      if (item.dts < this.#zero && item.track.kind === 'audio') continue;
      const dts = Math.max(0, item.dts - this.#zero);
      if (this.#tracks.video ? item.key && item.track.kind === 'video' : !entry) {
        cut();
        entry = this.#entryAt(dts);
      }
      this.#encoder.packet({ ...item, dts, pts: dts + item.pts - item.dts });
    }
    cut();
    return runs;
  }

  #entryAt(dts: number): Entry {
    const wire = this.#wire;
    const pieces: Uint8Array[] = [];
    encoderInto(wire, (piece) => pieces.push(piece), Math.round(dts / TICKS_PER_MS) >>> 0).tracks(this.#tracks);
    const headers = wire.frame(pieces);
    return { headers, opening: wire.head ? wire.frame([wire.head(this.#tracks), ...pieces]) : headers };
  }
}

/** Metadata is always stamped 0: with any other time, ffmpeg takes it for a subtitle track. */
function encoderInto(wire: Wire, take: (piece: Uint8Array) => void, at?: number): FlvTagEncoder {
  return new FlvTagEncoder(({ type, timestamp, data }) =>
    take(wire.encode({ type, data, timestamp: type === SCRIPT_TAG ? 0 : (at ?? timestamp) })),
  );
}
