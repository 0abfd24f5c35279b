import type { CutPart, PlaylistEdge } from '@eddycast/hls';
import { segmentWallEnd, TICKS_PER_SECOND, type TrackSet } from '@eddycast/media';
import type { StoredSegment } from '@eddycast/storage';
import { LINGER_MS, type StreamProfile } from './profile.js';

/** A part without its media. */
export type PartInfo = Omit<CutPart, 'packets' | 'index'>;

/** What is known of a segment before it is finished. */
export type SegmentStart = Pick<StoredSegment, 'sequence' | 'epoch' | 'discontinuity' | 'wallStart' | 'tracksId'> & {
  readonly mediaTime: number;
  readonly tracks: TrackSet;
  readonly captions: boolean;
};

/** A segment near the live edge, finished or not. */
export interface LiveSegment<Info extends SegmentStart = SegmentStart> {
  info: Info;
  /** The date that its parts' tokens follow from. It is fixed before the first part is hinted. */
  readonly hintedAt: number;
  readonly parts: PartInfo[];
  /** Held until the log can serve it. */
  media: CutPart[] | undefined;
}

/** How many segments the window may grow by, to keep a key frame in it. */
const MAX_EXTRA_SEGMENTS = 15;

/** The newest segments of a stream, in memory. It outlives a publisher, so that the playlist carries on. */
export class LiveEdge {
  profile: StreamProfile;
  /** Changes whenever a playlist would. */
  version = 0;
  /** The segment that is being cut, or that would have come next. */
  next: LiveSegment | undefined;
  /** Whether a publisher is on the air. */
  fed = false;
  /** When a viewer last asked for the stream or left it, in Unix milliseconds. */
  wantedAt = 0;
  #window: LiveSegment<StoredSegment>[] = [];
  /** Segments that have left the window, but that players may still ask for and the log does not have. */
  #unstored: LiveSegment<StoredSegment>[] = [];
  readonly #waiters = new Set<() => void>();

  /** `tail` is the end of the stream's log. */
  constructor(profile: StreamProfile, tail: readonly StoredSegment[]) {
    this.profile = profile;
    for (const info of tail) this.#list({ info, hintedAt: info.wallStart, parts: [], media: undefined });
  }

  /** What a live playlist lists. */
  get window(): readonly LiveSegment<StoredSegment>[] {
    return this.#window;
  }

  get position(): PlaylistEdge {
    const last = this.#window.at(-1);
    return {
      nextSequence: this.next?.info.sequence ?? (last ? last.info.sequence + 1 : 0),
      nextParts: this.next?.parts.length ?? 0,
      lastParts: last?.parts.length ?? 0,
    };
  }

  /** Whether its last segment is too old to count as live. */
  isStale(now: number): boolean {
    const last = this.#window.at(-1);
    return !last || now - segmentWallEnd(last.info) > LINGER_MS;
  }

  find(sequence: number): LiveSegment | undefined {
    if (this.next?.info.sequence === sequence) return this.next;
    const matches = ({ info }: LiveSegment): boolean => info.sequence === sequence;
    return this.#window.findLast(matches) ?? this.#unstored.find(matches);
  }

  /** Announces the next segment, or corrects what was announced of it before it has a part. */
  expect(info: SegmentStart): void {
    if (this.next?.info.sequence === info.sequence && this.next.info.epoch === info.epoch) this.next.info = info;
    else this.next = { info, hintedAt: info.wallStart, parts: [], media: [] };
  }

  addPart(part: CutPart): void {
    this.#append(part);
    this.changed();
  }

  /** Lists the next segment, with its last part, and announces the one after it in the same step. */
  complete(info: StoredSegment, lastPart: CutPart, following: SegmentStart): void {
    this.#append(lastPart);
    const previous = this.#window.at(-1);
    if (previous?.info.object) previous.media = undefined;
    // What could not be stored is no gap to those who watch live.
    this.#list({ ...this.next!, info: { ...info, gap: false } });
    this.expect(following);
    this.changed();
  }

  changed(): void {
    this.version++;
    for (const wake of this.#waiters) wake();
  }

  /** Waits for a change that makes `ready` true. Gives false if none comes in time. */
  until(ready: () => boolean, timeoutMs: number): Promise<boolean> {
    if (ready()) return Promise.resolve(true);
    return new Promise((resolve) => {
      const finish = (result: boolean): void => {
        this.#waiters.delete(wake);
        clearTimeout(timer);
        resolve(result);
      };
      const wake = (): void => void (ready() && finish(true));
      const timer = setTimeout(finish, timeoutMs, false).unref();
      this.#waiters.add(wake);
    });
  }

  #append(part: CutPart): void {
    const { packets: _packets, index: _index, ...info } = part;
    this.next!.parts.push(info);
    this.next!.media!.push(part);
  }

  #list(segment: LiveSegment<StoredSegment>): void {
    const last = this.#window.at(-1)?.info;
    const { sequence, targetDuration } = segment.info;
    if (last && (last.sequence + 1 !== sequence || last.targetDuration !== targetDuration)) this.#window = [];
    this.#window.push(segment);
    while (this.#canTrim()) {
      const dropped = this.#window.shift()!;
      if (dropped.media && !dropped.info.object) this.#unstored.push(dropped);
    }
    // RFC 8216 6.2.2: a segment stays available for the length of the playlist that held it.
    this.#unstored = this.#unstored.filter(({ info }) => info.sequence >= sequence - 2 * this.#window.length);
  }

  #canTrim(): boolean {
    const { segmentCount, segmentDuration } = this.profile;
    const rest = this.#window.slice(1).map(({ info }) => info);
    const duration = rest.reduce((sum, segment) => sum + segment.duration, 0);
    if (rest.length < segmentCount || duration < 3 * segmentDuration * TICKS_PER_SECOND) return false;
    return rest.some((segment) => segment.independent) || rest.length >= segmentCount + MAX_EXTRA_SEGMENTS;
  }
}
