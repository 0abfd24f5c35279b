import { writeFragments } from '@eddycast/cmaf';
import { TICKS_PER_SECOND, type Packet, type SegmentMedia } from '@eddycast/media';

type Kind = 'video' | 'audio';

/**
 * One track of a segment, or of one of its parts, as CMAF. At a low frame rate a part can lie wholly inside an earlier
 * frame. It gets a chunk with no samples, because hls.js stalls on a part that is a gap or has no `moof`.
 */
export function writeChunks({ tracks, parts }: SegmentMedia, kind: Kind, only?: number): Uint8Array {
  let last: Packet | undefined;
  const chunks = parts.flatMap((part, position) => {
    const own = part.packets.findLast((packet) => packet.track.kind === kind);
    last = own ?? last;
    if (!last || (only ?? position) !== position) return [];
    return own ? writeFragments({ tracks, parts: [part] }, kind) : emptyChunk(part.index + 1, last);
  });
  return chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks);
}

/** ISO 14496-12 8.8: a track fragment that starts where `previous` ends, and has a run of no samples. */
function emptyChunk(number: number, { track, dts, duration }: Packet): Uint8Array {
  const [trackId, timescale] = track.kind === 'video' ? [1, TICKS_PER_SECOND] : [2, track.sampleRate];
  const time = Math.round(((dts + duration) * timescale) / TICKS_PER_SECOND);
  const [baseIsMoof, version1] = [0x02_0000, 0x0100_0000];
  const times = box('tfdt', words(version1, Math.floor(time / 2 ** 32), time));
  const traf = box('traf', box('tfhd', words(baseIsMoof, trackId)), times, box('trun', words(0, 0)));
  return Buffer.concat([box('moof', box('mfhd', words(0, number)), traf), box('mdat')]);
}

function words(...values: number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  values.forEach((value, index) => bytes.writeUInt32BE(value % 2 ** 32, 4 * index));
  return bytes;
}

function box(type: string, ...content: Buffer[]): Buffer {
  const body = Buffer.concat(content);
  return Buffer.concat([words(8 + body.length), Buffer.from(type), body]);
}
