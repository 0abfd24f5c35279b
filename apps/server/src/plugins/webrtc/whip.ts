import { errorMessage, type Packet } from '@eddycast/media';
import { findFfmpeg, type NativeFfmpeg } from '@eddycast/transcode';
import type { RtcPublisher } from '@eddycast/webrtc';
import type { Logger } from 'pino';
import { plainAddress } from '../../core/access.js';
import type { Publication } from '../../core/live/publication.js';
import { ADVICE } from './advice.js';
import { AudioConverter } from './audio-converter.js';
import type { Answerer } from './call.js';
import type { Relay } from './relay.js';

/** Segments are cut at key frames, and viewers of RTMP and FLV start at one. */
const MAX_GOP_SECONDS = 2;
/** How many packets are kept while the publication is being set up. */
const MAX_EARLY = 1000;

/** Answers a publisher. It goes on the air, and takes over from any other, only once it has connected. */
export const whip: Answerer = async (call, { streams, settings, logger: root }, relays) => {
  const { http, app, name, query } = call;
  const start = await streams.vet({
    ...{ app, name, query, scheme: http.protocol, host: http.hostname.toLowerCase(), ip: http.ip },
    otherPaths: [`/${app}/${name}.whip`],
    headers: http.headers,
    localAddress: plainAddress(http.socket.localAddress),
    disconnect: call.hangUp,
  });
  const { sdp, port } = call.take();
  const ffmpeg = await findFfmpeg(settings.ffmpeg);
  const publisher = await port.receive(sdp);
  const warning = publisher.kinds.audio && !ffmpeg ? ADVICE.opusStays : undefined;

  const early: Packet[] = [];
  publisher.onPacket = (packet) => void (early.length < MAX_EARLY && early.push(packet));
  const goOnAir = async (): Promise<void> => {
    if (!(await publisher.connected)) return;
    const publication = await start();
    const logger = root.child({ stream: publication.stream });
    if (warning) logger.warn(warning);
    await carry(publisher, publication, { relay: relays.direct(publication, publisher.kinds), ffmpeg, logger, early });
  };
  const over = goOnAir().catch((error) => {
    root.warn({ stream: { app, name }, reason: errorMessage(error) }, 'A publisher was refused');
    publisher.close();
  });
  return { session: publisher, warning, over };
};

interface Means {
  relay: Relay;
  ffmpeg: NativeFfmpeg | undefined;
  logger: Logger;
  early: Packet[];
}

/** Passes packets on until the publisher leaves: as they are to WebRTC viewers, and with AAC for sound to all else. */
async function carry(publisher: RtcPublisher, publication: Publication, means: Means): Promise<void> {
  const { relay, ffmpeg, logger, early } = means;
  const converter =
    ffmpeg &&
    new AudioConverter({
      ...{ ffmpeg, to: 'aac', onPacket: (packet) => publication.packet(packet) },
      onError: ({ message }) => logger.error(`The stream has no sound for now, except over WebRTC: ${message}`),
    });
  const { segmentDuration } = publication.profile;
  publisher.requestKeyFramesEvery((1000 * segmentDuration) / Math.ceil(segmentDuration / MAX_GOP_SECONDS));
  publication.feed.requestKeyFrame = () => publisher.requestKeyFrame();
  publication.announce(publisher.kinds);

  const pass = (packet: Packet): void => {
    const { track } = packet;
    if (relay.current[track.kind] !== track) relay.tracks({ ...relay.current, [track.kind]: track });
    relay.packet(packet);
    if (converter && track.kind === 'audio') converter.push(packet);
    else publication.packet(packet);
  };
  let failure: Error | undefined;
  try {
    if (early.length === MAX_EARLY) publisher.requestKeyFrame();
    for (const packet of early.splice(0)) pass(packet);
    publisher.onPacket = pass;
    failure = await publisher.closed;
  } finally {
    relay.end();
    await converter?.end();
    publication.end(failure);
  }
}
