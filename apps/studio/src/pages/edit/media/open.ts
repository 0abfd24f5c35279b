import { ALL_FORMATS, AudioSampleSink, BlobSource, Input, IsobmffInputFormat, MPEG_TS, UrlSource } from 'mediabunny';
import { VideoSampleSink, type InputTrack } from 'mediabunny';
import { convert, foreignContainer, readWhole } from './convert.js';
import type { Media } from './media.js';

export interface OpenOptions {
  name: string;
  signal: AbortSignal;
  /** Called only for a file that has to be converted, with the share that is done. */
  onConvert: (share: number) => void;
}

const RETRY_SECONDS = [0.5, 2];
const DAMAGED = 'It has no picture. It may be damaged, or not completely written.';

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
      const first = video && (await firstDecoded(video, new VideoSampleSink(video)));
      const hears = !audio || (await firstDecoded(audio, new AudioSampleSink(audio))) !== null;
      if (video && first !== null && hears)
        return await describe({ name, video, audio, converted: conversions > 0 }, first);
      keep = { video: first !== null, audio: hears && (await audio?.getCodec()) === 'aac' };
      // In a transport stream, mediabunny leaves out the tracks whose codecs it does not know, such as MPEG-2.
      if (!video && (await input.getFormat()) !== MPEG_TS)
        throw new Error(audio ? 'It has sound but no picture.' : DAMAGED);
    } else {
      const container = await foreignContainer(source, signal);
      if (!container) throw new Error('It is not a video file. Try MP4, MOV, WebM, MKV, TS, FLV or AVI.');
      // FLV nearly always holds H.264, which needs only another container.
      keep = { video: container === 'flv', audio: false };
    }
    // A second conversion is for a codec that the first one only brought to light.
    if (conversions === 2)
      throw new Error('It cannot be decoded. It may be damaged, or this browser may lack H.264 or AAC.');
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

/** When a track's first sample is, or null if it cannot be decoded. A browser may accept a codec and fail all the same. */
async function firstDecoded(track: InputTrack, sink: VideoSampleSink | AudioSampleSink): Promise<number | null> {
  if (!(await track.canDecode())) return null;
  // A failure to read is not the decoder's, and comes out here.
  await track.getFirstTimestamp();
  try {
    for await (const sample of sink.samples()) {
      sample.close();
      return sample.timestamp;
    }
  } catch {
    // ffmpeg gets its turn.
  }
  return null;
}

async function describe(tracks: Pick<Media, 'name' | 'video' | 'audio' | 'converted'>, first: number): Promise<Media> {
  const { video } = tracks;
  // In an MP4, pictures before 0 are those that an edit list hides. In a transport stream, the clock has wrapped.
  const start = (await video.input.getFormat()) instanceof IsobmffInputFormat ? Math.max(0, first) : first;
  const duration = (await video.computeDuration({ skipLiveWait: true })) - start;
  if (!(duration > 0)) throw new Error(DAMAGED);
  const { bestGuessFrameRate: rate } = await video.computeFrameRateMetrics();
  const [width, height] = await Promise.all([video.getDisplayWidth(), video.getDisplayHeight()]);
  return { ...tracks, start, duration, rate: rate >= 1 && rate <= 240 ? rate : 30, width, height };
}
