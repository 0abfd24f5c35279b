import mpegts from 'mpegts.js';
import type { Attach } from './protocols.js';

mpegts.LoggingControl.enableAll = false;

export const attach: Attach = (video, url, onError) => {
  const config = { enableStashBuffer: false, liveBufferLatencyChasing: true, liveBufferLatencyMaxLatency: 3 };
  const player = mpegts.createPlayer({ type: 'flv', isLive: true, url }, config);
  player.on(mpegts.Events.ERROR, (_type: string, detail: string, info?: { msg?: string }) => {
    onError(`FLV playback failed: ${info?.msg ?? detail}.`);
  });
  player.attachMediaElement(video);
  player.load();
  return () => player.destroy();
};
