import { TICKS_PER_SECOND, type Packet, type TrackSet, type TrackSpan } from '@eddycast/media';
import type { CutPart, CutSegment, SegmentHead } from './cut.js';

/** The shortest that a part may be, unless it is independent or last (RFC 8216bis 4.4.4.9), with room for rounding. */
const MIN_PART_SHARE = 0.851;

const isVideo = (packet: Packet): boolean => packet.track.kind === 'video';
const byDts = (a: Packet, b: Packet): number => a.dts - b.dts || Number(isVideo(b)) - Number(isVideo(a));

/** The segment that is being cut, and its division into parts. */
export class OpenSegment {
  readonly head: SegmentHead;
  /** Where the leading track ends so far. */
  end: number;
  bytes = 0;
  packetCount = 0;
  readonly #firstPart: number;
  readonly #partTarget: number;
  readonly #onPart: (part: CutPart) => void;
  readonly #parts: CutPart[] = [];
  #packets: Packet[] = [];
  #partStart: number;
  #inOrder = true;
  #firstPicture: Packet | undefined;
  #lastPicture: { list: Packet[]; packet: Packet } | undefined;
  #firstAudio: Packet | undefined;
  #lastAudio: Packet | undefined;

  constructor(head: SegmentHead, firstPart: number, partTarget: number, onPart: (part: CutPart) => void) {
    this.head = head;
    this.end = this.#partStart = head.mediaTime;
    this.#firstPart = firstPart;
    this.#partTarget = partTarget;
    this.#onPart = onPart;
  }

  /** Undefined until the first picture. */
  get independent(): boolean | undefined {
    return this.head.tracks.video ? this.#firstPicture?.key : true;
  }

  add(packet: Packet, leads: boolean): void {
    if (isVideo(packet)) this.#settleLastPicture(packet.dts);
    this.#cutPartsUpTo(packet.dts);
    if (leads && this.#partEndsBefore(packet)) this.#onPart(this.#cutPart(packet.dts));

    const previous = this.#packets.at(-1);
    if (previous && byDts(previous, packet) > 0) this.#inOrder = false;
    this.#packets.push(packet);
    this.bytes += packet.data.length;
    this.packetCount++;
    this.end = Math.max(this.end, leads ? packet.dts + packet.duration : packet.dts + 1);
    if (isVideo(packet)) {
      this.#firstPicture ??= packet;
      this.#lastPicture = { list: this.#packets, packet };
    } else {
      this.#firstAudio ??= packet;
      this.#lastAudio = packet;
    }
  }

  close(end: number): CutSegment {
    this.#cutPartsUpTo(end);
    this.#cutPart(Math.max(end, this.#partStart + 1));
    const rate = this.head.tracks.audio?.sampleRate ?? 0;
    return {
      ...this.head,
      parts: this.#parts,
      duration: this.#partStart - this.head.mediaTime,
      independent: this.independent ?? false,
      video: spanOf(this.#firstPicture, this.#lastPicture?.packet, TICKS_PER_SECOND),
      audio: spanOf(this.#firstAudio, this.#lastAudio, rate),
    };
  }

  /** While video stalls, the duration of the last picture is a guess. */
  #settleLastPicture(nextDts: number): void {
    if (!this.#lastPicture) return;
    const { list, packet } = this.#lastPicture;
    const duration = nextDts - packet.dts;
    if (packet.duration !== duration) list[list.lastIndexOf(packet)] = { ...packet, duration };
  }

  #partEndsBefore(packet: Packet): boolean {
    const elapsed = packet.dts - this.#partStart;
    if (elapsed <= 0 || elapsed + packet.duration <= this.#partTarget) return false;
    if (elapsed >= this.#partTarget * MIN_PART_SHARE) return true;
    return this.#packets.length > 0 && startsOnKey(this.#packets, this.head.tracks);
  }

  /** Where no frame boundary gives a lawful length, parts end at the target, inside a frame. */
  #cutPartsUpTo(time: number): void {
    while (time - this.#partStart > this.#partTarget) this.#onPart(this.#cutPart(this.#partStart + this.#partTarget));
  }

  #cutPart(end: number): CutPart {
    const packets = this.#inOrder ? this.#packets : this.#packets.sort(byDts);
    const part: CutPart = {
      index: this.#firstPart + this.#parts.length,
      packets,
      duration: end - this.#partStart,
      independent: startsOnKey(packets, this.head.tracks),
      hasVideo: packets.some(isVideo),
      hasAudio: !packets.every(isVideo),
    };
    this.#parts.push(part);
    this.#packets = [];
    this.#partStart = end;
    this.#inOrder = true;
    return part;
  }
}

function startsOnKey(packets: readonly Packet[], tracks: TrackSet): boolean {
  return tracks.video ? (packets.find(isVideo)?.key ?? false) : true;
}

function spanOf(first: Packet | undefined, last: Packet | undefined, timescale: number): TrackSpan | undefined {
  if (!first || !last) return undefined;
  const scale = (ticks: number): number => Math.round((ticks * timescale) / TICKS_PER_SECOND);
  return { start: scale(first.dts), duration: scale(last.dts) + scale(last.duration) - scale(first.dts) };
}
