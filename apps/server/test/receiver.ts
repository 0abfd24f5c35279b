import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { waitFor } from '@eddycast/testkit';
import { onTestFinished } from 'vitest';

/**
 * An HTTP server on loopback that records its calls, for one test. `answer` gives a status, at once or later.
 * If it gives none, the call is left open, and `call.response` can end it.
 */
export async function startReceiver(answer = (_call) => 200) {
  const calls = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers, socket } = request;
    const { pathname: path, searchParams } = new URL(url, 'http://receiver');
    const args = Object.fromEntries(searchParams);
    const call = { method, url, path, args, headers, socket, response, at: performance.now() };
    call.body = await text(request).catch(() => '');
    calls.push(call);
    const status = await receiver.answer(call);
    if (status) response.writeHead(status).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const receiver = {
    port,
    url: `http://127.0.0.1:${port}`,
    calls,
    answer,
    /** Waits until there have been so many calls, and gives the last of them. */
    call: (count) => waitFor(`call ${count}`, () => calls[count - 1]),
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
  onTestFinished(receiver.close);
  return receiver;
}
