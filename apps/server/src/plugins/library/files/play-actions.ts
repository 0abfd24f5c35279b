import { actions, ApiError, formatTime, type ActionResult } from '@eddycast/openapi';
import type { ServerContext } from '../../../core/plugin.js';
import type { Asset, MediaFile, Rendition } from '../asset.js';
import { playsAsItIs } from '../processing/status.js';
import type { FileLibrary } from './asset-files.js';
import { illegalStatus, requireMedia } from './drafts.js';
import { sourceName } from './names.js';

type PlayInfo = ActionResult<typeof actions.GetPlayInfo>['PlayInfoList']['PlayInfo'][number];

/** What has been made stays playable while more is being made, or has failed. */
const PLAYABLE: readonly Asset['status'][] = ['Normal', 'Transcoding', 'TranscodeFail'];

const FILE_STATUSES: Partial<Record<Asset['status'], string>> = { UploadFail: 'UploadFail', ProduceFail: 'UploadFail' };

/** The renditions, and then the source if viewers get it. */
function streamsOf(asset: Asset): Rendition[] {
  const { status, renditions, source, createdAt } = asset;
  if (!PLAYABLE.includes(status)) return [];
  if (!source || !playsAsItIs(asset)) return [...renditions];
  return [...renditions, { ...source, definition: 'OD', jobId: '', createdAt }];
}

/** ApsaraVideo gives some numbers as text here, and the bitrate in kbit/s. */
function measures(
  file: Partial<MediaFile>,
): Pick<PlayInfo, 'Duration' | 'Bitrate' | 'Fps' | 'Width' | 'Height' | 'Size'> {
  const { duration = 0, size = 0, frameRate = 0, width = 0, height = 0 } = file;
  const { bitrate = duration && (8 * size) / duration } = file;
  const text = (value: number): string => String(Number(value.toFixed(3)));
  return {
    Duration: text(duration),
    Bitrate: text(bitrate / 1000),
    Fps: text(frameRate),
    Width: width,
    Height: height,
    Size: size,
  };
}

/** The actions that give out URLs of video and audio. */
export function servePlayActions({ api }: ServerContext, library: FileLibrary): void {
  const { files } = library;

  api.register(actions.GetPlayInfo, async ({ VideoId, Formats, Definition, StreamType, AuthTimeout: seconds }) => {
    const asset = await requireMedia(library, VideoId);
    const streams = streamsOf(asset);
    if (streams.length === 0 && asset.status !== 'Normal') throw illegalStatus(asset, 'It cannot be played');

    const all = streams.map((stream): PlayInfo => ({
      PlayURL: files.url(asset, stream, { seconds }),
      Format: stream.format,
      Definition: stream.definition,
      StreamType: stream.width ? 'video' : 'audio',
      Status: 'Normal',
      ...measures(stream),
      Encrypt: 0,
      JobId: stream.jobId || asset.id,
      CreationTime: formatTime(stream.createdAt),
    }));
    const allows = (wanted: readonly string[] | undefined, value: string): boolean =>
      wanted?.some((each) => each.toLowerCase() === value.toLowerCase()) ?? true;
    const PlayInfo = all.filter(
      (info) =>
        allows(Formats, info.Format) && allows(Definition, info.Definition) && allows(StreamType, info.StreamType),
    );
    if (PlayInfo.length === 0) {
      const offered = all.map((info) => `${info.Definition} ${info.Format} ${info.StreamType}`).join(', ') || 'none';
      throw new ApiError('InvalidVideo.NoneStream', `No stream fits the call. The asset has: ${offered}.`, {
        status: 404,
      });
    }
    const VideoBase = {
      VideoId: asset.id,
      Title: asset.title,
      Status: asset.status,
      MediaType: asset.kind,
      Duration: measures(asset.source ?? {}).Duration,
      CoverURL: asset.coverUrl ?? (asset.cover && files.url(asset, asset.cover, { seconds })),
      CreationTime: formatTime(asset.createdAt),
    };
    return { VideoBase, PlayInfoList: { PlayInfo } };
  });

  api.register(actions.GetMezzanineInfo, async ({ VideoId, AuthTimeout }) => {
    const asset = await requireMedia(library, VideoId);
    const { id, source, downloadable } = asset;
    const grant = files.links.grant('download', AuthTimeout);
    const Mezzanine = {
      VideoId: id,
      FileName: asset.fileName,
      FileURL: source && downloadable ? files.links.url(id, sourceName(asset), grant) : undefined,
      Status: FILE_STATUSES[asset.status] ?? (source ? 'Normal' : 'Uploading'),
      ...measures(source ?? {}),
      PreprocessStatus: asset.preprocessStatus,
      StorageClass: asset.storageClass,
      CreationTime: formatTime(asset.createdAt),
    };
    return { Mezzanine };
  });
}
