import { RtmpServer } from '@eddycast/rtmp';
import { listen } from '../../core/listen.js';
import type { Plugin } from '../../core/plugin.js';
import { acceptPublisher, acceptViewer, describeClient } from './clients.js';

/** Takes publishers and viewers over RTMP, and over RTMPS when there is a certificate. */
export const rtmp: Plugin = {
  name: 'rtmp',
  setup(server) {
    const { settings, lifecycle, logger, addresses } = server;
    for (const scheme of server.tls ? (['rtmp', 'rtmps'] as const) : (['rtmp'] as const)) {
      const listener = new RtmpServer({
        tls: scheme === 'rtmps' ? server.tls : undefined,
        onPublish: (request) => acceptPublisher(server, describeClient(scheme, request)),
        onPlay: (request) => acceptViewer(server, describeClient(scheme, request)),
        onError: (error, ip) => logger.debug({ ip, reason: error.message }, 'An RTMP connection failed'),
      });
      const port = settings[`${scheme}Port`];
      lifecycle.on('listen', async () => {
        addresses.ports[scheme] = await listen(scheme, settings.host, port, () => listener.listen(port, settings.host));
      });
      lifecycle.on('drain', () => listener.close());
    }
  },
};
