import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Plugin } from '../../core/plugin.js';
import { FUNCTION, parseHeaderRule, type HeaderRule } from './config.js';

/** What is meant for media must not get a refusal cached, or have its JSON taken for something else. */
const MEDIA_ONLY = /^(content-type|expires|(.*-)?cache-control|surrogate-control)$/;

function apply(reply: FastifyReply, { name, value }: HeaderRule): void {
  if (reply.statusCode >= 400 && MEDIA_ONLY.test(name)) return;
  // Without its own Vary, a compressed playlist could be served from a cache to a client that cannot read it.
  const kept = name === 'vary' && reply.getHeader(name);
  if (value === undefined) reply.removeHeader(name);
  else reply.header(name, kept ? `${String(kept)}, ${value}` : value);
}

/** A streaming domain's own headers on its playlists, manifests, segments and timelines. */
export const responseHeaders: Plugin = {
  name: 'response-headers',
  setup({ domains, playback, http }) {
    const configs = domains.define(FUNCTION, { parse: parseHeaderRule, identity: ({ name }) => name });
    const due = new WeakMap<FastifyRequest, readonly HeaderRule[]>();
    playback.onRequest((request, domain) => {
      const rules = configs(domain);
      if (rules.length > 0) due.set(request, rules);
    });
    http.addHook('onSend', (request, reply, payload, done) => {
      due.get(request)?.forEach((rule) => apply(reply, rule));
      done(null, payload);
    });
  },
};
