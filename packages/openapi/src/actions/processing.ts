import { z } from 'zod';
import { defineAction } from '../action.js';
import * as field from '../params/field.js';
import { NOTHING, VOD_VERSION as version, wrapped } from './common.js';
import { appId, mediaId } from './library-fields.js';
import { TEMPLATE, templateList } from './processing-templates.js';

const groupId = field.matching(/^[\w-]{1,64}$/, 'the id of a template group');
const groupName = field.text(128);
const mode = field.oneOf(['FastTranscode', 'AsyncTranscode']);
const MODE = 'An extension. With `AsyncTranscode`, an upload plays as it is while it is transcoded.';
const unsupported = field.custom('left out, as it is not supported', () => undefined).optional();

const GROUP_ID = z.object({ TranscodeTemplateGroupId: z.string() });
const JOB = z.object({ JobId: z.string() });

const GROUP = GROUP_ID.extend({
  Name: z.string(),
  AppId: z.string(),
  IsDefault: z.enum(['Default', 'NotDefault']),
  Locked: z.enum(['Enabled', 'Disabled']),
  TranscodeMode: z.string(),
  CreationTime: z.string(),
  ModifyTime: z.string(),
});

const TASK = z.object({
  TranscodeTaskId: z.string(),
  VideoId: z.string(),
  TranscodeTemplateGroupId: z.string(),
  Trigger: z.enum(['Auto', 'Manual']),
  TaskStatus: z.enum(['Processing', 'Partial', 'CompleteAllSucc', 'CompletePartialSucc', 'CompleteAllFail']),
  CreationTime: z.string(),
  CompleteTime: z.string().optional(),
});

const JOB_INFO = z.object({
  TranscodeJobId: z.string(),
  TranscodeTemplateId: z.string(),
  Definition: z.string(),
  TranscodeJobStatus: z.enum(['Transcoding', 'TranscodeSuccess', 'TranscodeFail']),
  TranscodeProgress: z.number(),
  Priority: z.string(),
  CreationTime: z.string(),
  CompleteTime: z.string().optional(),
  ErrorCode: z.string().optional(),
  ErrorMessage: z.string().optional(),
  OutputFile: z
    .object({
      OutputFileUrl: z.string(),
      Format: z.string(),
      Filesize: z.number(),
      Duration: z.string(),
      Bitrate: z.string(),
      Width: z.string(),
      Height: z.string(),
      Fps: z.string(),
    })
    .optional(),
});

export const processingActions = [
  defineAction({
    name: 'AddTranscodeTemplateGroup',
    version,
    summary: 'Makes a template group, or adds templates to one. There can be 20 groups, of 20 templates each.',
    params: z.object({
      Name: groupName.optional().describe('Of a new group.'),
      TranscodeTemplateGroupId: groupId.optional().describe('The group to add to.'),
      TranscodeTemplateList: templateList.optional(),
      TranscodeMode: mode.optional().describe(`${MODE} Default: \`FastTranscode\`.`),
      AppId: appId.default('app-1000000'),
    }),
    result: GROUP_ID,
  }),
  defineAction({
    name: 'UpdateTranscodeTemplateGroup',
    version,
    summary: 'Changes a group. Each template given replaces the one with its `TranscodeTemplateId`.',
    params: z.object({
      TranscodeTemplateGroupId: groupId,
      Name: groupName.optional(),
      TranscodeTemplateList: templateList.optional(),
      TranscodeMode: mode.optional().describe(MODE),
      Locked: field.oneOf(['Enabled', 'Disabled']).optional().describe('A locked group cannot be changed or deleted.'),
    }),
    result: GROUP_ID,
  }),
  defineAction({
    name: 'GetTranscodeTemplateGroup',
    version,
    summary: 'Gives a group with its templates.',
    params: z.object({ TranscodeTemplateGroupId: groupId }),
    result: z.object({ TranscodeTemplateGroup: GROUP.extend({ TranscodeTemplateList: z.array(TEMPLATE) }) }),
  }),
  defineAction({
    name: 'ListTranscodeTemplateGroup',
    version,
    summary: 'Lists the groups, the two built-in ones first.',
    params: z.object({ AppId: appId.optional().describe('Leaves out the groups of other applications.') }),
    result: z.object({ TranscodeTemplateGroupList: z.array(GROUP) }),
  }),
  defineAction({
    name: 'DeleteTranscodeTemplateGroup',
    version,
    summary: 'Deletes some templates of a group, or all of it. Outputs, and jobs that are queued, stay.',
    params: z.object({
      TranscodeTemplateGroupId: groupId,
      TranscodeTemplateIds: field.commaList(field.text(64)).optional().describe('Needed without `ForceDelGroup`.'),
      ForceDelGroup: field.boolean().default(false).describe('Deletes the whole group, unless it is the default one.'),
    }),
    result: z.object({ NonExistTranscodeTemplateIds: z.array(z.string()) }),
  }),
  defineAction({
    name: 'SetDefaultTranscodeTemplateGroup',
    version,
    summary: 'Chooses the group for uploads that name none.',
    params: z.object({ TranscodeTemplateGroupId: groupId }),
    result: NOTHING,
  }),
  defineAction({
    name: 'SubmitTranscodeJobs',
    version,
    summary: 'Transcodes a video or audio asset. Each output replaces earlier ones of its definition and format.',
    params: z.object({
      VideoId: mediaId,
      TemplateGroupId: groupId,
      Priority: field.integer(1, 10).default(6).describe('Higher goes first. Uploads have 6.'),
      EncryptConfig: unsupported,
      OverrideParams: unsupported,
    }),
    result: z.object({ TranscodeTaskId: z.string(), TranscodeJobs: wrapped('TranscodeJob', JOB) }),
  }),
  defineAction({
    name: 'SubmitPreprocessJobs',
    version,
    summary: 'Gives a video one more stream: an `OD` MP4 of its own size, with a key frame every 2 seconds.',
    params: z.object({ VideoId: mediaId, PreprocessType: field.oneOf(['LivePreprocess']).default('LivePreprocess') }),
    result: z.object({ PreprocessJobs: wrapped('PreprocessJob', JOB) }),
  }),
  defineAction({
    name: 'ListTranscodeTask',
    version,
    summary: "Lists an asset's tasks, newest first. A preprocessing task has an empty group id.",
    params: z.object({
      VideoId: mediaId,
      StartTime: field.time().optional(),
      EndTime: field.time().optional(),
      PageNo: field.pageNumber(),
      PageSize: field.pageSize(10, 50),
    }),
    result: z.object({ TranscodeTaskList: z.array(TASK) }),
  }),
  defineAction({
    name: 'GetTranscodeTask',
    version,
    summary: 'Gives a task with the progress, output or error of each of its jobs.',
    params: z.object({ TranscodeTaskId: field.matching(/^[\w-]{1,64}$/, 'the id of a task') }),
    result: z.object({ TranscodeTask: TASK.extend({ TranscodeJobInfoList: z.array(JOB_INFO) }) }),
  }),
] as const;
