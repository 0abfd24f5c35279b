import { FlvDemuxer, isFlv } from '@eddycast/flv';
import type { Packet } from '@eddycast/media';
import { isTs, TsDemuxer } from '@eddycast/mpegts';
import { sourceFailed, type Attempt } from './attempt.js';
import { get } from './fetch.js';
import { Pacer } from './pacer.js';

/** Enough to tell MPEG-TS by. FLV shows sooner. */
const SNIFFED_BYTES = 4096;

/** Reads FLV, MPEG-TS or HLS, whichever the answer turns out to be: names and content types are often wrong. */
export async function readHttp(attempt: Attempt): Promise<void> {
  const { sink, memory, signal } = attempt;
  if (memory.played) throw sourceFailed('The source is a file, and has been played to its end');
  const answer = await get(attempt, attempt.url);
  sink.connected(answer.address);
  const { head, body } = await peek(answer.body);

  if (answer.headers['content-encoding'] === 'gzip' || head.toString().trimStart().startsWith('#EXTM3U')) {
    const { readHls } = await import('../hls/read-hls.js');
    return readHls(attempt, { ...answer, body });
  }
  const Demuxer = isFlv(head) ? FlvDemuxer : isTs(head) ? TsDemuxer : undefined;
  if (!Demuxer) throw sourceFailed('The source is not FLV, MPEG-TS or an HLS playlist');

  // An answer whose length is known is a file, which comes as fast as it is read.
  const pacer = answer.headers['content-length'] === undefined ? undefined : new Pacer(signal);
  const packets: Packet[] = [];
  const demuxer = new Demuxer({ announce: (kinds) => sink.announce(kinds), packet: (packet) => packets.push(packet) });
  const pass = async (): Promise<void> => {
    for (const packet of packets.splice(0)) {
      if (pacer) await pacer.until(packet.dts);
      sink.packet(packet);
    }
    await sink.congestion();
  };
  for await (const bytes of body) {
    demuxer.push(bytes);
    await pass();
  }
  demuxer.flush();
  await pass();
  memory.played = pacer !== undefined;
}

/** The start of a body, and then all of it. */
async function peek(source: AsyncIterable<Buffer>): Promise<{ head: Buffer; body: AsyncIterable<Buffer> }> {
  const pieces = source[Symbol.asyncIterator]();
  let head: Buffer = Buffer.alloc(0);
  while (head.length < SNIFFED_BYTES && !isFlv(head)) {
    const piece = await pieces.next();
    if (piece.done) break;
    head = Buffer.concat([head, piece.value]);
  }
  async function* body(): AsyncGenerator<Buffer> {
    yield head;
    yield* { [Symbol.asyncIterator]: () => pieces };
  }
  return { head, body: body() };
}
