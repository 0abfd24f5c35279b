import type { Browser } from 'playwright-core';
import { chromiumPath } from './tools.js';

const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

/** Starts headless Chromium, which plays media without a click and makes no calls of its own. */
export async function launchChromium(flags: readonly string[] = []): Promise<Browser> {
  const { chromium } = await import('playwright-core');
  return chromium.launch({
    executablePath: chromiumPath,
    args: [...OFFLINE, '--autoplay-policy=no-user-gesture-required', ...flags],
  });
}

/**
 * For {@link launchChromium}: a fake camera and microphone, and WebRTC with no mDNS and no socket on any particular
 * interface. With no ICE server, all that it sends then goes to the addresses in an answer.
 */
export const WEBRTC_FLAGS: readonly string[] = [
  '--use-fake-device-for-media-stream',
  '--use-fake-ui-for-media-stream',
  '--allow-loopback-in-peer-connection',
  '--webrtc-ip-handling-policy=default_public_interface_only',
  '--force-webrtc-ip-handling-policy=default_public_interface_only',
  // This list replaces Playwright's own, and the media router would look for screens on the network.
  '--disable-features=WebRtcHideLocalIpsWithMdns,MediaRouter,DialMediaRouteProvider,OptimizationHints,Translate',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];
