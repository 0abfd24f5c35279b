import { PlayerError } from '../types.js';
import { endpoints, type Protocol } from './endpoint.js';
import { postOffer, type Answer } from './signalling.js';
import { until, watch } from './watch.js';

/** Settings for either direction. */
export interface RtcOptions {
  /** Sent as a Bearer token. It is the value of `auth_key`, for a URL that has none. */
  readonly token?: string;
  /** By default there are none. An Eddycast server whose UDP port can be reached needs none. */
  readonly iceServers?: RTCIceServer[];
  /** Gives up connecting, or ends the session. */
  readonly signal?: AbortSignal;
}

/** A connection to a server, over which one stream flows. */
export interface RtcSession {
  /** What is being sent, or what is being received, ready for a video element's `srcObject`. */
  readonly stream: MediaStream;
  /** For `getStats()`, or to replace a track. */
  readonly connection: RTCPeerConnection;
  /** The server's word on what will not play, and what to change. */
  readonly warning: string | undefined;
  /** Resolves when either end has closed the session, or the network has failed. */
  readonly closed: Promise<void>;
  /** It does not stop the tracks of a stream that was being sent. */
  close(): void;
}

const WAIT_MS = { candidates: 2000, connection: 15_000 };

/** Browsers offer Opus in mono and without retransmission, though they can do better. */
export function improveOpus(sdp: string): string {
  const type = /^a=rtpmap:(\d+) opus\//im.exec(sdp)?.[1];
  const nack = `\r\na=rtcp-fb:${type} nack`;
  // Within a bundle, a payload type has one meaning.
  const audio = new RegExp(`^a=fmtp:${type} .*`, 'm');
  return sdp.replace(
    audio,
    (line) => line + (/[ ;]stereo=/.test(line) ? '' : ';stereo=1') + (sdp.includes(nack) ? '' : nack),
  );
}

async function makeOffer(connection: RTCPeerConnection, gathers: boolean, signal: AbortSignal): Promise<string> {
  const offer = await connection.createOffer();
  const improved = { type: offer.type, sdp: improveOpus(offer.sdp!) };
  await connection.setLocalDescription(improved).catch(() => connection.setLocalDescription(offer));
  const gathered = (): boolean => connection.iceGatheringState === 'complete';
  if (gathers) await until(connection, 'icegatheringstatechange', gathered, WAIT_MS.candidates, signal);
  return connection.localDescription!.sdp;
}

/** Runs the exchange that WHIP and WHEP share. `prepare` adds the transceivers, and gives what makes the session's stream. */
export async function connect(
  url: string,
  protocol: Protocol,
  { token, iceServers = [], signal: given }: RtcOptions,
  prepare: (connection: RTCPeerConnection) => Promise<() => MediaStream> | (() => MediaStream),
): Promise<RtcSession> {
  const urls = endpoints(url, protocol, globalThis.document?.baseURI);
  if (typeof RTCPeerConnection === 'undefined') throw new PlayerError('UNSUPPORTED', 'The browser has no WebRTC');
  given?.throwIfAborted();
  const connection = new RTCPeerConnection({ iceServers, bundlePolicy: 'max-bundle' });
  const life = new AbortController();
  const { signal } = life;
  const closed = new Promise<void>((resolve) => signal.addEventListener('abort', () => resolve()));
  const close = (): void => life.abort();
  let answer: Answer | undefined;
  signal.addEventListener('abort', () => {
    connection.close();
    answer?.hangUp();
  });
  given?.addEventListener('abort', close, { signal });
  addEventListener('pagehide', close, { signal });

  // What was asked of a connection is never settled once that is closed.
  const negotiate = async (): Promise<RtcSession | undefined> => {
    const streamOf = await prepare(connection);
    answer = await postOffer(urls, await makeOffer(connection, iceServers.length > 0, signal), token, signal);
    await connection.setRemoteDescription({ type: 'answer', sdp: answer.sdp }).catch((error: Error) => {
      throw new PlayerError('INVALID_SOURCE', `The answer cannot be used: ${error.message}`);
    });
    watch(connection, answer, signal, close);
    const isUp = (): boolean => connection.connectionState === 'connected';
    if (!(await until(connection, 'connectionstatechange', isUp, WAIT_MS.connection, signal))) return undefined;
    return { stream: streamOf(), connection, warning: answer.warning, closed, close };
  };
  try {
    const session = await Promise.race([negotiate(), closed]);
    if (session) return session;
    given?.throwIfAborted();
    throw new PlayerError('CONNECTION_FAILED', 'The server answered, but its UDP port for WebRTC could not be reached');
  } catch (error) {
    close();
    throw error;
  }
}
