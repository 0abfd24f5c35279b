/** Speech is handled as 16-bit little-endian mono at this rate. */
export const SAMPLE_RATE = 16_000;
export const BYTES_PER_SECOND = 2 * SAMPLE_RATE;

/** A stretch of sound. Times are in seconds from the first sample of all. */
export interface Utterance {
  readonly start: number;
  readonly end: number;
  readonly pcm: Buffer;
}

/** Gives the words of an utterance. It is given one at a time. */
export type Recognizer = (pcm: Buffer) => Promise<{ text: string; original?: string }>;

const FRAMES_PER_SECOND = 50;
const FRAME_BYTES = BYTES_PER_SECOND / FRAMES_PER_SECOND;
/** In frames: what is kept before the first sound, the quiet that ends an utterance, and the least that is a word. */
const RUN_UP = 10;
const PAUSE = 20;
const SHORTEST = 6;
/** A frame is quiet below -50 dBFS, or 20 dB below the loudest of its utterance. */
const FLOOR = 100;
const DROP = 0.1;

interface Frame {
  readonly pcm: Buffer;
  readonly level: number;
}

function levelOf(pcm: Buffer): number {
  let sum = 0;
  for (let at = 0; at < pcm.length; at += 2) sum += pcm.readInt16LE(at) ** 2;
  return Math.sqrt((2 * sum) / pcm.length);
}

/** Cuts sound at its pauses, and leaves out silence. Where there is no pause, it cuts at the quietest moment. */
export class UtteranceCutter {
  readonly #maxFrames: number;
  readonly #emit: (utterance: Utterance) => void;
  readonly #frames: Frame[] = [];
  /** How many frames came before those that are held. */
  #position = 0;
  #rest: Buffer = Buffer.alloc(0);

  constructor(maxSeconds: number, emit: (utterance: Utterance) => void) {
    this.#maxFrames = maxSeconds * FRAMES_PER_SECOND;
    this.#emit = emit;
  }

  push(bytes: Buffer): void {
    let rest = Buffer.concat([this.#rest, bytes]);
    for (; rest.length >= FRAME_BYTES; rest = rest.subarray(FRAME_BYTES)) this.#add(rest.subarray(0, FRAME_BYTES));
    this.#rest = rest;
  }

  flush(): void {
    this.#cut(this.#frames.length);
  }

  #add(pcm: Buffer): void {
    const frames = this.#frames;
    frames.push({ pcm, level: levelOf(pcm) });
    const levels = frames.map(({ level }) => level);
    const threshold = Math.max(FLOOR, DROP * Math.max(...levels));
    const lastLoud = levels.findLastIndex((level) => level >= threshold);
    if (lastLoud < 0 || frames.length - lastLoud > PAUSE) {
      this.#cut(frames.length - RUN_UP);
    } else if (frames.length >= this.#maxFrames) {
      const half = frames.length >> 1;
      // A gap between words is longer than the closure of a consonant.
      const around = levels.map((_, i) => (i < half ? Infinity : Math.max(...levels.slice(i - 2, i + 3))));
      this.#cut(around.lastIndexOf(Math.min(...around)) + 1);
    }
  }

  #cut(count: number): void {
    const frames = this.#frames.splice(0, count);
    const start = this.#position / FRAMES_PER_SECOND;
    this.#position += frames.length;
    if (frames.filter(({ level }) => level >= FLOOR).length < SHORTEST) return;
    this.#emit({ start, end: this.#position / FRAMES_PER_SECOND, pcm: Buffer.concat(frames.map(({ pcm }) => pcm)) });
  }
}
