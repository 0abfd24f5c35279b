import { TICKS_PER_MS } from '@eddycast/media';

/** Text that is on the screen from `start` until `end`, in ticks. */
export interface Cue {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const ENTITIES: Partial<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

function timestamp(ticks: number): string {
  const ms = Math.max(0, Math.round(ticks / TICKS_PER_MS));
  const hours = String(Math.floor(ms / 3_600_000)).padStart(2, '0');
  return hours + new Date(ms).toISOString().slice('1970-01-01T00'.length, -1);
}

/** An empty line would end the cue, and a stray `<` would hide the rest of it. */
function cueText(text: string, styled: boolean): string {
  const escaped = text.replace(styled ? /<\/?[iu]>|[&<>]/g : /[&<>]/g, (match) => ENTITIES[match] ?? match);
  const lines = escaped.split(/[\r\n]/).map((line) => line.trim());
  return lines.filter(Boolean).join('\n');
}

/**
 * @param origin The time in the segments, in ticks, at which the cues' time is 0 (RFC 8216 3.5).
 * @param styled Whether `<i>` and `<u>` are tags. Any other character stands for itself.
 */
export function writeWebVtt(cues: readonly Cue[], origin: number, styled = false): string {
  const blocks = cues.flatMap(({ start, end, text }) => {
    const body = cueText(text, styled);
    return body ? [`${timestamp(start)} --> ${timestamp(end)}\n${body}\n`] : [];
  });
  return [`WEBVTT\nX-TIMESTAMP-MAP=MPEGTS:${origin},LOCAL:00:00:00.000\n`, ...blocks].join('\n');
}
