import { connect, type Socket } from 'node:net';

/** Calls `onResponse` with the body of each HTTP/1.1 answer on a socket. They must have a Content-Length. */
export function readResponses(socket: Socket, onResponse: (status: number, body: Buffer) => void): void {
  let pending: Buffer = Buffer.alloc(0);
  socket.on('data', (bytes: Buffer) => {
    pending = pending.length > 0 ? Buffer.concat([pending, bytes]) : bytes;
    const headEnd = pending.indexOf('\r\n\r\n');
    if (headEnd === -1) return;
    const head = pending.toString('latin1', 0, headEnd);
    const end = headEnd + 4 + Number(/content-length: (\d+)/i.exec(head)![1]);
    if (pending.length < end) return;
    const body = pending.subarray(headEnd + 4, end);
    pending = pending.subarray(end);
    onResponse(Number(head.slice(9, 12)), body);
  });
}

export function requestText({ pathname, search, host }: URL): string {
  return `GET ${pathname}${search} HTTP/1.1\r\nHost: ${host}\r\n\r\n`;
}

/** Makes `count` requests over kept-alive loopback connections, taking `urls` in turn. Every body must be `expected`. */
export function load(urls: readonly URL[], count: number, expected: Buffer, connections = 50): Promise<void> {
  const requests = urls.map((url) => Buffer.from(requestText(url)));
  let sent = 0;
  const run = (resolve: () => void, reject: (error: Error) => void): void => {
    const socket = connect({ port: Number(urls[0]!.port), host: '127.0.0.1', noDelay: true });
    const next = (): void => void (sent < count ? socket.write(requests[sent++ % requests.length]!) : socket.end());
    socket.on('connect', next).on('error', reject).on('close', resolve);
    socket.setTimeout(20_000, () => socket.destroy(new Error('The server stopped answering')));
    readResponses(socket, (status, body) => {
      if (status === 200 && body.equals(expected)) next();
      else socket.destroy(new Error(`The answer was not the one expected: ${status} ${body.toString()}`));
    });
  };
  return Promise.all(Array.from({ length: connections }, () => new Promise<void>(run))).then(() => undefined);
}
