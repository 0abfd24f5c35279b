// The thread that makes every call to libsrt. It visits all connections in one tick, and has no timer without them.
import { parentPort, workerData } from 'node:worker_threads';
import { errorMessage } from '@eddycast/media';
import type { Command, Report, SocketOptions, WorkerData } from '../messages.js';
import { Door, type DoorHost } from './door.js';
import { check, openSocket, srt } from './libsrt.js';
import { Link } from './link.js';
import { encodeAddress } from './sockaddr.js';

/** Waking both threads costs more than the packets do, so reading is done seldom. Sending is paced in finer steps. */
const TICK_MS = { reading: 40, sending: 10 };

const port = parentPort!;
const links = new Map<number, Link>();
const doors = new Map<number, Door>();
let reports: Report[] = [];
let timer: NodeJS.Timeout | undefined;
let tickAt = Infinity;
let readAt = 0;

function report(item: Report): void {
  reports.push(item);
  if (item.type !== 'closed') return;
  links.delete(item.id);
  doors.delete(item.id);
}

function flush(): void {
  if (reports.length > 0) {
    const buffers = reports.flatMap((item) => (item.type === 'data' ? [item.bytes.buffer as ArrayBuffer] : []));
    port.postMessage(reports, buffers);
    reports = [];
  }
}

/** Makes sure of a tick within so long. */
function wake(delay = TICK_MS.sending): void {
  const at = performance.now() + delay;
  if (at >= tickAt) return;
  clearTimeout(timer);
  timer = setTimeout(tick, Math.ceil(delay));
  tickAt = at;
}

function tick(): void {
  const now = performance.now();
  // A timer may be a little early.
  const reading = now > readAt - TICK_MS.sending / 2;
  if (reading) readAt = now + TICK_MS.reading;
  tickAt = Infinity;
  for (const door of doors.values()) door.tick();
  for (const link of links.values()) link.tick(now, reading);
  flush();
  if ([...doors.values(), ...links.values()].some(({ urgent }) => urgent)) wake();
  else if (links.size > 0) wake(readAt - now);
}

const host: DoorHost = {
  tell(item) {
    report(item);
    flush();
    wake();
  },
  adopt(socket) {
    links.set(socket, new Link(socket, socket, report));
    report({ type: 'open', id: socket });
  },
  busy: () => [...links.values()].some((link) => link.connected),
};

function start(type: 'listen' | 'connect', id: number, options: SocketOptions): void {
  try {
    if (type === 'listen') {
      doors.set(id, new Door(id, options, host));
      return report({ type: 'open', id });
    }
    const address = encodeAddress(options.address, options.port);
    const socket = openSocket(options, (socket) => check(srt.connect(socket, address, address.length)));
    links.set(id, new Link(id, socket, report, performance.now() + options.timeoutMs!));
    wake();
  } catch (error) {
    report({ type: 'closed', id, failure: { code: 'SRT_FAILED', message: errorMessage(error) } });
  }
}

async function quit(): Promise<void> {
  port.off('message', onMessage);
  for (const link of links.values()) link.close();
  await Promise.all([...doors.values()].map((door) => door.close()));
  clearTimeout(timer);
  await srt.cleanup();
  const { stopped } = workerData as WorkerData;
  Atomics.store(stopped, 0, 1);
  Atomics.notify(stopped, 0);
  port.close();
}

function obey(command: Command): void {
  if (command.type === 'quit') return void quit();
  const link = links.get(command.id);
  switch (command.type) {
    case 'listen':
    case 'connect':
      return start(command.type, command.id, command.options);
    case 'write':
      link?.write(command.bytes);
      return wake();
    case 'end':
      return link?.end(command.padding);
    case 'close':
      return void (link ?? doors.get(command.id))?.close();
    default:
      if (link) link.paused = command.type === 'pause';
  }
}

function onMessage(commands: Command[]): void {
  commands.forEach(obey);
  flush();
}

check(srt.startup());
port.on('message', onMessage);
