import { connect as connectTcp, isIP, type LookupFunction, type Socket } from 'node:net';
import { connect as connectTls, type ConnectionOptions } from 'node:tls';
import type { Target } from './url.js';

const LOOPBACK = [
  { address: '127.0.0.1', family: 4 },
  { address: '::1', family: 6 },
];

/** RFC 6761 6.3 reserves these names for loopback, but many resolvers do not know the sub-domains. */
const LOCAL_NAME = /(^|\.)localhost\.?$/;

const lookUpLoopback: LookupFunction = (_name, _options, callback) => process.nextTick(callback, null, LOOPBACK);

/** Starts to connect. The socket can be written to at once. */
export function dial({ secure, host, port }: Target, tls?: ConnectionOptions): Socket {
  const options = { host, port, autoSelectFamily: true, lookup: LOCAL_NAME.test(host) ? lookUpLoopback : undefined };
  const socket = secure
    ? connectTls({ servername: isIP(host) ? undefined : host, ...tls, ...options })
    : connectTcp(options);
  return socket.setNoDelay(true);
}
