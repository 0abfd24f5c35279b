import { setMaxListeners } from 'node:events';
import { parseRemoteAuthRule, type RemoteAuthRule } from '@eddycast/auth';
import { errorMessage } from '@eddycast/media';
import { ApiError } from '@eddycast/openapi';
import type { Plugin } from '../../core/plugin.js';
import { Asker } from './ask.js';
import { Connections } from './connections.js';
import { Viewers } from './viewers.js';

function parse(args: Readonly<Record<string, string>>): RemoteAuthRule {
  try {
    return parseRemoteAuthRule(args);
  } catch (cause) {
    throw new ApiError('InvalidParameter', `${errorMessage(cause)}.`, { cause });
  }
}

/** Lets a server of the operator's own say who may publish and who may watch. */
export const remoteAuth: Plugin = {
  name: 'remote-auth',
  setup(server) {
    const { domains, access, outbound, lifecycle, clock } = server;
    const configs = domains.define('remote_auth', {
      parse,
      accept({ url }) {
        const refusal = outbound.refusal(url);
        if (refusal) throw new ApiError('InvalidParameter', `The remote_auth argument url is not safe: ${refusal}.`);
      },
      restricts: () => true,
    });

    const stop = new AbortController();
    setMaxListeners(0, stop.signal);
    lifecycle.on('drain', () => stop.abort());

    const asker = new Asker(server, stop.signal);
    const viewers = new Viewers(asker, clock);
    const connections = new Connections(asker, server);
    access.guard((request) => {
      const rule = configs(request.domain)[0];
      // A segment's token shows that a playlist was allowed.
      if (!rule || request.action === 'segment') return;
      return (request.disconnect ? connections : viewers).check(rule, request);
    });
  },
};
