/** Every timestamp and duration in Eddycast counts ticks of this clock, unless its name or type says otherwise. */
export const TICKS_PER_SECOND = 90_000;

/** {@link TICKS_PER_SECOND} for a millisecond. */
export const TICKS_PER_MS = 90;

/** A video codec that can be carried. `mpeg4` is MPEG-4 Part 2, which alone is not made of NAL units. */
export type VideoCodec = 'h264' | 'h265' | 'mpeg4';

/** An audio codec that can be carried. */
export type AudioCodec = 'aac' | 'mp3' | 'opus' | 'ac3' | 'eac3';

/** How to decode a run of pictures. A track never changes: new parameter sets make a new track. */
export interface VideoTrack {
  readonly kind: 'video';
  readonly codec: VideoCodec;
  /** The RFC 6381 name, such as `avc1.64001f`. */
  readonly codecString: string;
  /** The body of an `avcC` or `hvcC` box, with 4-byte NAL lengths, or MPEG-4's headers up to the first picture. */
  readonly config: Uint8Array;
  readonly width: number;
  readonly height: number;
}

/** How to decode a run of audio frames. A track never changes. */
export interface AudioTrack {
  readonly kind: 'audio';
  readonly codec: AudioCodec;
  /** The RFC 6381 name, such as `mp4a.40.2`. */
  readonly codecString: string;
  /** AudioSpecificConfig for AAC, the body of a `dOps`, `dac3` or `dec3` box, or a frame header for MP3. */
  readonly config: Uint8Array;
  /** The rate by which frames are timed: for HE-AAC, that of the core codec. */
  readonly sampleRate: number;
  readonly channels: number;
}

/** A video or audio track. */
export type Track = VideoTrack | AudioTrack;

/** What a stream carries: at most one track of each kind. */
export interface TrackSet {
  readonly video?: VideoTrack;
  readonly audio?: AudioTrack;
}

/** One coded picture or one audio frame. */
export interface Packet {
  readonly track: Track;
  readonly dts: number;
  readonly pts: number;
  /** 0 while unknown, as it is for live video until the next picture comes. */
  readonly duration: number;
  /** Whether decoding can start here. Always true of audio. */
  readonly key: boolean;
  /**
   * NAL units, each after its 4-byte length; an MPEG-4 picture with its start codes; or a raw audio frame (no ADTS
   * header). Never written to again.
   */
  readonly data: Uint8Array;
}

/** Takes what a demuxer reads, with whatever oddities the source has. */
export interface DemuxSink {
  /** The kinds of track that the source says it has. Sources may be silent on this, or wrong. */
  announce(kinds: { readonly video: boolean; readonly audio: boolean }): void;
  packet(packet: Packet): void;
}

/** Takes a repaired stream, whose timestamps can be trusted. */
export interface StreamSink {
  /** Comes before the first packet, and again whenever a track is added, removed or replaced. */
  tracks(tracks: TrackSet): void;
  /** The packet's track is one of the latest set, and its DTS is above that of the last packet of its kind. */
  packet(packet: Packet): void;
}

/** A short stretch of a segment: what LL-HLS calls a part, and CMAF a chunk. */
export interface Part {
  /** Counts up by one with every part, across segments. It numbers MP4 fragments and TS tables. */
  readonly index: number;
  /** In DTS order, each with its duration. */
  readonly packets: readonly Packet[];
}

/** The media of one segment. Where parts are not in use, it has a single one. */
export interface SegmentMedia {
  readonly tracks: TrackSet;
  readonly parts: readonly Part[];
}
