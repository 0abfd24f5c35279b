import { actions, ApiError, formatTime, type ActionResult } from '@eddycast/openapi';
import type { ServerContext } from '../../../core/plugin.js';
import type { Asset, AssetChange, Rendition } from '../asset.js';
import { illegalStatus, requireMedia } from '../files/drafts.js';
import type { Library } from '../library.js';
import type { Groups } from './groups.js';
import { newId, planOf, USUAL_PRIORITY, type Job, type Plan } from './job.js';
import type { JobQueue } from './queue.js';
import { moveTo } from './status.js';
import type { Template } from './template.js';

type TaskInfo = ActionResult<typeof actions.GetTranscodeTask>['TranscodeTask'];
type JobInfo = TaskInfo['TranscodeJobInfoList'][number];

const PREPROCESSING: Template = {
  TranscodeTemplateId: 'LivePreprocess',
  Definition: 'OD',
  Container: { Format: 'mp4' },
  Video: { Codec: 'H.264', Crf: 20, Gop: '2s' },
};

const timeOf = (time: number | undefined): string | undefined => (time === undefined ? time : formatTime(time));

function statusOf({ targets }: Plan): TaskInfo['TaskStatus'] {
  const made = targets.filter(({ rendition }) => rendition).length;
  const failed = targets.filter(({ failure }) => failure).length;
  if (made + failed < targets.length) return made + failed > 0 ? 'Partial' : 'Processing';
  return failed === 0 ? 'CompleteAllSucc' : made === 0 ? 'CompleteAllFail' : 'CompletePartialSucc';
}

function describeTask({ id, assetId, plan, createdAt, finishedAt }: Job): Omit<TaskInfo, 'TranscodeJobInfoList'> {
  return {
    TranscodeTaskId: id,
    VideoId: assetId,
    TranscodeTemplateGroupId: plan.groupId ?? '',
    Trigger: plan.cause === 'upload' ? 'Auto' : 'Manual',
    TaskStatus: statusOf(plan),
    CreationTime: formatTime(createdAt),
    CompleteTime: timeOf(finishedAt),
  };
}

function describeOutput(rendition: Rendition, url: string): JobInfo['OutputFile'] {
  const text = (value = 0): string => String(Math.round(value * 1000) / 1000);
  return {
    ...{ OutputFileUrl: url, Format: rendition.format, Filesize: rendition.size, Duration: text(rendition.duration) },
    Bitrate: text((rendition.bitrate ?? 0) / 1000),
    ...{ Width: text(rendition.width), Height: text(rendition.height), Fps: text(rendition.frameRate) },
  };
}

/** The actions that start tasks and report on them. */
export function serveTaskActions({ api }: ServerContext, library: Library, groups: Groups, queue: JobQueue): void {
  async function submit(
    assetId: string,
    plan: Plan,
    priority: number,
    change: (asset: Asset) => AssetChange,
  ): Promise<{ id: string; jobs: { JobId: string }[] }> {
    await requireMedia(library, assetId);
    const job = { id: newId(), kind: 'transcode', assetId, priority, plan } as const;
    // If it was deleted in between, the second look says so.
    if (!(await queue.submit(assetId, (asset) => ({ change: change(asset), job }))))
      await requireMedia(library, assetId);
    return { id: job.id, jobs: plan.targets.map(({ id }) => ({ JobId: id })) };
  }

  api.register(actions.SubmitTranscodeJobs, async ({ VideoId, TemplateGroupId, Priority }) => {
    const group = groups.require(TemplateGroupId);
    if (group.templates.length === 0) {
      throw new ApiError('InvalidParameter', `The template group ${group.id} has no templates.`);
    }
    const { id, jobs } = await submit(VideoId, planOf('call', group), Priority, (asset) => {
      if (!asset.source) throw illegalStatus(asset, 'It has no file to transcode');
      const first = asset.templateGroupId === undefined && { templateGroupId: group.id, transcodeMode: group.mode };
      return { ...first, ...moveTo(asset, 'Transcoding') };
    });
    return { TranscodeTaskId: id, TranscodeJobs: { TranscodeJob: jobs } };
  });

  api.register(actions.SubmitPreprocessJobs, async ({ VideoId }) => {
    const plan: Plan = { cause: 'preprocess', targets: [{ id: newId(), template: PREPROCESSING }] };
    const { jobs } = await submit(VideoId, plan, USUAL_PRIORITY, (asset) => {
      if (asset.status !== 'Normal') throw illegalStatus(asset, 'Only a Normal one can be preprocessed');
      if (asset.preprocessStatus !== 'Preprocessing') return { preprocessStatus: 'Preprocessing' };
      throw new ApiError('Forbidden.IllegalStatus', 'The asset is being preprocessed already.');
    });
    return { PreprocessJobs: { PreprocessJob: jobs } };
  });

  api.register(actions.ListTranscodeTask, async ({ VideoId, StartTime = 0, EndTime, PageNo, PageSize }) => {
    await requireMedia(library, VideoId);
    // Times are shown in whole seconds, and the last second counts.
    const end = EndTime === undefined ? Number.MAX_SAFE_INTEGER : EndTime + 999;
    return {
      TranscodeTaskList: (await queue.table.tasks(VideoId, StartTime, end, PageNo, PageSize)).map(describeTask),
    };
  });

  api.register(actions.GetTranscodeTask, async ({ TranscodeTaskId }) => {
    const task = await queue.table.task(TranscodeTaskId);
    const asset = task && (await library.catalog.get(task.assetId));
    if (!asset)
      throw new ApiError('InvalidTranscodeTaskId.NotFound', `There is no task with the id ${TranscodeTaskId}.`);
    const current = task.plan.targets.find(({ finishedAt }) => finishedAt === undefined);
    const TranscodeJobInfoList = task.plan.targets.map(({ id, template, rendition, failure, finishedAt }): JobInfo => ({
      TranscodeJobId: id,
      TranscodeTemplateId: template.TranscodeTemplateId,
      Definition: template.Definition,
      TranscodeJobStatus: rendition ? 'TranscodeSuccess' : failure ? 'TranscodeFail' : 'Transcoding',
      TranscodeProgress: rendition ? 100 : id === current?.id ? task.progress : 0,
      Priority: String(task.priority),
      CreationTime: formatTime(task.createdAt),
      CompleteTime: timeOf(finishedAt),
      ErrorCode: failure?.code,
      ErrorMessage: failure?.message,
      OutputFile: rendition && describeOutput(rendition, library.files.url(asset, rendition)),
    }));
    return { TranscodeTask: { ...describeTask(task), TranscodeJobInfoList } };
  });
}
