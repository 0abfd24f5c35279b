import { setTimeout as delay } from 'node:timers/promises';
import { errorMessage } from '@eddycast/media';
import { findSrt, listenSrt, type SrtCaller, type SrtListener } from '@eddycast/srt';
import { listen } from '../../core/listen.js';
import type { Plugin, ServerContext } from '../../core/plugin.js';
import { Callers } from './callers.js';

const DEFAULT_PORT = 1105;
/** At a stop, viewers get this long after the latency to read their last packets. One may have asked for a minute's. */
const FAREWELL_MS = 2000;

function open({ settings, logger }: ServerContext, callers: Callers, port: number): Promise<SrtListener> {
  return listenSrt({
    host: settings.host,
    port,
    passphrase: settings.srtPassphrase,
    latencyMs: settings.srtLatency,
    onCaller: (caller) => callers.consider(caller),
    onError({ message }: Error, caller?: SrtCaller) {
      if (caller) logger.warn({ ip: caller.remoteAddress }, message);
      else logger.error(message);
    },
  });
}

/** Takes publishers and viewers over SRT, on one UDP port. Without libsrt it stays off. */
export const srt: Plugin = {
  name: 'srt',
  setup(server) {
    const { settings, lifecycle, logger, addresses } = server;
    const callers = new Callers(server);
    let listener: SrtListener | undefined;

    lifecycle.on('listen', async () => {
      try {
        findSrt();
      } catch (error) {
        return logger.warn(`SRT is off: ${errorMessage(error)}`);
      }
      const port = settings.srtPort;
      listener = await listen('srt', settings.host, port, () =>
        open(server, callers, port).catch(async (error: NodeJS.ErrnoException) => {
          if (error.code !== 'EADDRINUSE' || port !== DEFAULT_PORT) throw error;
          const other = await open(server, callers, 0);
          logger.warn(`UDP port ${port} is in use, so SRT is on port ${other.port}. Choose one with --srt-port`);
          return other;
        }),
      );
      addresses.ports.srt = listener.port;
    });
    lifecycle.on('close', async () => {
      await Promise.race([callers.settled(), delay(settings.srtLatency + FAREWELL_MS, undefined, { ref: false })]);
      await listener?.close();
    });
  },
};
