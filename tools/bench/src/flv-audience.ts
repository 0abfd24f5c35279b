import { get } from 'node:http';
import { connect, type Socket } from 'node:net';
import { FlvDemuxer } from '@eddycast/flv';
import type { Packet } from '@eddycast/media';
import { requestText } from './http-load.js';

/** Viewers of one HTTP-FLV stream. One reads its packets, and the others only count bytes, to leave the server a core. */
export interface Audience {
  /** How many bytes each counting viewer has had. */
  readonly received: number[];
  readonly packets: Packet[];
  close(): void;
}

export function gather(url: string, size: number): Audience {
  const target = new URL(url);
  const received = Array<number>(size - 1).fill(0);
  const buffer = Buffer.alloc(1 << 20);
  const sockets = received.map((_, n): Socket => {
    const onread = { buffer, callback: (bytes: number): boolean => ((received[n]! += bytes), true) };
    const socket = connect({ host: target.hostname, port: Number(target.port), onread });
    socket.on('error', () => undefined).write(requestText(target));
    return socket;
  });

  // A viewer that fails shows as one that has received too little.
  const packets: Packet[] = [];
  const demuxer = new FlvDemuxer({ announce() {}, packet: (packet) => packets.push(packet) });
  const reader = get(url, (body) =>
    body.on('data', (bytes: Buffer) => demuxer.push(bytes)).on('error', () => undefined),
  );
  reader.on('error', () => undefined);
  return { received, packets, close: () => [...sockets, reader].forEach((each) => each.destroy()) };
}
