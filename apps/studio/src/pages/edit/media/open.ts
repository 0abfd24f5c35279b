import { ALL_FORMATS, BlobSource, Input, UrlSource } from 'mediabunny';
import { convert, foreignContainer, readWhole } from './convert.js';
import type { Media } from './media.js';

export interface OpenOptions {
  name: string;
  signal: AbortSignal;
  /** Called only for a file that has to be converted, with the share that is done. */
  onConvert: (share: number) => void;
}

const RETRY_SECONDS = [0.5, 2];

/** Opens a file or an address. What this browser cannot read or decode goes through ffmpeg.wasm first. */
export async function openMedia(source: Blob | string, options: OpenOptions, conversions = 0): Promise<Media> {
  const { name, signal } = options;
  const input = new Input({
    formats: ALL_FORMATS,
    source:
      typeof source === 'string'
        ? new UrlSource(source, { getRetryDelay: (failures) => RETRY_SECONDS[failures - 1] ?? null })
        : new BlobSource(source),
  });
  const close = (): void => input.dispose();
  signal.addEventListener('abort', close);
  try {
    let keep;
    if (await input.canRead()) {
      const video = await input.getPrimaryVideoTrack();
      const audio = await (video?.getPrimaryPairableAudioTrack() ?? input.getPrimaryAudioTrack());
      keep = { video: (await video?.canDecode()) ?? false, audio: (await audio?.canDecode()) ?? true };
      if (video && keep.video && keep.audio) return await describe({ name, video, audio, converted: conversions > 0 });
      if (!video && !(await mayHideVideo(input))) throw new Error(audio ? 'It has sound but no picture.' : DAMAGED);
    } else {
      const container = await foreignContainer(source, signal);
      if (!container) throw new Error('It is not a video file. Try MP4, MOV, WebM, MKV, TS, FLV or AVI.');
      // FLV nearly always holds H.264, which needs only another container.
      keep = { video: container === 'flv', audio: false };
    }
    // A second conversion is for a codec that the first one only brought to light.
    if (conversions === 2) throw new Error('This browser can decode neither it nor H.264 and AAC.');
    options.onConvert(0);
    const converted = await convert(await readWhole(source, input, signal), keep, options);
    close();
    return await openMedia(converted, options, conversions + 1);
  } catch (error) {
    close();
    signal.throwIfAborted();
    throw error;
  } finally {
    signal.removeEventListener('abort', close);
  }
}

const DAMAGED = 'It has no picture. It may be damaged, or not completely written.';

/** In a transport stream, mediabunny leaves out the tracks whose codecs it does not know, such as MPEG-2. */
async function mayHideVideo(input: Input): Promise<boolean> {
  return (await input.getFormat()).mimeType.toLowerCase() === 'video/mp2t';
}

async function describe(tracks: Pick<Media, 'name' | 'video' | 'audio' | 'converted'>): Promise<Media> {
  const { video } = tracks;
  // Pictures before 0 are those that an edit list hides.
  const start = Math.max(0, await video.getFirstTimestamp());
  const duration = (await video.computeDuration({ skipLiveWait: true })) - start;
  if (!(duration > 0)) throw new Error(DAMAGED);
  const { bestGuessFrameRate: rate } = await video.computeFrameRateMetrics();
  const [width, height] = await Promise.all([video.getDisplayWidth(), video.getDisplayHeight()]);
  return { ...tracks, start, duration, rate: rate >= 1 && rate <= 240 ? rate : 30, width, height };
}
