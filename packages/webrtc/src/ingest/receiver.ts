import { createAudioTrack, type Packet } from '@eddycast/media';
import { isRtcp, readExtension, readRtp } from '../rtp/packet.js';
import { nack, pictureLoss, readRtcp, receiverPacket } from '../rtp/rtcp.js';
import type { Choices } from '../sdp/choose.js';
import { Arrivals } from './arrivals.js';
import { LipSync } from './lip-sync.js';
import { Pictures } from './pictures.js';
import { TICK_MS } from './reorder.js';
import { Source, type Deliver } from './source.js';

/** How long a missing packet is waited for: if it can be asked for again, and if it can only be out of order. */
const WAIT_MS = { video: 750, audio: 250, unasked: 50 };
/** A regular key frame is asked for after this share of its interval, since it takes a while to come. */
const KEY_REQUEST = { retryMs: 500, share: 0.92 };
/** The body of a `dOps` box for stereo at 48 kHz, which is what Opus over RTP always declares (RFC 7587 7). */
const OPUS_CONFIG = Uint8Array.of(0, 2, 0, 0, 0, 0, 0xbb, 0x80, 0, 0, 0);

/** Turns a publisher's RTP into packets, and gives it the feedback that it needs. Times are milliseconds from its start. */
export class Receiver {
  /** How far apart key frames should be. */
  keyFrameIntervalMs = Infinity;
  readonly #send: (data: Buffer) => void;
  readonly #video: Source | undefined;
  readonly #audio: Source | undefined;
  readonly #sources: Source[];
  readonly #pictures: Pictures;
  readonly #arrivals = new Arrivals((report) => this.#feedBack(report));
  readonly #arrivalsId: number | undefined;
  #ticks = 0;
  #now = 0;
  #key = { cameAt: 0, askedAt: -Infinity, wanted: false };

  constructor({ video, audio }: Choices, send: (data: Buffer) => void, emit: (packet: Packet) => void) {
    this.#send = send;
    const sync = new LipSync();
    this.#pictures = new Pictures(video?.format.parameters ?? '', (packet) => {
      if (packet.key) this.#key = { cameAt: this.#now, askedAt: this.#now, wanted: false };
      const time = sync.place(packet.pts, this.#video, this.#audio);
      emit({ ...packet, dts: time, pts: time });
    });
    const track = createAudioTrack('opus', OPUS_CONFIG);
    const sound: Deliver = ({ payload }, time) => {
      if (payload.length > 0) emit({ track, dts: time, pts: time, duration: 0, key: true, data: payload });
    };
    const wait = (kind: 'video' | 'audio'): number =>
      WAIT_MS[{ video, audio }[kind]!.format.feedback.includes('nack') ? kind : 'unasked'];
    this.#video = video && new Source(video.format, 90_000, wait('video'), this.#pictures.push.bind(this.#pictures));
    this.#audio = audio && new Source(audio.format, 48_000, wait('audio'), sound);
    this.#sources = [this.#video, this.#audio].filter((source) => source !== undefined);
    this.#arrivalsId = video?.section.arrivalsId ?? audio?.section.arrivalsId;
  }

  receive(data: Buffer, nowMs: number): void {
    this.#now = nowMs;
    if (isRtcp(data)) {
      for (const message of readRtcp(data)) {
        if (message.type === 'report') for (const source of this.#sources) source.onReport(message, nowMs);
      }
      return;
    }
    const packet = readRtp(data);
    if (!packet) return;
    const arrival = this.#arrivalsId && readExtension(packet, this.#arrivalsId);
    if (arrival !== undefined) this.#arrivals.note(packet.ssrc, arrival, nowMs);
    for (const source of this.#sources) source.offer(packet, nowMs);
  }

  /** Call it every {@link TICK_MS}. */
  tick(nowMs: number): void {
    this.#now = nowMs;
    for (const { reorder, format, ssrc } of this.#sources) {
      const missing = reorder.tick();
      if (missing.length > 0 && format.feedback.includes('nack')) this.#feedBack(nack(ssrc!, missing.slice(0, 250)));
    }
    this.#askForKey();
    if (++this.#ticks % 2 === 0) this.#arrivals.report();
    if (this.#ticks % (1000 / TICK_MS) !== 0) return;
    const receptions = this.#sources.flatMap((source) => source.reception(nowMs) ?? []);
    this.#send(receiverPacket(receptions, []));
  }

  /** However often this is called, key frames are asked for twice a second at most. */
  requestKeyFrame(): void {
    this.#key.wanted = true;
  }

  #askForKey(): void {
    const [{ cameAt, askedAt, wanted }, ssrc] = [this.#key, this.#video?.ssrc];
    const due = this.#now - cameAt >= this.keyFrameIntervalMs * KEY_REQUEST.share;
    if (ssrc === undefined || this.#now - askedAt < KEY_REQUEST.retryMs) return;
    // The first picture is a key frame unasked, and is given time to come.
    if (askedAt === -Infinity) this.#key.askedAt = this.#now;
    else if (due || wanted || this.#pictures.needsKey) {
      this.#key.askedAt = this.#now;
      this.#feedBack(pictureLoss(ssrc));
    }
  }

  #feedBack(message: Buffer): void {
    this.#send(receiverPacket([], [message]));
  }
}
