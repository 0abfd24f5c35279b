import { PlayerError, type PlayerErrorCode } from '../types.js';
import { connect, type RtcOptions, type RtcSession } from './connect.js';

export { PlayerError, type PlayerErrorCode, type RtcOptions, type RtcSession };

/** Settings of {@link publishWhip}. */
export interface WhipOptions extends RtcOptions {
  /** The most that the video may take, in bits a second. By default the browser chooses, by the size of the picture. */
  readonly maxBitrate?: number;
}

/**
 * Publishes the first video track and the first audio track of a stream, and resolves once it is connected.
 * @param url An `artc://` ingest URL, or the URL of a WHIP endpoint.
 * @throws A {@link PlayerError} with the server's words in `detail`, or the reason of an aborted `signal`.
 */
export async function publishWhip(url: string, stream: MediaStream, options: WhipOptions = {}): Promise<RtcSession> {
  const { maxBitrate } = options;
  const tracks = [stream.getVideoTracks()[0], stream.getAudioTracks()[0]].filter((track) => track !== undefined);
  if (tracks.length === 0) throw new TypeError('publishWhip expects a stream with a video or an audio track');
  return connect(url, 'whip', options, async (connection) => {
    for (const track of tracks) {
      const sendEncodings = track.kind === 'video' && maxBitrate !== undefined ? [{ maxBitrate }] : undefined;
      const { sender } = connection.addTransceiver(track, { direction: 'sendonly', streams: [stream], sendEncodings });
      if (track.kind !== 'video') continue;
      // Each change of size would be a discontinuity in HLS, and a new file in a recording.
      const steady = { ...sender.getParameters(), degradationPreference: 'maintain-resolution' } as const;
      await sender.setParameters(steady).catch(() => undefined);
    }
    return () => stream;
  });
}

/**
 * Receives a live stream, and resolves once it is connected.
 * @param url An `artc://` playback URL, or the URL of a WHEP endpoint.
 * @throws A {@link PlayerError} with the server's words in `detail`, or the reason of an aborted `signal`.
 */
export function playWhep(url: string, options: RtcOptions = {}): Promise<RtcSession> {
  return connect(url, 'whep', options, (connection) => {
    const offered = ['video', 'audio'].map((kind) => connection.addTransceiver(kind, { direction: 'recvonly' }));
    // A video element would wait for ever on a track that the stream lacks.
    const agreed = (): RTCRtpTransceiver[] => offered.filter(({ currentDirection }) => currentDirection === 'recvonly');
    return () => new MediaStream(agreed().map(({ receiver }) => receiver.track));
  });
}
