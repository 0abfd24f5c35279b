import { TICKS_PER_SECOND, type Track } from '../model.js';
import { MAX_BACKSTEP, MAX_PAUSE, MAX_SILENCE, runningTime } from './limits.js';
import { inSeconds, type Report } from './report.js';

// A stamp this close to the expected one needs no second look.
const ON_TIME = TICKS_PER_SECOND / 10;

// Past this, arithmetic on ticks is no longer exact.
const MAX_STAMP = 2 ** 50;

/**
 * Maps one track's stamps onto a timeline without jumps, by adding an offset.
 *
 * With no look-ahead, a stray frame cannot be told from a lasting jump, so both get a new offset at once. What comes
 * next settles it: the track returns to its former offset, or the other track jumps too and takes the same one.
 */
export class SourceClock {
  readonly #kind: Track['kind'];
  readonly #report: Report;
  #other: SourceClock = this;
  #started = false;
  #offset = 0;
  #formerOffset = 0;
  /** Media time since the offset last changed. */
  #offsetAge = Infinity;
  /** Media time since a step back that was nearly a jump. */
  #backstepAge = Infinity;
  /** The last two results of {@link map}. */
  #mapped = 0;
  #mappedBefore = 0;
  /** The last DTS that went out, and the likely step to the next. */
  #dts = 0;
  #step = 0;
  /** How far the other track has run since this one's last packet. */
  #silence = 0;

  private constructor(kind: Track['kind'], report: Report) {
    this.#kind = kind;
    this.#report = report;
  }

  /** The clocks of one stream. */
  static pair(report: Report): Record<Track['kind'], SourceClock> {
    const video = new SourceClock('video', report);
    const audio = new SourceClock('audio', report);
    video.#other = audio;
    audio.#other = video;
    return { video, audio };
  }

  /** Where a stamp belongs. The result may still stall or fall a little; {@link advance} must follow. */
  map(sourceDts: number): number {
    // A track that is new or has been away has only the other to go by.
    const joining = this.#other.#started && (!this.#started || this.#silence > MAX_SILENCE);
    const expected = joining ? this.#other.#dts : this.#dts + this.#step;
    let mapped = expected;
    if (Math.abs(sourceDts) < MAX_STAMP) {
      const stamp = Math.round(sourceDts);
      const first = !this.#started && !joining;
      if (!first && Math.abs(stamp + this.#offset - expected) > ON_TIME) this.#review(stamp, expected, joining);
      mapped = stamp + this.#offset;
    } else {
      this.#report('timestamp-jump', `A ${this.#kind} packet stamped ${sourceDts} was restamped`);
    }
    if (this.#started && mapped < this.#mapped - MAX_BACKSTEP / 2) this.#backstepAge = 0;
    this.#mappedBefore = this.#started ? this.#mapped : mapped;
    this.#mapped = mapped;
    return mapped;
  }

  /** Notes the DTS that the packet was given in the end, and how long it is likely to last. */
  advance(dts: number, step: number): void {
    const elapsed = this.#started ? runningTime(dts - this.#dts) : 0;
    this.#other.#silence += elapsed;
    this.#offsetAge += elapsed;
    this.#backstepAge += elapsed;
    this.#silence = 0;
    this.#started = true;
    this.#dts = dts;
    this.#step = step;
  }

  /** Chooses the offset for a stamp that is not where it was expected. */
  #review(stamp: number, expected: number, joining: boolean): void {
    const other = this.#other;
    // Looking back two stamps lets a track return from one stray frame that passed for a pause.
    let earliest = this.#started ? Math.min(this.#mapped, this.#mappedBefore) - MAX_BACKSTEP : -Infinity;
    if (joining) earliest = Math.max(earliest, expected - MAX_PAUSE);
    const latest = Math.max(this.#started ? this.#dts : -Infinity, other.#started ? other.#dts : -Infinity) + MAX_PAUSE;
    const fits = (offset: number): boolean => stamp + offset >= earliest && stamp + offset <= latest;
    const miss = (offset: number): number => Math.abs(stamp + offset - expected - (joining ? 0 : this.#silence));

    // While the present offset fits, only one from a recent jump may compete with it.
    const jumped = !fits(this.#offset);
    const choices = jumped ? [] : [this.#offset];
    if ((jumped || this.#offsetAge < MAX_PAUSE) && fits(this.#formerOffset)) choices.push(this.#formerOffset);
    // A step back near the limit can be a jump to one track and jitter to the other.
    const sharedBackstep = other.#backstepAge < MAX_PAUSE && miss(this.#offset) < 2 * MAX_BACKSTEP;
    const otherMoved = other.#offset !== this.#offset || sharedBackstep;
    if (otherMoved && (jumped || !this.#started || other.#offsetAge < MAX_PAUSE)) {
      if (miss(other.#offset) <= MAX_PAUSE || fits(other.#offset)) choices.push(other.#offset);
    }

    let offset = choices.sort((a, b) => miss(a) - miss(b))[0] ?? expected - stamp;
    if (offset === this.#offset && !jumped) return;
    if (offset === other.#offset && otherMoved && this.#started && !joining) {
      // If the shared offset would make this track overlap itself, both move on, which keeps them in step.
      const overlap = expected - (stamp + offset);
      if (overlap > this.#step / 2) other.#offset = offset += overlap;
    }
    const jump = inSeconds(this.#offset - offset);
    this.#report('timestamp-jump', `The ${this.#kind} clock jumped by ${jump}, and was joined up again`);
    // An offset that served a single frame is not worth returning to.
    if (this.#offsetAge > this.#step * 1.5) this.#formerOffset = this.#offset;
    this.#offset = offset;
    this.#offsetAge = 0;
  }
}
