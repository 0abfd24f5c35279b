import { writeMediaPlaylist } from '@eddycast/hls';
import { TICKS_PER_MS } from '@eddycast/media';
import type { Cue } from './captions.js';
import { targetDuration, type Text } from './listing.js';
import type { OutputFolder } from './output-folder.js';

const ENTITIES: Partial<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

function timestamp(ticks: number): string {
  const ms = Math.max(0, Math.round(ticks / TICKS_PER_MS));
  const hours = String(Math.floor(ms / 3_600_000)).padStart(2, '0');
  return hours + new Date(ms).toISOString().slice('1970-01-01T00'.length, -1);
}

/** An empty line would end the cue, and a stray `<` would hide the rest of it. */
function cueText(text: string): string {
  const escaped = text.replace(/<\/?[iu]>|[&<>]/g, (match) => ENTITIES[match] ?? match);
  const lines = escaped.split(/[\r\n]/).map((line) => line.trim());
  return lines.filter(Boolean).join('\n');
}

/** @param origin The time in the segments, in ticks, at which the cues' time is 0 (RFC 8216 3.5). */
export function writeWebVtt(cues: readonly Cue[], origin: number): string {
  const blocks = cues.flatMap(({ start, end, text }) => {
    const body = cueText(text);
    return body ? [`${timestamp(start)} --> ${timestamp(end)}\n${body}\n`] : [];
  });
  return [`WEBVTT\nX-TIMESTAMP-MAP=MPEGTS:${origin},LOCAL:00:00:00.000\n`, ...blocks].join('\n');
}

/** Writes a WebVTT file for each channel, and a playlist in which it is the only segment. */
export function writeSubtitles(
  folder: OutputFolder,
  channels: ReadonlyMap<string, readonly Cue[]>,
  { origin, duration }: { origin: number; duration: number },
): Text['subtitles'] {
  const segments = [{ duration }];
  return [...channels.keys()].sort().map((name) => {
    const stem = `captions-${name.toLowerCase()}`;
    folder.append(`${stem}.vtt`, writeWebVtt(channels.get(name)!, origin));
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
