/**
 * Media Source Extensions cannot gain or lose a track, so playback has to start afresh where a stream does.
 * This finds those stretches, by their discontinuity numbers.
 */
export class TrackWatch {
  /** The tracks of the multivariant playlist that is playing. */
  declared: string | undefined;
  readonly #tracksAt: (moment: number) => Promise<string | undefined>;
  readonly #asked = new Set<number>();
  readonly #different = new Set<number>();
  #demuxed: string | undefined;

  constructor(tracksAt: (moment: number) => Promise<string | undefined>) {
    this.#tracksAt = (moment) => tracksAt(moment).catch(() => undefined);
  }

  get anyDiffers(): boolean {
    return this.#different.size > 0;
  }

  differs(stretch: number): boolean {
    return this.#different.has(stretch);
  }

  /** Takes the kinds of track that were found in a TS segment. Gives whether they are the ones that are playing. */
  demuxed(stretch: number, kinds: string[]): boolean {
    const tracks = kinds.toSorted().join();
    if ((this.#demuxed ??= tracks) !== tracks) this.#different.add(stretch);
    return !this.differs(stretch);
  }

  /** CMAF has a playlist for each track, and only a new multivariant playlist tells of another. */
  async ask(stretch: number, moment: number): Promise<void> {
    if (!this.declared || this.#asked.has(stretch)) return;
    this.#asked.add(stretch);
    const tracks = await this.#tracksAt(moment);
    if (tracks && tracks !== this.declared) this.#different.add(stretch);
  }
}
