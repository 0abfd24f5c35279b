import { chooseIncoming, wantedKinds } from './sdp/choose.js';
import { readOffer } from './sdp/offer.js';

/**
 * Checks an offer without opening a connection, and tells which kinds of media it sends or asks for.
 * @throws `INVALID_OFFER` if it is malformed, or `UNSUPPORTED_OFFER` if it cannot be answered.
 */
export function checkOffer(sdp: string, role: 'publish' | 'play'): { video: boolean; audio: boolean } {
  const offer = readOffer(sdp);
  if (role === 'play') return wantedKinds(offer);
  const { video, audio } = chooseIncoming(offer);
  return { video: Boolean(video), audio: Boolean(audio) };
}
