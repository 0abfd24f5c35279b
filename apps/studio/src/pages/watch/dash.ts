import { MediaPlayer, type ErrorEvent } from 'dashjs';
import type { Attach } from './protocols.js';

export const attach: Attach = (video, url, onError) => {
  const player = MediaPlayer().create();
  player.initialize(video, undefined, true);
  // Or it might ask a public server for the time.
  player.clearDefaultUTCTimingSources();
  player.on(MediaPlayer.events.ERROR, ({ error }: ErrorEvent) => {
    onError(typeof error === 'object' && 'message' in error ? error.message : 'DASH playback failed.');
  });
  player.attachSource(url);
  return () => player.destroy();
};
