/** The server's time, worked out from answers that give it in whole seconds. */
export class ServerClock {
  /** How far ahead of this device the server can be, in milliseconds, given every answer so far. */
  #least = -Infinity;
  #most = Infinity;

  /** The server's clock showed `seconds` at some time between two readings of `Date.now()`. */
  observe(seconds: number, sentAt: number, receivedAt: number): void {
    const [least, most] = [seconds * 1000 - receivedAt, (seconds + 1) * 1000 - sentAt];
    // Answers disagree once either clock has been set.
    const agrees = least <= this.#most && most >= this.#least;
    this.#least = agrees ? Math.max(least, this.#least) : least;
    this.#most = agrees ? Math.min(most, this.#most) : most;
  }

  /** A device whose clock may be right is believed, since it is more exact. */
  now(): number {
    const trusted = this.#least <= 0 && this.#most >= 0;
    return Date.now() + (trusted ? 0 : Math.round((this.#least + this.#most) / 2));
  }
}
