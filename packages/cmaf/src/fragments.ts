import type { SegmentMedia } from '@eddycast/media';
import { MovieFragment } from './moof.js';

/**
 * One track of a segment as CMAF: a chunk (`moof` and `mdat`) for each part that has samples of it, numbered with the
 * part's index plus one. The result for several parts is the results for each of them, joined, as LL-HLS requires.
 */
export function writeFragments(media: SegmentMedia, kind: 'video' | 'audio'): Uint8Array<ArrayBuffer> {
  const track = media.tracks[kind];
  const fragments: MovieFragment[] = [];
  for (const { index, packets } of media.parts) {
    const run = packets.filter((packet) => packet.track.kind === kind);
    if (track && run.length > 0) fragments.push(new MovieFragment(index, [{ track, runs: [run] }]));
  }

  const bytes = new Uint8Array(fragments.reduce((sum, { size }) => sum + size, 0));
  let offset = 0;
  for (const fragment of fragments) {
    fragment.writeHead(bytes, offset);
    offset += fragment.headSize;
    for (const sample of fragment.samples) {
      bytes.set(sample, offset);
      offset += sample.length;
    }
  }
  return bytes;
}
