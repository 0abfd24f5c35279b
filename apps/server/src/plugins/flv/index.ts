import { Readable } from 'node:stream';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { AccessDenied, type AccessRequest } from '../../core/access.js';
import { Fanout } from '../../core/fanout/fanout.js';
import type { Outlet } from '../../core/fanout/outlet.js';
import type { Plugin } from '../../core/plugin.js';
import { httpOutlet } from './http-outlet.js';

type Request = FastifyRequest<{ Params: { app: string; name: string } }>;

const HEADERS = {
  'content-type': 'video/x-flv',
  'access-control-allow-origin': '*',
  'cache-control': 'no-store',
  // Asks nginx, as a proxy, to pass the stream on as it comes.
  'x-accel-buffering': 'no',
};

/** A live stream as one endless FLV file. */
export const flv: Plugin = {
  name: 'flv',
  setup(server) {
    const { http, playback } = server;
    const fanout = Fanout.of(server);

    async function handler(request: Request, reply: FastifyReply): Promise<FastifyReply> {
      const { app, name } = request.params;
      let outlet: Outlet | undefined;
      let refusal: string | undefined;
      let leave: (() => void) | undefined;
      let gone = false;
      reply.raw.once('close', () => {
        gone = true;
        leave?.();
      });
      const viewer: AccessRequest = {
        ...playback.describe(request, 'play', { app, name, path: `/${app}/${name}.flv` }),
        disconnect: (reason) => (outlet ? outlet.drop(reason) : void (refusal = reason)),
      };
      const publication = await playback.join(viewer);
      if (refusal !== undefined) throw new AccessDenied(refusal);
      if (gone) return reply.hijack();
      reply.headers(HEADERS);
      if (request.method === 'HEAD') return reply.send(Readable.from([]));

      // An empty body takes the reply through the hooks that set its headers. The media goes around it.
      reply.raw.once('pipe', () => {
        outlet = httpOutlet(reply.raw);
        if (gone || refusal !== undefined) return outlet.drop('');
        fanout.add(publication, viewer, outlet, (undo) => (leave = undo));
      });
      return reply.send(new Readable({ read() {} }));
    }
    http.route({ method: ['GET', 'HEAD'], url: '/:app/:name.flv', handler });
  },
};
