import { actions, ApiError, formatTime } from '@eddycast/openapi';
import { pageOf } from '../../core/api-helpers.js';
import type { ServerContext } from '../../core/plugin.js';
import { checkVacant, type Deriver } from '../derived/derivation.js';
import { idOf, type Catalog } from './catalog.js';
import { invalid, missing, requireLettering } from './checks.js';

export function registerRuleActions(server: ServerContext, catalog: Catalog, deriver: Deriver): void {
  const { api, domains, configSections } = server;
  const { rules } = catalog;
  const domainOf = (name: string): string => domains.require(name, 'streaming').name;

  api.register(actions.AddLiveAIProduceRules, async (params) => {
    const { Domain, App, Suffix, LiveTemplate, IsLazy, Description } = params;
    const template = catalog.requireTemplate(params).name;
    const scope = { domain: domainOf(Domain), app: App, name: Suffix ?? template };
    await requireLettering(server);
    await rules.update(scope, (old) => {
      catalog.requireTemplate(params);
      checkVacant(server, deriver, Domain, App, scope.name);
      if (!old) return { template, output: LiveTemplate, lazy: IsLazy, description: Description };
      throw new ApiError(
        'ConfigAlreadyExists',
        `There is a subtitle rule ${scope.name} for the app ${App} on ${Domain}.`,
      );
    });
    return { RulesId: idOf(scope) };
  });

  api.register(actions.UpdateLiveAIProduceRules, (params) => {
    const { Domain, App, RulesId, Suffix, SubtitleId, SubtitleName, LiveTemplate, IsLazy, Description } = params;
    const template = SubtitleId || SubtitleName ? catalog.requireTemplate(params).name : undefined;
    const found = catalog.requireRule(domainOf(Domain), App, RulesId, Suffix ?? template);
    if ((Suffix ?? found.name) !== found.name) throw invalid('Suffix', `must be ${found.name} for that id`);
    return rules.update(
      found,
      (old) =>
        old && {
          template: template ?? old.template,
          output: LiveTemplate ?? old.output,
          lazy: IsLazy ?? old.lazy,
          description: Description ?? old.description,
        },
    );
  });

  api.register(actions.DeleteLiveAIProduceRules, ({ Domain, App, RulesId, SuffixName, Suffix, SubtitleName }) => {
    const suffix = SuffixName ?? Suffix ?? SubtitleName;
    if (!suffix && !RulesId) throw missing('SuffixName');
    return rules.update(catalog.requireRule(domainOf(Domain), App, RulesId, suffix), () => undefined);
  });

  api.register(actions.DescribeLiveAIProduceRules, ({ Domain, App, SuffixName, RulesId, PageNumber, PageSize }) => {
    const found = rules
      .list(Domain && domainOf(Domain))
      .filter(({ app, name }) => (App ?? app) === app && (SuffixName ?? name) === name)
      .filter((rule) => !RulesId || idOf(rule) === RulesId);
    const RuleInfo = pageOf(found, PageNumber, PageSize).map((rule) => ({
      RulesId: idOf(rule),
      Domain: rule.domain,
      App: rule.app,
      SuffixName: rule.name,
      SubtitleName: rule.value.template,
      LiveTemplate: rule.value.output,
      IsLazy: rule.value.lazy,
      Description: rule.value.description,
      GmtModifyTime: formatTime(rule.updatedAt),
    }));
    return { RuleInfoList: { RuleInfo } };
  });

  configSections.define({
    key: 'subtitles',
    add: actions.AddLiveAIProduceRules,
    remove: actions.DeleteLiveAIProduceRules,
    domainParameter: 'Domain',
    defaults: { App: '*', LiveTemplate: 'lp_hd' },
    shorthand: 'SubtitleName',
  });
}
