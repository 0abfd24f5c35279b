// The part of srt.h that is used. Every socket is non-blocking.
import { promisify } from 'node:util';
import { workerData } from 'node:worker_threads';
import { loadKoffi } from '../library.js';
import type { SocketOptions, WorkerData } from '../messages.js';
import { decodeAddress } from './sockaddr.js';

export const OPTION = {
  sendBlocks: 1,
  receiveBlocks: 2,
  receiveBuffer: 6,
  reuseAddress: 15,
  unacknowledged: 19,
  unread: 20,
  latency: 23,
  passphrase: 26,
  peerVersion: 35,
  connectTimeout: 36,
  receiveLatency: 43,
  peerLatency: 44,
  streamId: 46,
  ipv6Only: 54,
} as const;

/** Every state from `broken` up is final. */
export const STATE = { connected: 5, broken: 6 } as const;

/** The most that one packet carries. */
export const MAX_PAYLOAD = 1456;

/** As many packets as the default flow window: 8 s at 30 Mbit/s. The memory is taken only as it fills. */
const RECEIVE_BUFFER = 25_600 * MAX_PAYLOAD;
const LOG_CRITICAL = 2;

const koffi = loadKoffi();
const library = koffi.load((workerData as WorkerData).path);

type Call = (...args: unknown[]) => number;
const declare = (prototype: string): Call => library.func(`int srt_${prototype}`) as Call;
const declareAsync = (prototype: string): ((...args: unknown[]) => Promise<unknown>) =>
  promisify(library.func(`int srt_${prototype}`).async) as () => Promise<unknown>;

export const srt = {
  startup: declare('startup()'),
  bind: declare('bind(int, const void *, int)'),
  listen: declare('listen(int, int)'),
  accept: declare('accept(int, void *, void *)'),
  connect: declare('connect(int, const void *, int)'),
  receive: declare('recvmsg(int, void *, int)'),
  send: declare('send(int, const void *, int)'),
  state: declare('getsockstate(int)'),
  rejectReason: declare('getrejectreason(int)'),
  setRejectReason: declare('setrejectreason(int, int)'),
  close: declare('close(int)'),
  // These two wait for libsrt's receiving thread, which may itself be waiting for this one to run a listen callback.
  closeListener: declareAsync('close(int)'),
  cleanup: declareAsync('cleanup()'),
  describeReason: library.func('const char *srt_rejectreason_str(int)') as (reason: number) => string,
};

const create = declare('create_socket()');
const setFlag = declare('setsockflag(int, int, const void *, int)');
const getFlag = declare('getsockflag(int, int, void *, void *)');
const setListenCallback = declare('listen_callback(int, void *, void *)');
const lastError = library.func('const char *srt_getlasterror_str()') as () => string;
const ListenCallback = koffi.pointer(koffi.proto('int ListenCallback(void *, int, int, void *, const char *)'));

// libsrt would otherwise print each refusal and each late packet to standard error.
library.func('void srt_setloglevel(int)')(LOG_CRITICAL);

export function check(result: number): number {
  if (result === -1) throw new Error(lastError());
  return result;
}

const value = new Int32Array(1);
const size = new Int32Array(1);

/** An integer option, or 0 for a socket that is gone. */
export function getOption(socket: number, option: number): number {
  size[0] = 4;
  return getFlag(socket, option, value, size) === -1 ? 0 : value[0]!;
}

function setOption(socket: number, option: number, to: number | string | undefined): void {
  if (to === undefined || to === '') return;
  const bytes = typeof to === 'string' ? Buffer.from(to) : Int32Array.of(to);
  check(setFlag(socket, option, bytes, bytes.byteLength));
}

/** Makes a socket and lets `start` bind or connect it. If that throws, the socket is closed. */
export function openSocket(options: SocketOptions, start: (socket: number) => void): number {
  const socket = check(create());
  try {
    setOption(socket, OPTION.sendBlocks, 0);
    setOption(socket, OPTION.receiveBlocks, 0);
    setOption(socket, OPTION.reuseAddress, 0);
    setOption(socket, OPTION.receiveBuffer, RECEIVE_BUFFER);
    setOption(socket, OPTION.latency, options.latencyMs);
    setOption(socket, OPTION.passphrase, options.passphrase);
    setOption(socket, OPTION.streamId, options.streamId);
    setOption(socket, OPTION.connectTimeout, options.timeoutMs);
    if (options.address === '::') setOption(socket, OPTION.ipv6Only, 0);
    start(socket);
    return socket;
  } catch (error) {
    srt.close(socket);
    throw error;
  }
}

/** Asks `admit` about each caller. The result frees the callback, and must wait until the listener is closed. */
export function onHandshake(
  listener: number,
  admit: (socket: number, address: string, streamId: string) => boolean,
): () => void {
  const callback = koffi.register((_: unknown, socket: number, __: number, peer: unknown, streamId: string | null) => {
    const address = decodeAddress((length) => koffi.decode(peer, 'uint8_t', length) as Uint8Array);
    return admit(socket, address, streamId ?? '') ? 0 : -1;
  }, ListenCallback);
  check(setListenCallback(listener, callback, null));
  return () => koffi.unregister(callback);
}
