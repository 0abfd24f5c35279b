import { networkInterfaces } from 'node:os';
import { TsDemuxer } from '@eddycast/mpegts';
import { connectSrt, parseSrtUrl, parseStreamId } from '@eddycast/srt';
import { sourceFailed, type Attempt } from './attempt.js';

/** Calls an SRT listener, and reads MPEG-TS from it. */
export async function readSrt(attempt: Attempt): Promise<void> {
  const { server, url, sink, signal } = attempt;
  const options = parseSrtUrl(url);
  const host = await server.outbound.addressOf(new URL(url));
  if (options.port === server.addresses.ports.srt && isOurs(host) && asksForItself(attempt, options.streamId)) {
    throw sourceFailed('The stream would be pulled from itself');
  }
  const connection = await connectSrt({ ...options, host, signal });
  sink.connected(host);
  const demuxer = new TsDemuxer(sink);
  for await (const bytes of connection) {
    demuxer.push(bytes);
    await sink.congestion();
  }
  demuxer.flush();
}

function isOurs(host: string): boolean {
  const own = Object.values(networkInterfaces()).flat();
  return host.startsWith('127.') || own.some((each) => each?.address === host);
}

/** SRT has no user agent to carry the mark by which other loops are found. */
function asksForItself({ stream }: Attempt, streamId = ''): boolean {
  try {
    return parseStreamId(streamId).path === `/${stream.app}/${stream.name}`;
  } catch {
    return false;
  }
}
