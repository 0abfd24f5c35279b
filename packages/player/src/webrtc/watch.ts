import type { Answer } from './signalling.js';

const RECOVERY_MS = 8000;
const QUIET_MS = 700;

/** Resolves with whether `holds` became true in time. It is asked at each event of a type. */
export function until(
  target: EventTarget,
  type: string,
  holds: () => boolean,
  ms: number,
  signal: AbortSignal,
): Promise<boolean> {
  return new Promise((resolve) => {
    const finish = (): void => {
      clearTimeout(timer);
      target.removeEventListener(type, check);
      signal.removeEventListener('abort', finish);
      resolve(holds());
    };
    const check = (): void => void ((holds() || signal.aborted) && finish());
    const timer = setTimeout(finish, ms);
    target.addEventListener(type, check);
    signal.addEventListener('abort', finish);
    check();
  });
}

/** Calls `close` when the server hangs up, or the network stays away. */
export function watch(connection: RTCPeerConnection, answer: Answer, signal: AbortSignal, close: () => void): void {
  const isUp = (): boolean => connection.connectionState === 'connected';
  connection.addEventListener('connectionstatechange', () => {
    if (connection.connectionState === 'failed') return close();
    if (connection.connectionState !== 'disconnected') return;
    void until(connection, 'connectionstatechange', isUp, RECOVERY_MS, signal).then((up) => up || close());
  });

  // A server that ends a session just falls silent, which a browser takes many seconds to believe. So it is asked.
  let heard = 0;
  const listen = async (): Promise<void> => {
    const before = heard;
    (await connection.getStats()).forEach((entry: RTCTransportStats) => {
      if (entry.type === 'transport') heard = entry.bytesReceived ?? 0;
    });
    if (heard > 0 && heard === before && (await answer.isGone())) close();
  };
  const again = (): void => {
    if (!signal.aborted) setTimeout(() => void listen().then(again, again), QUIET_MS);
  };
  again();
}
