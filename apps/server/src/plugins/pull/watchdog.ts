const CHECK_MS = 500;

/** Notices silence. It counts checks and does not read the clock, so that a stall of our own is not blamed on a source. */
export class Watchdog {
  limitMs: number;
  readonly #timer: NodeJS.Timeout;
  #silentMs = 0;
  #excuses = 0;

  constructor(limitMs: number, onSilence: (ms: number) => void) {
    this.limitMs = limitMs;
    this.#timer = setInterval(() => {
      if (this.#excuses === 0 && (this.#silentMs += CHECK_MS) > this.limitMs) onSilence(this.limitMs);
    }, CHECK_MS);
  }

  feed(): void {
    this.#silentMs = 0;
  }

  /** Silence does not count while we ourselves hold the source back. */
  excuse(pause: Promise<unknown> | undefined): Promise<unknown> | undefined {
    if (pause) this.#excuses++;
    return pause?.finally(() => this.#excuses--);
  }

  stop(): void {
    clearInterval(this.#timer);
  }
}
