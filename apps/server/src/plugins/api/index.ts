import { ApiError, LIMITS, type RpcRequest, type RpcResponse } from '@eddycast/openapi';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { Counter } from 'prom-client';
import { plainAddress } from '../../core/access.js';
import { rawQuery, statusOf } from '../../core/http.js';
import type { Plugin } from '../../core/plugin.js';

const NO_BODY = new Uint8Array(0);
/** Calls are signed and use no cookies, so a page from any origin may make them. */
const CORS = { 'access-control-allow-origin': '*', 'access-control-expose-headers': 'x-acs-request-id' };

function toRpc({ method, url, headers, body }: FastifyRequest): RpcRequest {
  return { method, query: rawQuery(url), headers, body: body instanceof Uint8Array ? body : NO_BODY };
}

/** Someone typed the server's address into a browser. */
function isVisit({ method, url, headers }: FastifyRequest): boolean {
  return method === 'GET' && !rawQuery(url) && !headers.authorization && /\btext\/html\b/.test(headers.accept ?? '');
}

/** The route's own errors come from reading the body. */
function toApiError(error: FastifyError): unknown {
  if (statusOf(error) === 500) return error;
  const message =
    error.code === 'FST_ERR_CTP_BODY_TOO_LARGE'
      ? `A call's query and body may take ${LIMITS.requestBytes} bytes at most.`
      : 'The body cannot be read. Check its Content-Type and Content-Length.';
  return new ApiError('InvalidParameter', message);
}

/** The management API's HTTP route. Other plugins bring the actions. */
export const api: Plugin = {
  name: 'api',
  setup({ http, api: gateway, metrics, logger }) {
    const calls = new Counter({
      name: 'eddycast_api_calls_total',
      help: 'Management calls. The action is "unknown" unless the call was signed and names a real one',
      labelNames: ['action', 'code'],
      registers: [metrics],
    });

    const answer = (request: FastifyRequest, reply: FastifyReply, response: RpcResponse): FastifyReply => {
      const { status, headers, body, action = 'unknown', code = 'OK' } = response;
      calls.inc({ action, code });
      // Parameters and messages may hold keys, so neither is logged.
      const line = { action, code, ip: plainAddress(request.ip), requestId: headers['x-acs-request-id'] };
      logger[status === 200 ? 'info' : 'warn'](line, 'A management call was answered');
      return reply.code(status).headers(headers).headers(CORS).send(body);
    };

    // A scope of its own, because a signature covers the body's bytes and other routes want theirs parsed.
    void http.register((scope, _options, done) => {
      scope.removeAllContentTypeParsers();
      scope.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, parsed) => parsed(null, body));
      scope.route({
        method: ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'],
        url: '/',
        bodyLimit: LIMITS.requestBytes,
        errorHandler: (error, request, reply) =>
          void answer(request, reply, gateway.refuse(toRpc(request), toApiError(error))),
        handler: async (request, reply) =>
          isVisit(request) ? reply.redirect('/studio/') : answer(request, reply, await gateway.handle(toRpc(request))),
      });
      done();
    });
  },
};
