import { openTranscoder, type Transcoder } from '@eddycast/transcode';
import type { ServerContext } from '../../../core/plugin.js';
import type { Asset, AssetChange } from '../asset.js';
import type { Catalog, Files, Processing } from '../library.js';
import { examiner } from './examine.js';
import { serveGroupActions } from './group-actions.js';
import { Groups } from './groups.js';
import { newId, NO_FFMPEG, planOf, USUAL_PRIORITY, type NewJob, type Tools } from './job.js';
import { JobQueue } from './queue.js';
import { serveTaskActions } from './task-actions.js';
import { transcoderOfTasks } from './transcode.js';

/** Looks for ffmpeg when the first job needs it, and says once what it found. */
function lazyTranscoder({ settings, logger }: ServerContext): Tools['transcoder'] {
  let opening: Promise<Transcoder | undefined> | undefined;
  const open = async (): Promise<Transcoder | undefined> => {
    const transcoder = await openTranscoder({ ffmpeg: settings.ffmpeg });
    if (!transcoder) logger.warn(`${NO_FFMPEG}. Assets get no duration, pictures or transcoding`);
    else if (transcoder.engine === 'native') logger.info({ version: transcoder.version }, 'The library uses ffmpeg');
    else if (settings.ffmpeg === 'none') logger.info('The library uses ffmpeg.wasm');
    else
      logger.warn(`${settings.ffmpeg} was not found, so the library uses ffmpeg.wasm, which is several times slower`);
    return transcoder;
  };
  return () =>
    (opening ??= open().catch((error: unknown) => {
      opening = undefined;
      throw error;
    }));
}

/** Probing, pictures, transcoding and their actions. */
export async function openProcessing(server: ServerContext, catalog: Catalog, files: Files): Promise<Processing> {
  const groups = new Groups(server.rules);
  const tools = { files, transcoder: lazyTranscoder(server) };
  const workers = { examine: examiner(tools), transcode: transcoderOfTasks(server, tools) };
  const queue = await JobQueue.open(server, catalog, workers);

  function admit(asset: Asset, given: AssetChange): { change: AssetChange; job?: NewJob } {
    const { id: assetId, kind, templateGroupId } = { ...asset, ...given };
    // Subtitles, fonts and the like are kept as they come.
    if (kind === 'attached') return { change: { ...given, status: 'Normal', failure: undefined } };
    // A group may be deleted while an upload is under way.
    const group = kind === 'image' || !templateGroupId ? undefined : (groups.find(templateGroupId) ?? groups.require());
    const mode = group && { templateGroupId: group.id, transcodeMode: group.mode };
    return {
      change: { ...given, ...mode, status: 'UploadSucc', failure: undefined },
      job: { id: newId(), kind: 'examine', assetId, priority: USUAL_PRIORITY, plan: planOf('upload', group) },
    };
  }

  const processing: Processing = {
    group: (id) => groups.require(id),
    accept: (id, change) => queue.submit(id, (asset) => admit(asset, change(asset)), true),
    cancel: (id) => queue.cancel(id),
  };
  serveGroupActions(server, groups);
  serveTaskActions(server, { catalog, files, processing }, groups, queue);
  return processing;
}
