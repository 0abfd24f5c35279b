import type { AudioTrack, VideoTrack } from '@eddycast/media';
import { actions, formatTime } from '@eddycast/openapi';
import { plainAddress } from '../../core/access.js';
import { fromScope, pageFields, pageOf } from '../../core/api-helpers.js';
import type { Publication } from '../../core/live/publication.js';
import type { ServerContext } from '../../core/plugin.js';
import { isDerived, publicationsOf, publishUrl, templateOf, typeFields } from './origin.js';

/** FLV's numbers, with the two that Chinese services added: 12 and 13. */
const CODEC_IDS: Partial<Record<(VideoTrack | AudioTrack)['codec'], number>> = {
  h264: 7,
  h265: 12,
  mpeg4: 9,
  mp3: 2,
  aac: 10,
  opus: 13,
};

const kilobits = (bits: number): number => Math.round(bits / 1000);

function details({ request, tracks: { video, audio }, rates }: Publication): object {
  return {
    ...typeFields(templateOf(request)),
    PublishUrl: publishUrl(request),
    PublishDomain: request.domain.name,
    ClientIp: request.ip,
    ServerIp: plainAddress(request.localAddress),
    Width: video?.width,
    Height: video?.height,
    FrameRate: Math.round(rates.frameRate),
    VideoCodecId: video && CODEC_IDS[video.codec],
    AudioCodecId: audio && CODEC_IDS[audio.codec],
    VideoDataRate: kilobits(rates.videoBitrate),
    AudioDataRate: kilobits(rates.audioBitrate),
  };
}

/** The actions that say what is on the air. */
export function describeOnline(server: ServerContext): void {
  const { api, domains } = server;

  api.register(actions.DescribeLiveStreamsOnlineList, (params) => {
    const { AppName, StreamName, QueryType, StreamType, OnlyStream, PageNum, PageSize } = params;
    const found = publicationsOf(server, domains.require(params.DomainName)).filter(
      ({ request, stream: { app, name } }) =>
        (StreamType !== 'trans' || templateOf(request) !== undefined) &&
        (StreamType !== 'raw' || !isDerived(request)) &&
        (!AppName || app === AppName) &&
        (!StreamName || (QueryType === 'fuzzy' ? name.includes(StreamName) : name === StreamName)),
    );
    const LiveStreamOnlineInfo = pageOf(found, PageNum, PageSize).map((publication) => ({
      ...fromScope(publication.stream),
      PublishTime: formatTime(publication.startedAt),
      ...(!OnlyStream && details(publication)),
    }));
    return { OnlineInfo: { LiveStreamOnlineInfo }, ...pageFields(found.length, PageNum, PageSize) };
  });

  api.register(actions.DescribeLiveStreamState, ({ DomainName, AppName, StreamName }) => {
    const found = publicationsOf(server, domains.require(DomainName)).find(
      ({ stream }) => stream.app === AppName && stream.name === StreamName,
    );
    if (!found) return { StreamState: 'offline' } as const;
    return { StreamState: 'online', Type: found.request.origin?.kind === 'pull' ? 'pull' : 'push' } as const;
  });
}
