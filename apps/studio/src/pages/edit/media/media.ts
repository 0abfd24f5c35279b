import type { InputAudioTrack, InputVideoTrack } from 'mediabunny';

/** An opened file, whose tracks this browser can decode. It is read as it is needed, never whole. */
export interface Media {
  readonly name: string;
  readonly video: InputVideoTrack;
  readonly audio: InputAudioTrack | null;
  /** The timestamp of its first picture, in seconds. In a recording that is seldom 0. */
  readonly start: number;
  readonly duration: number;
  readonly rate: number;
  /** As it is seen: turned upright, and in square pixels. */
  readonly width: number;
  readonly height: number;
  /** Whether ffmpeg had to convert it first. */
  readonly converted: boolean;
}
