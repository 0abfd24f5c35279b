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
export async function launchChromium(flags: string[] = []): Promise<Browser> {
  const { chromium } = await import('playwright-core');
  return chromium.launch({
    executablePath: chromiumPath,
    args: [...OFFLINE, '--autoplay-policy=no-user-gesture-required', ...flags],
  });
}
