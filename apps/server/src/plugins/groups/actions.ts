import { actions, ApiError } from '@eddycast/openapi';
import type { ServerContext } from '../../core/plugin.js';
import type { RuleSet } from '../../core/rules.js';
import { checkVacant, requireFfmpeg, suffixesOf, type Deriver } from '../derived/derivation.js';
import { describeRule, groupSuffixes, toRule, type GroupRule } from './rule.js';

type Named = { Domain: string; App: string; GroupId: string };

/** The actions that manage groups, and their section of the config file. */
export function registerGroupActions(server: ServerContext, rules: RuleSet<GroupRule>, deriver: Deriver): void {
  const { api, domains, configSections } = server;

  function checkNames({ Domain, App, GroupId }: Named, rule: GroupRule): void {
    const others = deriver.list(Domain, App).filter(({ name }) => name !== GroupId);
    for (const suffix of groupSuffixes(GroupId, rule)) {
      checkVacant(server, deriver, Domain, App, suffix);
      const holder = others.find((other) => suffixesOf(other).includes(suffix));
      if (holder) throw new ApiError('ConfigAlreadyExists', `The group ${holder.name} has the name ${suffix} already.`);
    }
  }

  async function change(named: Named, existing: boolean, rule?: GroupRule): Promise<void> {
    const { Domain, App, GroupId } = named;
    if (rule) await requireFfmpeg(server, ['libx264', 'aac']);
    await rules.update({ domain: Domain, app: App, name: GroupId }, (old) => {
      domains.require(Domain, 'streaming');
      const what = `group ${GroupId} for the app ${App} on ${Domain}`;
      if (old && !existing) throw new ApiError('ConfigAlreadyExists', `There is a ${what}.`);
      if (!old && existing) throw new ApiError('InvalidConfig.NotFound', `There is no ${what}.`);
      if (rule) checkNames(named, rule);
      return rule;
    });
  }

  api.register(actions.AddLiveMultiBitrateGroup, (params) => change(params, false, toRule(params)));
  api.register(actions.UpdateLiveMultiBitrateGroup, (params) => change(params, true, toRule(params)));
  api.register(actions.DeleteLiveMultiBitrateGroup, (params) => change(params, true));
  api.register(actions.DescribeLiveMultiBitrateGroups, ({ Domain, App, GroupId }) => {
    const Group = rules
      .list(domains.require(Domain, 'streaming').name)
      .filter(({ app, name }) => (App ?? app) === app && (GroupId ?? name) === name)
      .map(({ domain, app, name, value }) => ({ Domain: domain, App: app, GroupId: name, ...describeRule(value) }));
    return { Groups: { Group } };
  });

  configSections.define({
    key: 'multi-bitrate',
    add: actions.AddLiveMultiBitrateGroup,
    remove: actions.DeleteLiveMultiBitrateGroup,
    domainParameter: 'Domain',
    defaults: { App: '*' },
    shorthand: 'GroupId',
  });
}
