import type { MediaInfo, Transcoder } from '@eddycast/transcode';
import type { Asset, MediaFile } from '../asset.js';

/** Probes the local copy of an asset's source. */
export async function probeSource(
  transcoder: Transcoder,
  asset: Asset,
  path: string,
  signal: AbortSignal,
): Promise<MediaInfo> {
  const info = await transcoder.probe(path, { signal });
  const { source } = asset;
  // The timestamps of a joined recording may jump, and its playlist knows its length.
  if (source?.format !== 'm3u8' || !source.duration) return info;
  return { ...info, duration: source.duration, bitrate: Math.round((8 * source.size) / source.duration) };
}

export function measuresOf({ duration, bitrate, video }: MediaInfo): Partial<MediaFile> {
  return { duration, bitrate, width: video?.width, height: video?.height, frameRate: video?.frameRate };
}
