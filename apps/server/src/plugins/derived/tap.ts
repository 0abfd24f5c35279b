import type { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import type { DemuxSink } from '@eddycast/media';
import { TsDemuxer } from '@eddycast/mpegts';

/** An ffmpeg that writes this much between two sips could fill its pipe, so it is read without rests. */
const BUSY_BYTES = 48 << 10;

/** Reads one of ffmpeg's outputs in sips. Waking up for each frame costs far more than the bytes do. */
export class Tap {
  /** Resolves when all is read, and rejects as `exited` does. */
  readonly drained: Promise<void>;
  readonly #pipe: Readable;
  #sinceSip = 0;
  #open = false;

  constructor(pipe: Readable, sink: DemuxSink, exited: Promise<void>, signal: AbortSignal) {
    const demuxer = new TsDemuxer(sink);
    this.#pipe = pipe;
    pipe.on('data', (chunk: Buffer) => {
      if ((this.#sinceSip += chunk.length) >= BUSY_BYTES) pipe.resume();
      try {
        if (!signal.aborted) demuxer.push(chunk);
      } catch (error) {
        pipe.destroy(error as Error);
      }
    });
    // A crash leaves half a picture behind, so only success flushes.
    const ending = exited.finally(() => this.open());
    this.drained = Promise.all([finished(pipe, { writable: false }), ending]).then(() => demuxer.flush());
  }

  /** Takes what is waiting, and rests until the next call. */
  sip(): void {
    const wasBusy = this.#sinceSip >= BUSY_BYTES;
    this.#sinceSip = 0;
    this.#pipe.resume();
    setImmediate(() => this.#open || wasBusy || this.#sinceSip >= BUSY_BYTES || this.#pipe.pause());
  }

  /** Reads without rests from now on. */
  open(): void {
    this.#open = true;
    this.#pipe.resume();
  }
}
