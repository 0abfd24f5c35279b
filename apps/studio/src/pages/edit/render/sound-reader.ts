import { AudioSampleSink, type AudioSample, type InputAudioTrack } from 'mediabunny';
import { REACH, resample } from './resample.js';

export const SAMPLE_RATE = 48_000;
export type Stereo = [Float32Array<ArrayBuffer>, Float32Array<ArrayBuffer>];
export const silence = (length: number): Stereo => [new Float32Array(length), new Float32Array(length)];

/** Seconds that are read beyond each end of a block, for the resampler. */
const MARGIN = 0.01;
/** Seconds that are decoded and dropped at the start, since a packet needs those before it to come out right. */
const PRE_ROLL = 0.2;

const HALF = Math.SQRT1_2;
/** Each channel's share in left and right, by the number of channels, in the order of WAVE (ITU-R BS.775). */
// prettier-ignore
const DOWNMIX: Record<number, [number, number][]> = {
  1: [[1, 1]],
  2: [[1, 0], [0, 1]],
  3: [[1, 0], [0, 1], [HALF, HALF]],
  4: [[1, 0], [0, 1], [HALF, 0], [0, HALF]],
  5: [[1, 0], [0, 1], [HALF, HALF], [HALF, 0], [0, HALF]],
  8: [[1, 0], [0, 1], [HALF, HALF], [0, 0], [HALF, 0], [0, HALF], [HALF, 0], [0, HALF]],
};

interface Chunk {
  rate: number;
  /** In samples at `rate`. */
  start: number;
  end: number;
  sound: Stereo;
}

/** The sound of one track, as stereo at 48 kHz. It is placed by its timestamps, so a gap is silent and moves nothing. */
export class SoundReader {
  readonly #sink: AudioSampleSink;
  #samples: AsyncGenerator<AudioSample, void> | undefined;
  #chunks: Chunk[] = [];

  constructor(track: InputAudioTrack) {
    this.#sink = new AudioSampleSink(track);
  }

  /** Reads `length` samples from a time in seconds. Each call must be for a later time than the last. */
  async read(time: number, length: number): Promise<Stereo> {
    const [from, to] = [time - MARGIN, time + length / SAMPLE_RATE + MARGIN];
    this.#samples ??= this.#sink.samples(from - PRE_ROLL);
    this.#chunks = this.#chunks.filter(({ end, rate }) => end / rate > from);
    for (let last = this.#chunks.at(-1); !last || last.end / last.rate < to;) {
      const { value: sample } = await this.#samples.next();
      if (!sample) break;
      this.#chunks.push((last = toChunk(sample)));
    }

    const output = silence(length);
    for (const rate of new Set(this.#chunks.map((chunk) => chunk.rate))) {
      const first = Math.floor(time * rate) - REACH;
      const window = silence(Math.ceil((length * rate) / SAMPLE_RATE) + 2 * REACH + 2);
      const last = first + window[0].length;
      const chunks = this.#chunks.filter((chunk) => chunk.rate === rate && chunk.end > first && chunk.start < last);
      for (const side of [0, 1] as const) {
        for (const { start, sound } of chunks) {
          window[side].set(sound[side].subarray(Math.max(0, first - start), last - start), Math.max(0, start - first));
        }
        resample(window[side], time * rate - first, rate / SAMPLE_RATE, output[side]);
      }
    }
    return output;
  }

  close(): void {
    void this.#samples?.return();
  }
}

function toChunk(sample: AudioSample): Chunk {
  const { sampleRate: rate, numberOfFrames: length, numberOfChannels: channels } = sample;
  const sound = silence(length);
  const plane = new Float32Array(length);
  for (const [planeIndex, [left, right]] of (DOWNMIX[channels] ?? DOWNMIX[8]!).slice(0, channels).entries()) {
    sample.copyTo(plane, { planeIndex, format: 'f32-planar' });
    for (let i = 0; i < length; i++) {
      sound[0][i]! += plane[i]! * left;
      sound[1][i]! += plane[i]! * right;
    }
  }
  const start = Math.round(sample.timestamp * rate);
  sample.close();
  return { rate, start, end: start + length, sound };
}
