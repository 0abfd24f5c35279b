import type { Failure, Report } from '../messages.js';
import { getOption, MAX_PAYLOAD, OPTION, srt, STATE } from './libsrt.js';

/** Seven MPEG-TS packets. */
const MESSAGE_SIZE = 1316;
/** A tick sends this many messages, or this share of the queue if that is more. A burst would overflow the peer. */
const PACE = { messages: 32, share: 1 / 32 };
/** A peer that is this far behind is dropped. */
const MAX_QUEUED = 48 << 20;
/** How long after its latency a peer gets to read the last packet. */
const READING_MS = 1000;
/** How long an ending link waits for a peer that takes nothing. */
const MAX_STALL_MS = 5000;
/** Added to the latency when the tail is awaited, for the clock drift and the time on the way. */
const TAIL_MARGIN_MS = 1000;
/** How often padding is sent, over the length of the latency. */
const MAX_PADDINGS = 8;

interface Ending {
  readonly padding: Uint8Array | undefined;
  paddings: number;
  paddedAt: number;
  /** The least that has been unsent or unacknowledged, and since when. */
  left: number;
  since: number;
}

const REASON = { badSecret: 10, unsecure: 11, timeout: 16, firstOfApplication: 1000 };

const scratch = new Uint8Array(2 << 20);
const message = new Uint8Array(MAX_PAYLOAD);

function refusal(reason: number): Failure {
  if (reason === REASON.timeout || reason === 0) return { code: 'SRT_TIMEOUT', message: 'nothing answered' };
  const message =
    reason === REASON.badSecret
      ? 'the passphrase is wrong'
      : reason === REASON.unsecure
        ? 'only one side has a passphrase'
        : reason >= REASON.firstOfApplication
          ? `the listener refused the call with reason ${reason}`
          : srt.describeReason(reason);
  return { code: 'SRT_REJECTED', message, reason };
}

/** One connection, as the worker sees it. */
export class Link {
  paused = true;
  readonly #id: number;
  readonly #socket: number;
  readonly #report: (report: Report) => void;
  #queue: Uint8Array[] = [];
  #queued = 0;
  /** Until when a caller may be connecting. Undefined once it is connected. */
  #connectBy: number | undefined;
  #brokenAt: number | undefined;
  #ending: Ending | undefined;

  constructor(id: number, socket: number, report: (report: Report) => void, connectBy?: number) {
    this.#id = id;
    this.#socket = socket;
    this.#report = report;
    this.#connectBy = connectBy;
  }

  get connected(): boolean {
    return this.#connectBy === undefined && this.#brokenAt === undefined;
  }

  /** Whether it has work for the next tick, other than reading. */
  get urgent(): boolean {
    return this.#connectBy !== undefined || (this.#queued > 0 && this.connected);
  }

  write(bytes: Uint8Array): void {
    this.#queue.push(bytes);
    this.#queued += bytes.length;
    if (this.#queued > MAX_QUEUED) this.close({ code: 'SRT_TOO_SLOW', message: 'the peer is too far behind' });
  }

  end(padding: Uint8Array | undefined): void {
    this.#ending ??= { padding, paddings: 0, paddedAt: 0, left: Infinity, since: 0 };
  }

  close(failure?: Failure): void {
    srt.close(this.#socket);
    this.#report({ type: 'closed', id: this.#id, failure });
  }

  tick(now: number, reading: boolean): void {
    const state = srt.state(this.#socket);
    if (this.#connectBy !== undefined) return this.#awaitConnection(state, now > this.#connectBy);
    const broken = state >= STATE.broken;
    const unread = (reading || broken) && getOption(this.#socket, OPTION.unread) > 0;
    const progressed = unread && !this.paused && this.#receive();
    if (broken) return this.#awaitTail(now, unread, progressed);
    this.#send();
    if (this.#ending) this.#linger(now, this.#ending);
  }

  #awaitConnection(state: number, late: boolean): void {
    const broken = state >= STATE.broken;
    const reason = broken ? srt.rejectReason(this.#socket) : 0;
    // A peer may answer, send and hang up between two ticks.
    if (state === STATE.connected || (broken && !reason && getOption(this.#socket, OPTION.peerVersion))) {
      this.#connectBy = undefined;
      this.#report({ type: 'open', id: this.#id });
    } else if (reason || late) {
      this.close(refusal(reason));
    }
  }

  #receive(): boolean {
    let size = 0;
    while (size + MAX_PAYLOAD <= scratch.length) {
      const length = srt.receive(this.#socket, message, MAX_PAYLOAD);
      if (length <= 0) break;
      scratch.set(message, size);
      size += length;
    }
    if (size > 0) this.#report({ type: 'data', id: this.#id, bytes: scratch.slice(0, size) });
    return size > 0;
  }

  /**
   * libsrt reports a lost connection as soon as the peer hangs up, while it still holds the last packets back for the
   * latency. They can be read when their time comes. Only those behind a gap never can, hence the deadline.
   */
  #awaitTail(now: number, unread: boolean, progressed: boolean): void {
    if (this.#brokenAt === undefined || progressed || this.paused) this.#brokenAt = now;
    const patience = getOption(this.#socket, OPTION.receiveLatency) + TAIL_MARGIN_MS;
    if (!unread || now - this.#brokenAt > patience) this.close();
  }

  #send(): void {
    let allowance = Math.max(PACE.messages * MESSAGE_SIZE, this.#queued * PACE.share);
    while (allowance > 0 && this.#queue.length > 0) {
      const bytes = this.#queue[0]!;
      const length = Math.min(bytes.length, MESSAGE_SIZE);
      if (srt.send(this.#socket, bytes, length) === -1) return;
      if (length === bytes.length) this.#queue.shift();
      else this.#queue[0] = bytes.subarray(length);
      this.#queued -= length;
      allowance -= length;
    }
  }

  /** Most readers stop at the hang-up, so it waits until all is acknowledged and the peer's latency has passed. */
  #linger(now: number, ending: Ending): void {
    const left = this.#queued + getOption(this.#socket, OPTION.unacknowledged);
    if (left < ending.left) Object.assign(ending, { left, since: now });
    const latency = getOption(this.#socket, OPTION.peerLatency);
    if (now - ending.since > (left > 0 ? latency + MAX_STALL_MS : latency + READING_MS)) return this.close();

    if (!ending.padding || left === 0 || this.#queued > 0 || ending.paddings === MAX_PADDINGS) return;
    if (now - ending.paddedAt < latency / MAX_PADDINGS) return;
    srt.send(this.#socket, ending.padding, ending.padding.length);
    ending.paddings++;
    ending.paddedAt = now;
  }
}
