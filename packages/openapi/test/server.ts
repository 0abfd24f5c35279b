import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { z } from 'zod';
import { defineAction, field, LIVE_VERSION, RpcGateway } from '../src/index.js';

export const KEYS = { accessKeyId: 'testid', accessKeySecret: 'testsecret' };

export const AWKWARD = `a b+c*d!e'f(g)h~i%20j&k=l/m?n#o,p;q"<r>\\ 直播 🎥\t\r\nend`;

export const Echo = defineAction({
  name: 'Echo',
  version: LIVE_VERSION,
  summary: 'Gives back its parameters.',
  params: z.object({
    Text: field.text().optional(),
    Flag: field.boolean().optional(),
    Id: field.numberedList(field.text()).optional(),
    Rule: field
      .numberedList(z.object({ Format: field.oneOf(['mp4', 'flv']), Cycle: field.integer(1).default(60) }))
      .optional(),
  }),
  result: z.object({ Got: z.unknown() }),
});

/** A gateway with one key and the action `Echo`, and the nonces that it has taken. */
export function echoGateway(options = {}) {
  const nonces = new Map();
  const gateway = new RpcGateway({
    secretFor: async (id) => (id === KEYS.accessKeyId ? KEYS.accessKeySecret : undefined),
    useNonce: async (_id, nonce, expires) => !nonces.has(nonce) && Boolean(nonces.set(nonce, expires)),
    ...options,
  });
  gateway.register(Echo, (Got) => ({ Got }));
  return { gateway, nonces };
}

export async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const host = `127.0.0.1:${server.address().port}`;
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { host, endpoint: `http://${host}`, close };
}

/** The HTTP handler of a gateway. */
export function serving(gateway) {
  return async (request, response) => {
    const { method, headers, url } = request;
    const query = url.replace(/^[^?]*\??/, '');
    const answer = await gateway.handle({ method, headers, query, body: await buffer(request) });
    response.writeHead(answer.status, answer.headers).end(answer.body);
  };
}
