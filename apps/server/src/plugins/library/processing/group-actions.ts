import { actions, ApiError, formatTime, type ActionResult } from '@eddycast/openapi';
import type { ServerContext } from '../../../core/plugin.js';
import type { Group, Groups } from './groups.js';
import { newId } from './job.js';
import { toTemplate, type Template, type TemplateDraft } from './template.js';

type GroupInfo = ActionResult<typeof actions.GetTranscodeTemplateGroup>['TranscodeTemplateGroup'];

function describeTemplate(template: Template): GroupInfo['TranscodeTemplateList'][number] {
  const {
    TranscodeTemplateId,
    TemplateName = '',
    Definition,
    Container,
    Video,
    Audio,
    MuxConfig,
    TransConfig,
  } = template;
  // ApsaraVideo gives every value as text.
  const text = (part: object | undefined): string | undefined =>
    part && JSON.stringify(part, (_key, value: object | string) => (typeof value === 'object' ? value : `${value}`));
  return {
    ...{
      TranscodeTemplateId,
      TemplateName,
      Definition,
      Type: 'Normal',
      Container: text({ Format: 'mp4', ...Container })!,
    },
    ...{ Video: text(Video), Audio: text(Audio), MuxConfig: text(MuxConfig), TransConfig: text(TransConfig) },
  };
}

function replaced(templates: readonly Template[], drafts: readonly TemplateDraft[]): Template[] {
  const result = [...templates];
  for (const [index, draft] of drafts.entries()) {
    const id = draft.TranscodeTemplateId;
    const place = result.findIndex((template) => template.TranscodeTemplateId === id);
    if (id === undefined || place < 0) {
      const problem = `TranscodeTemplateList[${index}] needs the TranscodeTemplateId of one of the group's templates.`;
      throw new ApiError(id ? 'InvalidTranscodeTemplateId.NotFound' : 'MissingParameter', problem);
    }
    const { TemplateName, Definition } = result[place]!;
    result[place] = toTemplate({ TemplateName, Definition, ...draft }, index, id);
  }
  return result;
}

/** The actions that manage template groups. */
export function serveGroupActions({ api }: ServerContext, groups: Groups): void {
  const describe = (group: Group): Omit<GroupInfo, 'TranscodeTemplateList'> => ({
    TranscodeTemplateGroupId: group.id,
    Name: group.name,
    AppId: group.appId,
    IsDefault: group.id === groups.defaultId ? 'Default' : 'NotDefault',
    Locked: group.locked ? 'Enabled' : 'Disabled',
    TranscodeMode: group.mode,
    CreationTime: formatTime(group.createdAt),
    ModifyTime: formatTime(group.updatedAt),
  });

  api.register(actions.AddTranscodeTemplateGroup, async (params) => {
    const { Name: name, TranscodeTemplateList = [], TranscodeMode: mode, AppId: appId } = params;
    const id = params.TranscodeTemplateGroupId ?? newId();
    const templates = TranscodeTemplateList.map((draft, index) => toTemplate(draft, index, newId()));
    if (params.TranscodeTemplateGroupId) {
      await groups.change(id, (old) => ({
        ...old,
        name: name ?? old.name,
        mode: mode ?? old.mode,
        templates: [...old.templates, ...templates],
      }));
    } else {
      if (!name)
        throw new ApiError('MissingParameter', 'Name or TranscodeTemplateGroupId is mandatory for this action.');
      await groups.add(id, { name, appId, mode: mode ?? 'FastTranscode', locked: false, templates });
    }
    return { TranscodeTemplateGroupId: id };
  });

  api.register(actions.UpdateTranscodeTemplateGroup, async ({ TranscodeTemplateGroupId, ...params }) => {
    await groups.change(
      TranscodeTemplateGroupId,
      (old) => ({
        ...{ ...old, name: params.Name ?? old.name, mode: params.TranscodeMode ?? old.mode },
        locked: params.Locked === 'Enabled',
        templates: replaced(old.templates, params.TranscodeTemplateList ?? []),
      }),
      params.Locked === 'Disabled',
    );
    return { TranscodeTemplateGroupId };
  });

  api.register(actions.GetTranscodeTemplateGroup, ({ TranscodeTemplateGroupId }) => {
    const group = groups.require(TranscodeTemplateGroupId);
    return {
      TranscodeTemplateGroup: { ...describe(group), TranscodeTemplateList: group.templates.map(describeTemplate) },
    };
  });

  api.register(actions.ListTranscodeTemplateGroup, ({ AppId }) => ({
    TranscodeTemplateGroupList: groups
      .list()
      .filter(({ appId }) => appId === (AppId ?? appId))
      .map(describe),
  }));

  api.register(actions.DeleteTranscodeTemplateGroup, async ({ TranscodeTemplateIds: ids, ...params }) => {
    if (!ids && !params.ForceDelGroup) {
      throw new ApiError('MissingParameter', 'Give TranscodeTemplateIds, or ForceDelGroup=true for the whole group.');
    }
    const unknown = new Set(ids);
    await groups.change(params.TranscodeTemplateGroupId, (old) => {
      const templates = old.templates.filter((template) => !unknown.delete(template.TranscodeTemplateId));
      return params.ForceDelGroup ? undefined : { ...old, templates };
    });
    return { NonExistTranscodeTemplateIds: [...unknown] };
  });

  api.register(actions.SetDefaultTranscodeTemplateGroup, (params) =>
    groups.setDefault(params.TranscodeTemplateGroupId),
  );
}
