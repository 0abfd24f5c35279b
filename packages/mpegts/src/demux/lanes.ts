import { EddycastError, equalBytes, Unwrapper, VideoFramer, type Packet } from '@eddycast/media';
import { RUN, tsKernel } from '../kernel.js';
import { AudioReader } from './audio-reader.js';
import { AudioTimer } from './audio-timer.js';
import { Mpeg4Reader } from './mpeg4-reader.js';
import { PesReader, type FrameReader } from './pes-reader.js';
import { PictureTimer } from './picture-timer.js';
import { NO_PID, type ElementaryStream } from './program.js';
import type { Allocate } from './slab.js';
import { VideoReader } from './video-reader.js';

type Kind = ElementaryStream['kind'];
type Supported = Extract<ElementaryStream, { codec: string }>;

/** In the order of the kernel's lanes. */
const KINDS = ['video', 'audio'] as const;

const SUPPORTED = { video: 'H.264, H.265 or MPEG-4', audio: 'AAC in ADTS, MP3, Opus, AC-3 or E-AC-3' };

/** A bit error can mark a packet as scrambled, but not this many with no clear PES packet between. */
const MAX_SCRAMBLED = 16;

export interface LaneOutput {
  packet(packet: Packet): void;
  warn(message: string): void;
  readonly allocate: Allocate | undefined;
}

interface Lane {
  readonly stream: Supported;
  readonly pes: PesReader;
  scrambled: number;
}

function choose(streams: readonly ElementaryStream[], kind: Kind): Supported | undefined {
  const candidates = streams.filter((stream) => stream.kind === kind);
  const chosen = candidates.find((stream) => stream.codec !== undefined);
  const [first] = candidates;
  if (chosen || !first || first.codec) return chosen;
  throw new EddycastError('UNSUPPORTED_CODEC', `${first.name} is not supported: use ${SUPPORTED[kind]}`);
}

function configOf(stream: Supported): Uint8Array {
  return (stream.kind === 'audio' && stream.config) || new Uint8Array();
}

function sameStream(a: Supported | undefined, b: Supported | undefined): boolean {
  return a && b ? a.pid === b.pid && a.codec === b.codec && equalBytes(configOf(a), configOf(b)) : a === b;
}

/** The video stream and the audio stream that are being read, each from transport packets to frames. */
export class Lanes {
  readonly #output: LaneOutput;
  readonly #lanes: [Lane | undefined, Lane | undefined] = [undefined, undefined];
  /** One for both tracks, so that they stay together when one wraps before the other has begun. */
  readonly #timeline = new Unwrapper(33);
  /** This stream's share of the kernel's memory, between calls. */
  readonly #state = new Uint8Array(KINDS.length * tsKernel().LANE_SIZE);

  constructor(output: LaneOutput) {
    this.#output = output;
  }

  /** Picks from the streams of a PMT, and says which kinds there are. Streams that stay the same carry on. */
  select(streams: readonly ElementaryStream[]): Record<Kind, boolean> {
    const { LANE_SIZE } = tsKernel();
    const chosen = KINDS.map((kind) => choose(streams, kind));
    chosen.forEach((stream, index) => {
      const lane = this.#lanes[index];
      if (sameStream(lane?.stream, stream)) return;
      if (lane) this.#end(lane);
      const count = streams.filter(({ kind }) => kind === stream?.kind).length;
      if (count > 1) this.#output.warn(`There are ${count} ${KINDS[index]} streams; only one is read`);
      this.#lanes[index] = stream && this.#open(stream);
      this.#state.fill(0, index * LANE_SIZE, (index + 1) * LANE_SIZE);
    });
    return { video: chosen[0] !== undefined, audio: chosen[1] !== undefined };
  }

  /** Reads packets in the kernel's memory up to the next PAT or PMT, and returns how many that was. */
  read(from: number, count: number, stride: number, pmtPid: number): number {
    const kernel = tsKernel();
    const { bytes, words, LANES } = kernel;
    const [video, audio] = this.#lanes;
    bytes.set(this.#state, LANES);
    const read = kernel.split(from, count, stride, pmtPid, video?.stream.pid ?? NO_PID, audio?.stream.pid ?? NO_PID);
    if (read < 0) throw new RangeError(`${count} packets at ${from} are outside the kernel's window`);
    this.#state.set(bytes.subarray(LANES, LANES + this.#state.length));

    const runs = kernel.RUNS / 4;
    let start = kernel.PES_OUT;
    for (let run = 1; run <= words[runs]!; run++) {
      const flags = words[runs + 2 * run]!;
      const end = words[runs + 2 * run + 1]!;
      this.#run((flags & RUN.audio ? audio : video)!, flags, start, end);
      start = end;
    }
    return read;
  }

  /** Drops the unfinished frame of the stream that has this PID. */
  interrupt(pid: number): void {
    this.#lanes.find((lane) => lane?.stream.pid === pid)?.pes.interrupt();
  }

  /** Gives up the last frames. What follows may count its packets afresh. */
  end(): void {
    this.#state.fill(0);
    for (const lane of this.#lanes) if (lane) this.#end(lane);
  }

  #run(lane: Lane, flags: number, from: number, to: number): void {
    const { pes, stream } = lane;
    if (flags & RUN.scrambled) return this.#scrambled(lane);
    if (flags & RUN.afterLoss) {
      // Counters also jump where files were joined. Nothing is missing from a PES packet that ended there.
      const between = flags & RUN.unitStart && !pes.unfinished;
      this.#output.warn(`The continuity counter of the ${stream.kind} jumps${between ? '' : ', and media is lost'}`);
      if (!between) pes.interrupt();
    }
    if (flags & RUN.unitStart) {
      if (pes.readable) lane.scrambled = 0;
      pes.start();
    }
    pes.write(from, to);
  }

  #scrambled(lane: Lane): void {
    lane.pes.interrupt();
    if (++lane.scrambled === 1) this.#output.warn(`Skipped ${lane.stream.kind} that is marked as scrambled`);
    if (lane.scrambled < MAX_SCRAMBLED) return;
    throw new EddycastError('SCRAMBLED_INPUT', `The ${lane.stream.kind} is scrambled, and must be decrypted first`);
  }

  #end({ pes, stream }: Lane): void {
    if (pes.unfinished) {
      this.#output.warn(`The ${stream.kind} ends in the middle of a PES packet`);
      pes.interrupt();
    }
    pes.end();
  }

  #open(stream: Supported): Lane {
    const pes = new PesReader(this.#frameReader(stream), this.#timeline, (fault) => {
      if (fault === 'scrambled') return this.#scrambled(lane);
      this.#output.warn(`Skipped a PES packet of the ${stream.kind}, whose header is damaged`);
      pes.interrupt();
    });
    const lane = { stream, pes, scrambled: 0 };
    return lane;
  }

  #frameReader(stream: Supported): FrameReader {
    const output = this.#output;
    if (stream.kind === 'audio') {
      const timer = new AudioTimer((packet) => output.packet(packet));
      return new AudioReader(stream.codec, stream.config, timer, (message) => output.warn(message));
    }
    const framer = new VideoFramer(stream.codec);
    const timer = new PictureTimer((data, dts, pts) => {
      const packet = framer.frame(data, dts, pts);
      if (packet) output.packet(packet);
    });
    if (stream.codec === 'mpeg4') return new Mpeg4Reader(timer, output.allocate);
    return new VideoReader(stream.codec, timer, output.allocate);
  }
}
