import { TsDemuxer } from '@eddycast/mpegts';
import type { SrtConnection } from '@eddycast/srt';
import type { Logger } from 'pino';
import type { Publication } from '../../core/live/publication.js';

/** SRT's keep-alives, or an encoder's padding, would otherwise let a publisher that sends no media hold its name for good. */
const IDLE_MS = 30_000;

/** Feeds a publication with the MPEG-TS of a connection, and ends it after the last byte. */
export async function ingest(connection: SrtConnection, publication: Publication, logger: Logger): Promise<void> {
  let damaged = false;
  const demuxer = new TsDemuxer(publication, {
    onWarning(message) {
      const advice = 'If the network loses packets, raise the SRT latency';
      if (!damaged) logger.warn({ stream: publication.stream }, `${message}. ${advice}`);
      damaged = true;
    },
  });
  const idle = setTimeout(
    () => publication.stop(`The publisher sent no audio or video for ${IDLE_MS / 1000} s`),
    IDLE_MS,
  );
  try {
    for await (const bytes of connection) {
      const { packets } = publication;
      demuxer.push(bytes);
      if (publication.packets > packets) idle.refresh();
      await publication.congestion();
    }
    demuxer.flush();
    publication.end();
  } catch (error) {
    publication.end(error as Error);
  } finally {
    clearTimeout(idle);
  }
}
