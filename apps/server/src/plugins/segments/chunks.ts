import { writeEmptyFragment, writeFragments } from '@eddycast/cmaf';
import type { Packet, SegmentMedia } from '@eddycast/media';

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
    return own ? writeFragments({ tracks, parts: [part] }, kind) : writeEmptyFragment(part.index, last);
  });
  return chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks);
}
