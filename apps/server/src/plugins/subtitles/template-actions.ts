import { actions, ApiError } from '@eddycast/openapi';
import { pageOf } from '../../core/api-helpers.js';
import { Mutex } from '../../core/mutex.js';
import type { ServerContext } from '../../core/plugin.js';
import { idOf, templateScope, type Catalog } from './catalog.js';
import { checkedSource, invalid } from './checks.js';
import { DEFAULTS, requestOf, sourceNameOf, type SubtitleTemplate } from './template.js';

export function registerTemplateActions(server: ServerContext, catalog: Catalog): void {
  const { api, configSections } = server;
  const { templates } = catalog;
  /** A check takes a while, and an update must start from the result of the one before. */
  const changing = new Mutex();

  const check = async (template: SubtitleTemplate, given: Partial<SubtitleTemplate>): Promise<void> => {
    if (given.CaptionChannel && sourceNameOf(template) !== 'captions') {
      throw invalid('CaptionChannel', 'needs TextSource=captions');
    }
    await checkedSource(server, template);
  };

  api.register(actions.AddLiveAISubtitle, async ({ SubtitleName, CopyFrom, ...given }) => {
    const template = { ...(CopyFrom && catalog.requireTemplate({ SubtitleName: CopyFrom }).value), ...given };
    await check(template, given);
    await templates.update(templateScope(SubtitleName), (old) => {
      if (old) throw new ApiError('ConfigAlreadyExists', `There is a subtitle template ${SubtitleName}.`);
      return template;
    });
    return { SubtitleId: idOf(templateScope(SubtitleName)) };
  });

  api.register(actions.UpdateLiveAISubtitle, ({ SubtitleId, SubtitleName, ...given }) =>
    changing.run(async () => {
      const found = catalog.requireTemplate({ SubtitleId, SubtitleName });
      const template = { ...found.value, ...given };
      await check(template, given);
      await templates.update(found, (old) => old && template);
    }),
  );

  api.register(actions.DeleteLiveAISubtitle, (params) => {
    const found = catalog.requireTemplate(params);
    return templates.update(found, () => {
      const [user] = catalog.rulesUsing(found.name);
      if (!user || params.Force) return undefined;
      const rule = `the rule ${user.name} for the app ${user.app} on ${user.domain}`;
      throw new ApiError('IllegalOperation', `The template ${found.name} is used by ${rule}. Delete that first.`);
    });
  });

  api.register(actions.DescribeLiveAISubtitle, ({ SubtitleId, SubtitleName, PageNumber, PageSize }) => {
    const found = templates
      .list()
      .filter((each) => (SubtitleId ?? idOf(each)) === idOf(each) && (SubtitleName ?? each.name) === each.name);
    const SubtitleConfig = pageOf(found, PageNumber, PageSize).map((each) => {
      const { WordPerLine, FontSizeNormalized, PositionNormalized, ShowSourceLan, ...plain } = each.value;
      return {
        ...{ SubtitleId: idOf(each), SubtitleName: each.name, ...DEFAULTS, ...plain },
        WordPerline: WordPerLine,
        FontSizeNormalized: String(FontSizeNormalized),
        PositionNormalized: { Position: PositionNormalized },
        ShowSourceLan: ShowSourceLan ? 1 : 0,
        Delay: requestOf(server, each.value).delay,
        RulesRefer: { RulesId: catalog.rulesUsing(each.name).map(idOf) },
      };
    });
    return { SubtitleConfigs: { SubtitleConfig } };
  });

  configSections.define({
    key: 'subtitle-templates',
    add: actions.AddLiveAISubtitle,
    remove: actions.DeleteLiveAISubtitle,
    removeWith: { Force: 'true' },
    defaults: {
      SrcLanguage: 'en-US',
      FontSizeNormalized: '0.055',
      PositionNormalized: '[0.1,0.06]',
      WordPerLine: '10',
    },
  });
}
