import type { ServerResponse } from 'node:http';
import type { Writable } from 'node:stream';
import { encodeFlvTag, flvHeader } from '@eddycast/flv';
import type { Outlet, Wire } from '../../core/fanout/outlet.js';

const CRLF = Buffer.from('\r\n');

/** How long a viewer has to read the end of a stream. */
const PLAY_OUT_MS = 10_000;

const PLAIN: Wire = { id: 'flv', head: flvHeader, encode: encodeFlvTag, frame: (pieces) => Buffer.concat(pieces) };

/** RFC 9112 7.1. Node would frame each chunk again for each viewer, and write it in four pieces. */
const CHUNKED: Wire = {
  ...PLAIN,
  id: 'flv chunked',
  frame(pieces) {
    const size = pieces.reduce((sum, piece) => sum + piece.length, 0);
    return Buffer.concat([Buffer.from(`${size.toString(16)}\r\n`), ...pieces, CRLF]);
  },
};

/** Sends a response's head, and makes it a viewer's connection. It may be HTTP/2's stand-in for a response. */
export function httpOutlet(response: ServerResponse): Outlet {
  response.flushHeaders();
  // A pipelined response has no socket until its turn.
  const direct = response.chunkedEncoding ? response.socket : null;
  const target: Writable = direct ?? response;
  let open = true;
  return {
    protocol: 'flv',
    wire: direct ? CHUNKED : PLAIN,
    queuedBytes: () => target.writableLength,
    write(frames) {
      if (!open || direct?.writable === false) return;
      if (frames.length === 1) return void target.write(frames[0]);
      target.cork();
      for (const frame of frames) target.write(frame);
      target.uncork();
    },
    finish() {
      if (!open) return;
      open = false;
      response.end();
      const timer = setTimeout(() => response.destroy(), PLAY_OUT_MS).unref();
      response.once('close', () => clearTimeout(timer));
    },
    drop() {
      open = false;
      response.destroy();
    },
  };
}
