import type { Packet, StreamSink, Track, TrackSet } from '@eddycast/media';

/** A change of tracks, or a packet. */
export type StreamEvent = { readonly tracks: TrackSet } | { readonly packet: Packet };

/** How many packets to wait for the first of each track, one of which is where time 0 falls. */
const MAX_WAIT = 500;

/** What one track has covered in a pass. */
interface Span {
  readonly first: number;
  last: number;
  lastDuration: number;
  count: number;
}

/**
 * Lays passes over a repaired stream end to end, from time 0. Audio and video are always moved by the same amount,
 * so they cannot drift apart however many passes there are.
 */
export class Looper implements StreamSink {
  #queue: StreamEvent[] = [];
  #tracks: TrackSet = {};
  #spans: Partial<Record<Track['kind'], Span>> = {};
  /** The source's time at which this pass starts, and the output's. */
  #origin: number | undefined;
  #start = 0;

  tracks(tracks: TrackSet): void {
    this.#tracks = tracks;
    this.#queue.push({ tracks });
  }

  packet(packet: Packet): void {
    const span = (this.#spans[packet.track.kind] ??= { first: packet.dts, last: 0, lastDuration: 0, count: 0 });
    span.last = packet.dts;
    span.lastDuration = packet.duration;
    span.count++;
    this.#queue.push({ packet });
  }

  /** What is ready to send, with its new times. */
  take(): StreamEvent[] {
    const { video, audio } = this.#spans;
    const begun = (video ?? audio) && (video || !this.#tracks.video) && (audio || !this.#tracks.audio);
    return begun || this.#origin !== undefined || this.#queue.length > MAX_WAIT ? this.#release() : [];
  }

  /** The rest of the pass. `length` is 0 if the pass had no media. */
  endPass(): { events: StreamEvent[]; length: number } {
    const events = this.#release();
    const length = passLength(this.#spans.video, this.#spans.audio);
    this.#start += length;
    this.#origin = undefined;
    this.#spans = {};
    return { events, length };
  }

  #release(): StreamEvent[] {
    this.#origin ??= Math.min(...Object.values(this.#spans).map((span) => span.first));
    const shift = this.#start - this.#origin;
    return this.#queue.splice(0).flatMap((event): StreamEvent[] => {
      if (!('packet' in event)) return [event];
      const { dts, pts } = event.packet;
      // Only a track that turns up after the wait can begin before time 0.
      return dts + shift < 0 ? [] : [{ packet: { ...event.packet, dts: dts + shift, pts: pts + shift } }];
    });
  }
}

/** The longer track's length. The ear notices a gap before the eye does, so sound wins when the two are close. */
function passLength(video: Span | undefined, audio: Span | undefined): number {
  const sound = audio ? audio.last - audio.first + finalDuration(audio) : 0;
  if (!video) return sound;
  const frame = finalDuration(video);
  const pictures = video.last - video.first + frame;
  return sound >= pictures - frame / 2 ? sound : pictures;
}

function finalDuration({ first, last, lastDuration, count }: Span): number {
  const oneFrameAt30Fps = 3000;
  return lastDuration || (count > 1 ? Math.round((last - first) / (count - 1)) : oneFrameAt30Fps);
}
