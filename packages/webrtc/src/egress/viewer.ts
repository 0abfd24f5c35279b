import { TICKS_PER_MS } from '@eddycast/media';
import { isRtcp } from '../rtp/packet.js';
import { readRtcp } from '../rtp/rtcp.js';
import type { Choices } from '../sdp/choose.js';
import type { Audience, Frame, RtcBroadcast } from './broadcast.js';
import { CatchUp } from './catch-up.js';
import { Sender } from './sender.js';

/** A browser starts to line up sound and picture after two reports on each. */
const REPORT_MS = 500;

const unixMs = (): number => performance.timeOrigin + performance.now();

/** Sends a broadcast to one viewer, and acts on its feedback. */
export class Viewer implements Audience {
  readonly #broadcast: RtcBroadcast;
  readonly #video: Sender | undefined;
  readonly #audio: Sender | undefined;
  #catchUp: CatchUp | undefined;
  /** The moment of time 0. Both tracks' reports count from it, which is what keeps them in sync. */
  #zeroMs: number | undefined;
  #reportedAt = -Infinity;

  constructor(broadcast: RtcBroadcast, { video, audio }: Choices, send: (data: Buffer) => void) {
    this.#broadcast = broadcast;
    this.#video = video && new Sender('video', video.format.payloadType, send);
    this.#audio = audio && new Sender('audio', audio.format.payloadType, send);
  }

  start(frames: readonly Frame[]): void {
    if (this.#video && frames.length > 0) this.#catchUp = new CatchUp(this.#video, frames);
  }

  frame(frame: Frame): void {
    const { track, key, pts } = frame.source;
    if (track.kind === 'audio') this.#audio?.send(frame.packets[0]!, pts, true);
    else if (this.#catchUp?.done === false) this.#catchUp.push(frame);
    else if (this.#video && (key || this.#video.started)) {
      const { packets } = frame;
      for (const packet of packets) this.#video.send(packet, pts, packet === packets.at(-1));
    }

    const now = unixMs();
    this.#zeroMs ??= now - pts / TICKS_PER_MS;
    if (now - this.#reportedAt < REPORT_MS) return;
    this.#reportedAt = now;
    for (const sender of [this.#video, this.#audio]) sender?.report(now, this.#zeroMs);
  }

  receive(data: Buffer): void {
    for (const message of isRtcp(data) ? readRtcp(data) : []) {
      if (message.type === 'key-frame') this.#broadcast.onKeyFrameRequest?.();
      if (message.type !== 'nack') continue;
      const sender = [this.#video, this.#audio].find((it) => it?.ssrc === message.ssrc);
      for (const sequence of message.sequences) sender?.resend(sequence);
    }
  }

  stop(): void {
    this.#catchUp?.stop();
  }
}
