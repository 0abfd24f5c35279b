import { createRequire } from 'node:module';
import { EddycastError, errorMessage } from '@eddycast/media';
import type * as Native from 'node-datachannel';

export type Addon = typeof Native;

function unavailable(cause: unknown): EddycastError {
  const reason = errorMessage(cause).split(/\n| imported from /)[0];
  const remedy = 'Run "npm install node-datachannel" with optional dependencies allowed, and restart';
  const message = `WebRTC needs the node-datachannel package, which did not load (${reason}). ${remedy}`;
  return new EddycastError('WEBRTC_UNAVAILABLE', message, { cause });
}

/** @throws `WEBRTC_UNAVAILABLE` */
export async function loadAddon(): Promise<Addon> {
  try {
    return await import('node-datachannel');
  } catch (cause) {
    throw unavailable(cause);
  }
}

/**
 * Checks that the native part is installed, and loads nothing. Only {@link loadWebRtc} shows that it works.
 * @throws `WEBRTC_UNAVAILABLE`, with a message that says how to get it.
 */
export function findWebRtc(): void {
  try {
    createRequire(import.meta.url).resolve('node-datachannel');
  } catch (cause) {
    throw unavailable(cause);
  }
}

/**
 * Loads the native part, which is otherwise loaded by the first peer, and gives the version of its libdatachannel.
 * @throws `WEBRTC_UNAVAILABLE`, with a message that says how to get it.
 */
export async function loadWebRtc(): Promise<string> {
  return (await loadAddon()).getLibraryVersion();
}
