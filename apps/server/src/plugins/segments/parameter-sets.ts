import { parameterSets, type Packet, type SegmentMedia } from '@eddycast/media';

const isVideo = (packet: Packet): boolean => packet.track.kind === 'video';

/**
 * Repeats the parameter sets at the start of a segment that begins inside a GOP. hls.js decides from the first TS
 * segment that it reads whether there is video, and fails if it then goes back to a key frame and finds some.
 */
export function withParameterSets(media: SegmentMedia): SegmentMedia {
  const { tracks, parts } = media;
  const at = parts.findIndex(({ packets }) => packets.some(isVideo));
  const part = parts[at];
  const picture = part?.packets.find(isVideo);
  if (!tracks.video || !part || !picture || picture.key) return media;

  const units = parameterSets(tracks.video).flatMap((set) => {
    const length = Buffer.alloc(4);
    length.writeUInt32BE(set.length);
    return [length, set];
  });
  const data = Buffer.concat([...units, picture.data]);
  const packets = part.packets.map((packet) => (packet === picture ? { ...picture, data } : packet));
  return { tracks, parts: parts.with(at, { ...part, packets }) };
}
