/** From the least to the most of something that follows the source. */
export interface Bounds {
  readonly min: number;
  readonly max: number;
}

/** `exact` pads to its size. The others keep the source's shape, never enlarge it, and turn with it. */
export type Size =
  | { readonly fit: 'exact' | 'screen'; readonly width: number; readonly height: number }
  | { readonly fit: 'short' | 'long'; readonly side: number };

/** Bit rates are in kbit/s. */
export interface VideoTemplate {
  readonly codec: 'h264' | 'h265';
  /** Spends only the bits that the picture needs, up to the bit rate. */
  readonly narrowband: boolean;
  readonly size: Size;
  readonly frameRate: number | Bounds;
  readonly bitrate: number | (Bounds & { readonly factor: number });
  readonly gop?: { readonly frames: number } | { readonly seconds: number };
  readonly profile?: 'baseline' | 'main' | 'high';
}

export interface AudioTemplate {
  readonly codec?: 'aac' | 'mp3';
  readonly profile?: 'aac_low' | 'aac_he' | 'aac_he_v2';
  readonly bitrate?: number;
  readonly sampleRate?: number;
  readonly channels?: number;
}

/** What a stream is transcoded to, as it is stored. */
export interface Template {
  readonly video?: VideoTemplate;
  readonly audio: AudioTemplate;
}

const preset = (side: number, bitrate: number, audioBitrate: number, narrowband = false): Template => ({
  video: { codec: 'h264', narrowband, size: { fit: 'short', side }, frameRate: { min: 1, max: 30 }, bitrate },
  audio: { bitrate: audioBitrate },
});

/** The standard templates. ApsaraVideo publishes no figures for them, so these are our own. */
export const PRESETS: Readonly<Record<string, Template>> = {
  lld: preset(360, 500, 64),
  lsd: preset(432, 800, 96),
  lhd: preset(648, 1600, 128),
  lud: preset(1080, 3500, 128),
  ld: preset(360, 500, 64, true),
  sd: preset(432, 800, 96, true),
  hd: preset(648, 1600, 128, true),
  ud: preset(1080, 3500, 128, true),
};
