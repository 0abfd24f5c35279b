import { writeMediaPlaylist } from '@eddycast/hls';
import { writeWebVtt, type Cue } from '@eddycast/server/internal';
import { targetDuration, type Text } from './listing.js';
import type { OutputFolder } from './output-folder.js';

/** Writes a WebVTT file for each channel, and a playlist in which it is the only segment. */
export function writeSubtitles(
  folder: OutputFolder,
  channels: ReadonlyMap<string, readonly Cue[]>,
  { origin, duration }: { origin: number; duration: number },
): Text['subtitles'] {
  const segments = [{ duration }];
  return [...channels.keys()].sort().map((name) => {
    const stem = `captions-${name.toLowerCase()}`;
    folder.append(`${stem}.vtt`, writeWebVtt(channels.get(name)!, origin, true));
    const playlist = writeMediaPlaylist({
      state: 'vod',
      targetDuration: targetDuration(segments),
      segments,
      uris: { segment: (out) => out.text(`${stem}.vtt`) },
    });
    folder.append(`${stem}.m3u8`, playlist);
    return { name, uri: `${stem}.m3u8` };
  });
}
