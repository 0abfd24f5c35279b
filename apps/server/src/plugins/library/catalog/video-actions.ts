import { actions, ApiError } from '@eddycast/openapi';
import type { ServerContext } from '../../../core/plugin.js';
import type { Asset, AssetStatus } from '../asset.js';
import type { Library } from '../library.js';
import { Assets, noSuchAsset } from './assets.js';
import { describePlayable, type Subject, type VideoInfo } from './describe.js';
import type { CatalogDatabase } from './tables.js';

/** In any other status, `Normal` would claim that a video plays which does not. */
const REVIEWABLE: readonly AssetStatus[] = ['Normal', 'Checking', 'Blocked'];

function checkReviewable({ id, status }: Asset): void {
  if (REVIEWABLE.includes(status)) return;
  throw new ApiError('Forbidden.IllegalStatus', `The video ${id} is ${status}, and can be reviewed once it is Normal.`);
}

function describeVideo(subject: Subject): VideoInfo {
  const { id, kind, templateGroupId } = subject.asset;
  return { VideoId: id, MediaType: kind, ...describePlayable(subject), TemplateGroupId: templateGroupId };
}

/** As in ApsaraVideo, these actions take audio too. */
export function serveVideos({ api }: ServerContext, db: CatalogDatabase, library: Library): void {
  const videos = new Assets(db, library, 'video', 'audio');

  api.register(actions.GetVideoInfo, async ({ VideoId }) => {
    const [video] = (await videos.subjects([VideoId])).subjects.map(describeVideo);
    if (!video) throw noSuchAsset('Video', VideoId);
    return { Video: { ...video, Snapshots: { Snapshot: video.Snapshots } } };
  });

  api.register(actions.GetVideoInfos, async ({ VideoIds }) => {
    const { subjects, missing } = await videos.subjects(VideoIds);
    return { VideoList: subjects.map(describeVideo), NonExistVideoIds: missing };
  });

  api.register(actions.UpdateVideoInfo, async ({ VideoId, ...edit }) => {
    const [missing] = await videos.edit([{ id: VideoId, ...edit }]);
    if (missing) throw noSuchAsset('Video', missing);
  });

  api.register(actions.UpdateVideoInfos, async ({ UpdateContent }) => ({
    NonExistVideoIds: await videos.edit(UpdateContent.map(({ VideoId, ...edit }) => ({ id: VideoId, ...edit }))),
    ForbiddenVideoIds: [],
  }));

  api.register(actions.CreateAudit, async ({ AuditContent }) => {
    const { found, missing } = await videos.find(AuditContent.map(({ VideoId }) => VideoId));
    if (missing[0]) throw noSuchAsset('Video', missing[0]);
    found.forEach(checkReviewable);
    for (const { VideoId, Status } of AuditContent) {
      await library.catalog.update(VideoId, (asset) => (checkReviewable(asset), { status: Status }));
    }
  });

  api.register(actions.DeleteVideo, async ({ VideoIds }) => ({
    NonExistVideoIds: await videos.delete(VideoIds),
    ForbiddenVideoIds: [],
  }));
}
