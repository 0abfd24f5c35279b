import { TICKS_PER_MS, type Packet, type TrackSet } from '@eddycast/media';
import { PACKET_SIZE } from '../format.js';
import { MAX_FILLED_GAP, MAX_PCR_INTERVAL, planMedia, type Burst } from './plan.js';
import { clockPid, PID, programTables } from './tables.js';
import { TsWriter, type Counters } from './writer.js';

/** Receivers expect the tables twice a second (ETSI TR 101 290 5.2.1). */
const TABLE_INTERVAL = 250 * TICKS_PER_MS;

/** Writes one unbroken MPEG-TS stream, a few packets at a time and with no padding. */
export class LiveTsMuxer {
  readonly #counters: Counters = { video: 0, audio: 0 };
  #tables: { tracks: TrackSet; bytes: Uint8Array } | undefined;
  #tableCounter = 0;
  #tablesAt = -Infinity;
  /** The time of the last PCR. */
  #clock = -Infinity;

  /**
   * The bytes of the next packets. A reader can start at any result whose first packet is a key frame of the video.
   *
   * @throws As `muxTs` does.
   */
  mux(tracks: TrackSet, packets: readonly Packet[]): Uint8Array<ArrayBuffer> {
    const bursts = this.#keepClock(planMedia(tracks, packets), clockPid(tracks));
    const time = bursts[0]?.time;
    if (time === undefined) return new Uint8Array();
    const due =
      this.#tables?.tracks !== tracks ||
      Math.abs(time - this.#tablesAt) >= TABLE_INTERVAL ||
      bursts.some(({ pid, pes }) => pid === PID.video && pes?.key);
    if (this.#tables?.tracks !== tracks) this.#tables = { tracks, bytes: programTables(tracks) };

    const size = bursts.reduce((sum, burst) => sum + burst.packets * PACKET_SIZE, due ? this.#tables.bytes.length : 0);
    const output = new Uint8Array(size);
    const writer = new TsWriter(output, this.#counters);
    if (due) {
      writer.tables(this.#tables.bytes, this.#tableCounter);
      this.#tableCounter = (this.#tableCounter + 1) & 15;
      this.#tablesAt = time;
    }
    for (const burst of bursts) writer.burst(burst);
    writer.drain();
    return output;
  }

  /** Adds PCRs where frames are too far apart. Audio that ran ahead of a picture does not make the clock step back. */
  #keepClock(bursts: readonly Burst[], pid: number): Burst[] {
    const kept: Burst[] = [];
    for (const burst of bursts) {
      if (Math.abs(burst.time - this.#clock) > MAX_FILLED_GAP) this.#clock = burst.time;
      while (burst.time - this.#clock > MAX_PCR_INTERVAL) {
        kept.push({ pid, time: (this.#clock += MAX_PCR_INTERVAL), hasPcr: true, pes: undefined, packets: 1 });
      }
      if (burst.hasPcr) this.#clock = Math.max(this.#clock, burst.time);
      kept.push(burst.hasPcr ? { ...burst, time: this.#clock } : burst);
    }
    return kept;
  }
}
