import { EddycastError } from '../error.js';
import { TICKS_PER_SECOND, type DemuxSink, type Packet, type StreamSink, type Track } from '../model.js';
import { sameTrack } from '../same-track.js';
import { AudioTimer } from './audio-timer.js';
import { Opening } from './opening.js';
import type { RepairKind, Report } from './report.js';
import { SourceClock } from './source-clock.js';
import { TrackKeeper } from './track-keeper.js';
import { VideoTimer } from './video-timer.js';

/** Settings of a {@link StreamRepair}. */
export interface StreamRepairOptions {
  /** How much media to hold at the start for a track that was announced, in ticks. The default is 3 seconds' worth. */
  readonly trackWait?: number;
  /** Whether a track stays however long it is silent, as the still picture of a recording may be. Default false. */
  readonly keepTracks?: boolean;
  /** Told of each repair, once for a run of packets that need the same one. The message is for people. */
  readonly onRepair?: (kind: RepairKind, message: string) => void;
}

/**
 * Stands between a demuxer and its consumer, and turns whatever a source sends into a stream that can be trusted.
 * Past the opening wait, each packet is passed on within the call that brings it.
 */
export class StreamRepair implements DemuxSink {
  readonly #report: Report;
  readonly #video: VideoTimer;
  readonly #audio: AudioTimer;
  readonly #keeper: TrackKeeper;
  #opening: Opening | undefined;
  /** The video track for which a key frame has passed. */
  #decodable: Track | undefined;
  #dropping = false;

  constructor(sink: StreamSink, options: StreamRepairOptions = {}) {
    const { trackWait = 3 * TICKS_PER_SECOND, keepTracks = false, onRepair = () => {} } = options;
    if (!(trackWait >= 0)) {
      throw new EddycastError('INVALID_ARGUMENT', `trackWait must be 0 or more ticks, not ${trackWait}`);
    }
    const clocks = SourceClock.pair(onRepair);
    this.#report = onRepair;
    this.#video = new VideoTimer(clocks.video, onRepair);
    this.#audio = new AudioTimer(clocks.audio, onRepair);
    this.#keeper = new TrackKeeper(sink, onRepair, keepTracks);
    this.#opening = new Opening(trackWait);
  }

  /** Says which tracks to wait for. The latest word counts, and none does once the stream has begun. */
  announce(kinds: { readonly video: boolean; readonly audio: boolean }): void {
    this.#opening?.announce(kinds);
    if (this.#opening?.over) this.flush();
  }

  /** Takes a packet whose timestamps are in ticks, and already unwrapped. */
  packet(packet: Packet): void {
    const { track } = packet;
    const timed = track.kind === 'video' ? this.#video.time(packet) : this.#audio.time(packet, track);
    if (track.kind === 'video' && !this.#admit(packet)) return;
    if (this.#opening) {
      this.#opening.hold(timed);
      if (this.#opening.over) this.flush();
    } else if (this.#keeper.packet(timed) === 'video') {
      this.#decodable = undefined;
    }
  }

  /** Passes on whatever is still held. Call it when the source ends. */
  flush(): void {
    const opening = this.#opening;
    if (!opening?.packets.length) return;
    this.#opening = undefined;
    for (const kind of opening.missing) {
      this.#report('track-missing', `The stream starts without the ${kind} that was expected`);
    }
    this.#keeper.open(opening.packets);
  }

  /** Whether a picture can be decoded: each video track must start at a key frame. */
  #admit({ track, key }: Packet): boolean {
    const decodable = key || sameTrack(track, this.#decodable);
    if (!decodable && !this.#dropping) {
      this.#opening?.expectVideo();
      this.#report('no-key-frame', 'Video is dropped until a key frame comes');
    }
    this.#dropping = !decodable;
    this.#decodable = decodable ? track : undefined;
    return decodable;
  }
}
