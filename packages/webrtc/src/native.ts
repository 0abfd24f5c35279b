import { EddycastError, errorMessage } from '@eddycast/media';
import type * as Native from 'node-datachannel';

export type Addon = typeof Native;

/** @throws `WEBRTC_UNAVAILABLE` */
export async function loadAddon(): Promise<Addon> {
  try {
    return await import('node-datachannel');
  } catch (cause) {
    const reason = errorMessage(cause).split(/\n| imported from /)[0];
    const remedy = 'Run "npm install node-datachannel" with optional dependencies allowed, and restart';
    const message = `WebRTC needs the node-datachannel package, which did not load (${reason}). ${remedy}`;
    throw new EddycastError('WEBRTC_UNAVAILABLE', message, { cause });
  }
}

/**
 * Loads the native part, which is otherwise loaded by the first peer, and gives the version of its libdatachannel.
 * @throws `WEBRTC_UNAVAILABLE`, with a message that says how to get it.
 */
export async function loadWebRtc(): Promise<string> {
  return (await loadAddon()).getLibraryVersion();
}
