import { createInterface } from 'node:readline';
import { EddycastError } from '@eddycast/media';
import type { FfmpegProcess } from '@eddycast/transcode';
import type { SubtitleJob } from '../source.js';
import { findSphinxModel, MODEL_PARTS } from './sphinx-model.js';
import { BYTES_PER_SECOND, SAMPLE_RATE, type Recognizer } from './utterances.js';

/** The filter gives its words after half a second of silence. */
const SILENCE = Buffer.alloc(1.3 * BYTES_PER_SECOND);
/** ffmpeg reads in blocks, so this many seconds of what it was given may stay unread. */
const UNREAD = 0.4;
const TIMEOUT_MS = 60_000;

/** One ffmpeg with the model loaded. It prints a line for each block that it has heard, and any words after it. */
class Listener {
  readonly #child: FfmpegProcess;
  readonly #lines: AsyncIterator<string>;
  #seconds = 0;

  constructor({ ffmpeg, signal }: SubtitleJob) {
    const model = Object.entries(MODEL_PARTS).map(([option, file]) => `${option}=${file}`);
    const filters = [
      ...['asetnsamples=1600', `asr=${model.join(':')}`],
      ...['ametadata=mode=add:key=heard:value=1', 'ametadata=mode=print:file=-:direct=1'],
    ];
    const input = ['-probesize', '32', '-f', 's16le', '-ar', String(SAMPLE_RATE), '-i', 'pipe:0'];
    this.#child = ffmpeg.start([...input, '-af', filters.join(','), '-f', 'null', '-'], {
      signal,
      cwd: findSphinxModel(),
    });
    this.#lines = createInterface({ input: this.#child.stdout })[Symbol.asyncIterator]();
    // The model loads at the first sound, which should not be the first sentence.
    this.#write(SILENCE);
  }

  async hear(pcm: Buffer): Promise<string> {
    this.#write(Buffer.concat([pcm, SILENCE]));
    const timer = setTimeout(() => this.#child.kill(), TIMEOUT_MS);
    const words: string[] = [];
    try {
      for (let next = await this.#lines.next(); !next.done; next = await this.#lines.next()) {
        const [, text, sample] = /^lavfi\.asr\.text=(.+)|pts:(\d+)/.exec(next.value) ?? [];
        if (text) words.push(text);
        if (Number(sample) / SAMPLE_RATE >= this.#seconds - UNREAD) return words.join(' ');
      }
      await this.#child.exited;
      throw new EddycastError('FFMPEG_FAILED', 'The recogniser ended before the stream did');
    } finally {
      clearTimeout(timer);
    }
  }

  #write(pcm: Buffer): void {
    this.#seconds += pcm.length / BYTES_PER_SECOND;
    this.#child.stdin.write(pcm);
  }
}

/** pocketsphinx, through an ffmpeg that lasts until the job's signal. One that fails is replaced at the next utterance. */
export function sphinxRecognizer(job: SubtitleJob): Recognizer {
  let listener: Listener | undefined = new Listener(job);
  return async (pcm) => {
    try {
      return { text: await (listener ??= new Listener(job)).hear(pcm) };
    } catch (error) {
      listener = undefined;
      throw error;
    }
  };
}
