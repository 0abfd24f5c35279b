// Publishing by WHIP, and staying on the air.
import { ApiError, type Client } from '@eddycast/openapi';
import { PlayerError, publishWhip, type PlayerErrorCode, type RtcSession } from '@eddycast/player/webrtc';
import { onThisServer } from '../../api/index.js';
import { createStore } from '../../store.js';
import { messageOf } from '../../ui/index.js';
import { desk, QUALITIES } from './desk.js';
import { whyNoWhip, type StreamName } from './destination.js';

export type Broadcast =
  /** `problem` says why it ended or did not start, unless the user ended it. */
  | { status: 'off'; problem?: string }
  | { status: 'connecting'; name: StreamName }
  | { status: 'live'; name: StreamName; since: number; session: RtcSession }
  | { status: 'reconnecting'; name: StreamName; since: number };

export const broadcast = createStore<Broadcast>({ status: 'off' });
let life: AbortController | undefined;

const LONGEST_WAIT_MS = 8000;
const PASSING: PlayerErrorCode[] = ['UNREACHABLE', 'CONNECTION_FAILED'];

class CannotPublish extends Error {}

/** Whether trying again could help. A server that is down fails in many ways, and one that refuses says so. */
function mayPass(error: unknown): boolean {
  if (error instanceof PlayerError) return PASSING.includes(error.code);
  if (error instanceof ApiError) return [0, 429].includes(error.status) || error.status >= 500;
  return !(error instanceof CannotPublish);
}

/** The URL is signed anew each time, since the last one may have expired. */
async function connect(client: Client, name: StreamName, signal: AbortSignal): Promise<RtcSession> {
  const { Ingest } = await client.call('DescribeLiveStreamUrls', { ...name, Host: location.hostname });
  const obstacle = whyNoWhip(Ingest);
  if (obstacle) throw new CannotPublish(obstacle);
  const { mixers, quality } = desk.get();
  return publishWhip(onThisServer(Ingest!.Whip!), mixers!.stream, {
    maxBitrate: QUALITIES[quality].maxBitrate,
    signal,
  });
}

/** Resolves when a session is over, with whether the network was at fault and not the server. */
async function lostNetwork({ connection, closed }: RtcSession): Promise<boolean> {
  let isDown = false;
  connection.addEventListener('connectionstatechange', () => {
    if (connection.connectionState !== 'closed') isDown = connection.connectionState !== 'connected';
  });
  await closed;
  return isDown;
}

async function reconnect(
  client: Client,
  name: StreamName,
  wasCutOff: boolean,
  signal: AbortSignal,
): Promise<RtcSession> {
  for (let wait = 500; ; wait = Math.min(2 * wait, LONGEST_WAIT_MS)) {
    await new Promise((resolve) => setTimeout(resolve, wait));
    signal.throwIfAborted();
    try {
      // Two publishers that both came back would take the stream from each other for ever. After a cut, though, the
      // one that the server still lists may be this page's own.
      const [other] = (await client.call('DescribeLiveStreamsHealth', name)).Streams.Stream;
      if (other && !(wasCutOff && /^(https?|whip)$/.test(other.Protocol))) {
        throw new CannotPublish('Another publisher took over this stream.');
      }
      return await connect(client, name, signal);
    } catch (error) {
      if (!mayPass(error)) throw error;
    }
  }
}

/** Sends the desk's stream until {@link endBroadcast} is called, or the server will have no more of it. */
export async function startBroadcast(client: Client, name: StreamName): Promise<void> {
  const { video } = desk.get().mixers!;
  const { signal } = (life = new AbortController());
  addEventListener('beforeunload', (event) => event.preventDefault(), { signal });
  video.holdsSize = true;
  signal.addEventListener('abort', () => (video.holdsSize = false));
  broadcast.set({ status: 'connecting', name });
  try {
    let session = await connect(client, name, signal);
    const since = Date.now();
    for (;;) {
      signal.throwIfAborted();
      broadcast.set({ status: 'live', name, since, session });
      const wasCutOff = await lostNetwork(session);
      signal.throwIfAborted();
      broadcast.set({ status: 'reconnecting', name, since });
      session = await reconnect(client, name, wasCutOff, signal);
    }
  } catch (error) {
    // A PlayerError's message is meant for viewers, and its detail has the server's own words.
    if (!signal.aborted) endBroadcast(error instanceof PlayerError ? error.detail : messageOf(error));
  }
}

export function endBroadcast(problem?: string): void {
  life?.abort();
  broadcast.set({ status: 'off', problem });
}
