import type { Edit } from '../model/edit.js';
import { Mixer } from './mixer.js';
import { SAMPLE_RATE } from './sound-reader.js';

/** In seconds: how much is mixed at once, how far ahead of what is heard, and how soon a late block may start. */
const BLOCK = 0.25;
const AHEAD = 1.5;
const LEAD = 0.05;

/** Plays the sound of an edit from a frame. It is also the clock, which the pictures follow. */
export class Speaker {
  readonly #context = new AudioContext({ sampleRate: SAMPLE_RATE });
  readonly #rate: number;
  readonly #from: number;
  /** The context's time at which the first frame is heard, and the seconds that are queued from there. */
  #origin = 0;
  #queued = 0;
  #played = 0;
  #stopped = false;

  constructor(edit: Edit, from: number, onError: (error: unknown) => void) {
    this.#rate = edit.rate;
    this.#from = from;
    this.#feed(new Mixer(edit, from)).catch((error: unknown) => this.#stopped || onError(error));
  }

  /** The frame that is being heard. It waits when the sound does, as on a slow network. */
  get frame(): number {
    const heard = this.#context.currentTime - (this.#context.outputLatency || 0) - this.#origin;
    this.#played = Math.max(this.#played, Math.min(heard, this.#queued));
    return this.#from + Math.floor(this.#played * this.#rate);
  }

  stop(): void {
    if (!this.#stopped) void this.#context.close();
    this.#stopped = true;
  }

  async #feed(mixer: Mixer): Promise<void> {
    const context = this.#context;
    try {
      while (!this.#stopped) {
        const sound = await mixer.next(BLOCK * SAMPLE_RATE);
        if (this.#stopped) return;
        const buffer = context.createBuffer(2, BLOCK * SAMPLE_RATE, SAMPLE_RATE);
        sound.forEach((side, channel) => buffer.copyToChannel(side, channel));
        const node = new AudioBufferSourceNode(context, { buffer });
        node.connect(context.destination);
        if (this.#origin + this.#queued <= context.currentTime)
          this.#origin = context.currentTime + LEAD - this.#queued;
        node.start(this.#origin + this.#queued);
        this.#queued += BLOCK;
        while (!this.#stopped && this.#origin + this.#queued - context.currentTime > AHEAD) {
          await new Promise((resolve) => setTimeout(resolve, BLOCK * 1000));
        }
      }
    } finally {
      mixer.close();
    }
  }
}
