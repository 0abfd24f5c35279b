import { EddycastPlayer } from './element.js';

export { EddycastPlayer };
export { PlayerError } from './types.js';
export { playWhep, publishWhip, type RtcOptions, type RtcSession, type WhipOptions } from './webrtc/index.js';
export type { Choice, PlayerErrorCode, PlayerEventMap, PlayerState, TimeSpan } from './types.js';

declare global {
  interface HTMLElementTagNameMap {
    'eddycast-player': EddycastPlayer;
  }
}

// Node has no registry, and a page may load two copies of this module.
if (typeof customElements !== 'undefined' && !customElements.get('eddycast-player')) {
  customElements.define('eddycast-player', EddycastPlayer);
}
