import type { ActionResult, Actions } from '@eddycast/openapi';
import { href } from '../../router.js';
import type { Tone } from '../../ui/index.js';

export type StreamKey = Record<'DomainName' | 'AppName' | 'StreamName', string>;
/** Without a domain, it is the one that the page's host belongs to. */
export type StreamAddress = Omit<StreamKey, 'DomainName'> & { DomainName?: string };

export type LiveStream = ActionResult<Actions['DescribeLiveStreamsHealth']>['Streams']['Stream'][number];
export type KeptStream = ActionResult<Actions['DescribeLiveShiftStreams']>['Streams']['Stream'][number];
export type PlayUrls = NonNullable<ActionResult<Actions['DescribeLiveStreamUrls']>['Play']>;

export const nameOf = ({ AppName, StreamName }: StreamAddress): string => `${AppName}/${StreamName}`;

export const idOf = (stream: StreamKey): string => `${stream.DomainName}/${nameOf(stream)}`;

export function linkTo({ DomainName, AppName, StreamName }: StreamAddress): string {
  return href(['watch', AppName, StreamName], { domain: DomainName });
}

const CODECS: Record<string, string> = {
  h264: 'H.264',
  h265: 'H.265',
  mpeg4: 'MPEG-4',
  opus: 'Opus',
  ac3: 'AC-3',
  eac3: 'E-AC-3',
};

export const codecName = (codec: string): string => CODECS[codec] ?? codec.toUpperCase();

export const HEALTH: Record<LiveStream['Health'], { label: string; tone: Tone }> = {
  starting: { label: 'Starting', tone: 'neutral' },
  good: { label: 'Healthy', tone: 'success' },
  warning: { label: 'Warning', tone: 'warning' },
  stalled: { label: 'Stalled', tone: 'danger' },
};

/** A playback URL from a moment on, or up to a second one, in Unix milliseconds. Its token stays good. */
export function shifted(url: string, start: number, end?: number): string {
  const range = `lhs_start_unix_ms_0=${Math.round(start)}${end === undefined ? '' : `&lhs_vodend_unix_ms_0=${Math.round(end)}`}`;
  return `${url}${url.includes('?') ? '&' : '?'}${range}`;
}

/** The page that plays an HLS URL to anyone, on that URL's own host. */
export function shareLink(hls: string): string {
  const { origin, pathname, search } = new URL(hls);
  return `${origin}/studio/#src=${pathname}${search}`;
}

export function embedCode(hls: string): string {
  return [
    `<script type="module" src="${new URL(hls).origin}/studio/eddycast-player.js"></script>`,
    `<eddycast-player src="${hls.replaceAll('&', '&amp;')}" autoplay muted></eddycast-player>`,
  ].join('\n');
}
