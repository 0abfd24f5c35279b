import { errorMessage } from '@eddycast/media';
import { RtmpServer, type RtmpPublishSink, type RtmpRequest } from '@eddycast/rtmp';
import { statusOf } from '../../core/http.js';
import { listen } from '../../core/listen.js';
import type { Plugin, ServerContext } from '../../core/plugin.js';

/** Reading sockets in batches is most of what makes ingest cheap. A batch adds up to its length in delay. */
const READ_INTERVAL_MS = { plain: 100, lowLatency: 20 };

/** Names may be percent-encoded, as `=` often is. */
function decoded(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

async function accept(server: ServerContext, scheme: string, request: RtmpRequest): Promise<RtmpPublishSink> {
  const { host, query, remoteAddress: ip, localAddress } = request;
  const [app, name] = [decoded(request.app), decoded(request.stream)];
  try {
    const publication = await server.streams.publish({
      ...{ scheme, host, app, name, query, ip, localAddress },
      headers: { referer: request.pageUrl, 'user-agent': request.flashVersion },
      disconnect: (reason) => request.disconnect(reason),
    });
    return {
      readIntervalMs: publication.profile.partDuration ? READ_INTERVAL_MS.lowLatency : READ_INTERVAL_MS.plain,
      announce: (kinds) => publication.announce(kinds),
      packet: (packet) => publication.packet(packet),
      congestion: () => publication.congestion(),
      end: (error) => publication.end(error),
    };
  } catch (error) {
    const status = statusOf(error);
    // A malformed name may be a mistyped key, and a wrong token is nearly a right one, so neither is logged.
    const stream = status === 400 ? undefined : { app, name };
    const reason = errorMessage(error).replace(/md5hash=\w+/, 'md5hash');
    server.logger[status === 500 ? 'error' : 'warn']({ ip, stream, reason }, 'A publisher was refused');
    throw status === 500 ? new Error('The server cannot take the stream. Its log has the cause') : error;
  }
}

/** Takes publishers over RTMP, and over RTMPS when there is a certificate. */
export const rtmp: Plugin = {
  name: 'rtmp',
  setup(server) {
    const { settings, lifecycle, logger, addresses } = server;
    for (const scheme of server.tls ? (['rtmp', 'rtmps'] as const) : (['rtmp'] as const)) {
      const listener = new RtmpServer({
        tls: scheme === 'rtmps' ? server.tls : undefined,
        onPublish: (request) => accept(server, scheme, request),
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
