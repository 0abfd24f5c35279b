import { EddycastError, sameTrack, TICKS_PER_SECOND, type Packet, type Track } from '@eddycast/media';
import { muxTs, TS_TIME_OFFSET, TsDemuxer } from '@eddycast/mpegts';
import type { FfmpegProcess, NativeFfmpeg } from '@eddycast/transcode';

/** ffmpeg is not to wait for more than it must, on the way in or out. */
const INPUT = ['-copyts', '-f', 'mpegts', '-probesize', '16384', '-analyzeduration', '1', '-i', 'pipe:0'];
const OUTPUT = [
  '-f',
  'mpegts',
  '-mpegts_copyts',
  '1',
  '-muxdelay',
  '0',
  '-pes_payload_size',
  '0',
  '-flush_packets',
  '1',
];
/** Gaps are filled with silence, so that the sound keeps its place beside the pictures. */
const SOUND = ['-map', '0:a:0', '-af', 'aresample=48000:async=1:min_hard_comp=0.015', '-ac', '2', '-b:a', '128k'];

/** A fresh ffmpeg takes over after a longer gap, and before the 33-bit times of MPEG-TS wrap. */
const MAX_TICKS = { gap: 5 * TICKS_PER_SECOND, run: 24 * 3600 * TICKS_PER_SECOND };
const MAX_BACKLOG_BYTES = 4 << 20;
const RETRY_MS = 2000;
const FLUSH_MS = 3000;

interface Run {
  readonly child: FfmpegProcess;
  readonly track: Track;
  /** The time of its first packet, which it sees as 0. */
  readonly zero: number;
  readonly finished: Promise<void>;
  parts: number;
  last: number;
}

export interface Conversion {
  readonly ffmpeg: NativeFfmpeg;
  readonly to: 'aac' | 'opus';
  /** Gets the new frames, on the timeline of the old. */
  readonly onPacket: (packet: Packet) => void;
  /** Told of the first of a series of failures. The conversion is tried again every few seconds. */
  readonly onError: (error: Error) => void;
}

/** Converts live sound as it comes, in an ffmpeg of its own. */
export class AudioConverter {
  readonly #conversion: Conversion;
  #run: Run | undefined;
  #retryAt = 0;
  #failing = false;
  #lastOut = -Infinity;
  #ended = false;

  constructor(conversion: Conversion) {
    this.#conversion = conversion;
  }

  push(packet: Packet): void {
    const { track, dts } = packet;
    if (this.#ended || track.kind !== 'audio' || performance.now() < this.#retryAt) return;
    try {
      const old = this.#run;
      const goesOn =
        old &&
        sameTrack(old.track, track) &&
        Math.abs(dts - old.last) < MAX_TICKS.gap &&
        dts - old.zero < MAX_TICKS.run;
      if (!goesOn) void this.#flush();
      const run = (this.#run ??= this.#start(packet));
      if (run.child.stdin.writableLength > MAX_BACKLOG_BYTES) {
        throw new EddycastError('FFMPEG_FAILED', 'ffmpeg does not keep up');
      }
      const time = Math.max(0, (run.last = dts) - run.zero);
      const packets = [{ ...packet, dts: time, pts: time }];
      run.child.stdin.write(muxTs({ tracks: { audio: track }, parts: [{ index: run.parts++, packets }] }));
    } catch (error) {
      this.#fail(error as Error);
    }
  }

  /** Resolves when the last of the sound has been passed on. */
  end(): Promise<void> {
    this.#ended = true;
    return this.#flush();
  }

  async #flush(): Promise<void> {
    const run = this.#run;
    if (!run) return;
    this.#run = undefined;
    run.child.stdin.end();
    const timer = setTimeout(() => run.child.kill(), FLUSH_MS);
    await run.finished;
    clearTimeout(timer);
  }

  #start({ track, dts: zero }: Packet): Run {
    const { ffmpeg, to } = this.#conversion;
    const opus = ffmpeg.encoders.has('libopus') ? ['libopus'] : ['opus', '-strict', 'experimental'];
    const encoder = to === 'opus' ? opus : ['aac', '-aac_coder', 'fast'];
    const child = ffmpeg.start([...INPUT, ...SOUND, '-c:a', ...encoder, ...OUTPUT, 'pipe:1']);
    const read = async (): Promise<void> => {
      const demuxer = new TsDemuxer({ announce() {}, packet: (packet) => this.#pass(packet, zero) });
      for await (const chunk of child.stdout) demuxer.push(chunk as Buffer);
      await child.exited;
      demuxer.flush();
      throw new EddycastError('FFMPEG_FAILED', 'ffmpeg ended by itself');
    };
    // The end of a run that has been replaced or flushed is no failure.
    const finished = read().catch((error: Error) => (this.#run?.child === child ? this.#fail(error) : child.kill()));
    return { child, track, zero, finished, parts: 0, last: zero };
  }

  #pass(packet: Packet, zero: number): void {
    const time = packet.pts - TS_TIME_OFFSET + zero;
    // One run's last frames and the next one's first may overlap.
    if (time <= this.#lastOut && time > this.#lastOut - TICKS_PER_SECOND) return;
    [this.#lastOut, this.#failing] = [time, false];
    // A copy, since the demuxer's data is a view of a large block.
    this.#conversion.onPacket({ ...packet, dts: time, pts: time, data: new Uint8Array(packet.data) });
  }

  #fail(error: Error): void {
    this.#run?.child.kill();
    this.#run = undefined;
    this.#retryAt = performance.now() + RETRY_MS;
    if (!this.#failing) this.#conversion.onError(error);
    this.#failing = true;
  }
}
