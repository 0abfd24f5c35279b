import type { StreamSink, Track } from '@eddycast/media';

/**
 * Wraps a sink so that each video track's first picture is decoded at its presentation time. Presentation times stay,
 * and reordered pictures get negative offsets. A fragment's `tfdt` is then the moment that it is first shown, as CMAF
 * asks, and players join DASH periods and HLS discontinuities without a hole. MPEG-TS cannot carry the result.
 */
export function withoutReorderDelay(sink: StreamSink): StreamSink {
  let track: Track | undefined;
  let delay = 0;
  let last = -Infinity;
  return {
    tracks: (tracks) => sink.tracks(tracks),
    packet(packet) {
      if (packet.track.kind === 'audio') return sink.packet(packet);
      if (packet.track !== track) delay = packet.pts - packet.dts;
      track = packet.track;
      last = Math.max(packet.dts + delay, last + 1);
      // Spreading the packet would give it another shape, which slows all that reads packets.
      sink.packet({ track, dts: last, pts: packet.pts, duration: packet.duration, key: packet.key, data: packet.data });
    },
  };
}
