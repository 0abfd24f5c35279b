import type { PlayUrls } from './stream.js';

/** Plays a URL in a video element until the result is called. */
export type Attach = (video: HTMLVideoElement, url: string, onError: (message: string) => void) => () => void;

export interface Protocol {
  id: string;
  label: string;
  field: keyof Pick<PlayUrls, 'Hls' | 'Cmaf' | 'Llhls' | 'Dash' | 'Flv' | 'Whep'>;
  /** Whether the player has its rewind bar, and dates its pictures. */
  rewinds?: true;
  /** Downloads another player, for what `<eddycast-player>` does not play. */
  load?: () => Promise<{ attach: Attach }>;
}

export const HLS: Protocol = { id: 'hls', label: 'HLS', field: 'Hls', rewinds: true };

export const PROTOCOLS: readonly Protocol[] = [
  HLS,
  { id: 'cmaf', label: 'CMAF', field: 'Cmaf', rewinds: true },
  { id: 'llhls', label: 'LL-HLS', field: 'Llhls', rewinds: true },
  { id: 'dash', label: 'DASH', field: 'Dash', load: () => import('./dash.js') },
  { id: 'flv', label: 'FLV', field: 'Flv', load: () => import('./flv.js') },
  { id: 'webrtc', label: 'WebRTC', field: 'Whep' },
];
