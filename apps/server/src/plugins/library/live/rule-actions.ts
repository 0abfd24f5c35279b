import { actions, ApiError, formatTime, type ActionParams } from '@eddycast/openapi';
import { fromScope, pageOf, toScope } from '../../../core/api-helpers.js';
import type { ServerContext } from '../../../core/plugin.js';
import type { RuleSet, Scope } from '../../../core/rules.js';
import { onDemandOf, refusal, TRIGGERS } from '../../recording/bucket/rule-params.js';
import { requireNoRule } from '../../recording/destination.js';
import { requireMainDomain } from '../../recording/notify-config.js';
import { NO_TRANSCODE, storageLocation } from '../files/drafts.js';
import type { Library } from '../library.js';
import type { LibraryRule } from './rule.js';

type Params = ActionParams<typeof actions.UpdateLiveRecordVodConfig>;

const DEFAULTS = {
  ...{ trigger: 'always', cycle: 3600, delay: 180 },
  ...{ group: NO_TRANSCODE, compose: false, content: 'raw', templates: [] },
} as const satisfies Omit<LibraryRule, 'storageLocation'>;

/** A rule as a call changes it. Throws `ApiError` if the result would not be valid. */
function applyParams({ processing }: Library, old: LibraryRule, params: Params): LibraryRule {
  const group = (id: string | undefined): string | undefined => id && processing.group(id).id;
  const rule = {
    storageLocation: old.storageLocation,
    trigger: params.OnDemand === undefined ? old.trigger : TRIGGERS[params.OnDemand],
    cycle: params.CycleDuration ?? old.cycle,
    delay: params.DelayTime ?? old.delay,
    group: group(params.VodTranscodeGroupId) ?? old.group,
    compose: params.AutoCompose ? params.AutoCompose === 'ON' : old.compose,
    composeGroup: group(params.ComposeVodTranscodeGroupId) ?? old.composeGroup,
    content: params.RecordContent ?? old.content,
    templates: params.TranscodeTemplates ?? old.templates,
  };
  if (rule.compose && !rule.composeGroup) {
    throw refusal(
      'MissingParameter',
      'ComposeVodTranscodeGroupId',
      `is mandatory with AutoCompose. ${NO_TRANSCODE} is one`,
    );
  }
  if (rule.content === 'transcode' && rule.templates.length === 0) {
    throw refusal('MissingParameter', 'TranscodeTemplates', 'is mandatory with RecordContent=transcode');
  }
  return rule;
}

/** The actions that add, change, list and remove a domain's {@link LibraryRule}s. */
export function serveRules(server: ServerContext, library: Library, rules: RuleSet<LibraryRule>): void {
  const { api, domains, configSections } = server;
  const change = (scope: Required<Scope>, to: (old: LibraryRule) => LibraryRule | undefined): Promise<void> =>
    rules.update(scope, (old) => {
      const { name: domain } = domains.require(scope.domain, 'streaming');
      if (old) return to(old);
      const message = `No rule records ${scope.app}/${scope.name} on ${domain} to the library.`;
      throw new ApiError('InvalidConfig.NotFound', message);
    });

  api.register(actions.AddLiveRecordVodConfig, async (params) => {
    const scope = toScope(params);
    const check = (location: string): LibraryRule => {
      requireMainDomain(server, scope.domain);
      requireNoRule(server, scope);
      return applyParams(library, { ...DEFAULTS, storageLocation: location }, params);
    };
    // First too, so that a refused call makes no folder.
    check('');
    const location = await storageLocation(server, params.StorageLocation);
    await rules.update(scope, () => check(location));
  });
  api.register(actions.UpdateLiveRecordVodConfig, (params) =>
    change(toScope(params), (old) => applyParams(library, old, params)),
  );
  api.register(actions.DeleteLiveRecordVodConfig, (params) => change(toScope(params), () => undefined));
  api.register(actions.DescribeLiveRecordVodConfigs, ({ DomainName, AppName, StreamName, PageNum, PageSize }) => {
    const all = rules.list(domains.require(DomainName, 'streaming').name);
    const found = all.filter(({ app, name }) => (AppName ?? app) === app && (StreamName ?? name) === name);
    const LiveRecordVodConfig = pageOf(found, PageNum, PageSize).map(({ value: rule, ...scope }) => ({
      ...fromScope(scope),
      CreateTime: formatTime(scope.createdAt),
      CycleDuration: rule.cycle,
      DelayTime: rule.delay,
      OnDemand: onDemandOf(rule.trigger),
      AutoCompose: rule.compose ? 'ON' : 'OFF',
      VodTranscodeGroupId: rule.group,
      ComposeVodTranscodeGroupId: rule.composeGroup,
      StorageLocation: rule.storageLocation,
      RecordContent: rule.content,
      TranscodeTemplates: { Templates: [...rule.templates] },
    }));
    return { LiveRecordVodConfigs: { LiveRecordVodConfig }, PageNum, PageSize, Total: String(found.length) };
  });
  configSections.define({
    key: 'library-recording',
    add: actions.AddLiveRecordVodConfig,
    remove: actions.DeleteLiveRecordVodConfig,
    defaults: { AppName: '*', StreamName: '*' },
  });
}
