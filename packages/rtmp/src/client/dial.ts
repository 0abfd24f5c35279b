import { connect as connectTcp, isIP, type LookupFunction, type Socket } from 'node:net';
import { connect as connectTls, type ConnectionOptions } from 'node:tls';
import type { Target } from './url.js';

/** How a client connects. */
export interface RtmpConnectOptions {
  /** Gives up connecting. It has no effect once `connect` has resolved. */
  signal?: AbortSignal;
  /** For `rtmps://`, such as `{ ca }` to trust a private certificate. */
  tls?: ConnectionOptions;
  /** How long the server may take to accept the stream, and later to take any queued data. The default is 10,000. */
  timeoutMs?: number;
  /** Finds a name's addresses, as for `net.connect`. It is not asked about a literal address. */
  lookup?: LookupFunction;
}

const LOOPBACK = [
  { address: '127.0.0.1', family: 4 },
  { address: '::1', family: 6 },
];

/** RFC 6761 6.3 reserves these names for loopback, but many resolvers do not know the sub-domains. */
const LOCAL_NAME = /(^|\.)localhost\.?$/;

const lookUpLoopback: LookupFunction = (_name, _options, callback) => process.nextTick(callback, null, LOOPBACK);

/** Starts to connect. The socket can be written to at once. */
export function dial({ secure, host, port }: Target, { tls, lookup }: RtmpConnectOptions): Socket {
  lookup ??= LOCAL_NAME.test(host) ? lookUpLoopback : undefined;
  const options = { host, port, autoSelectFamily: true, lookup };
  const socket = secure
    ? connectTls({ servername: isIP(host) ? undefined : host, ...tls, ...options })
    : connectTcp(options);
  return socket.setNoDelay(true);
}
