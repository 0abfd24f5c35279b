import { actions, ApiError, type ActionParams, type ActionResult } from '@eddycast/openapi';
import { AccessDenied } from '../../core/access.js';
import { pageOf } from '../../core/api-helpers.js';
import type { PublishRequest } from '../../core/live/publication.js';
import type { ServerContext } from '../../core/plugin.js';
import type { Rule } from '../../core/rules.js';

/** A delay rule, as it is stored. */
interface DelayRule {
  seconds: number;
  mode: ActionParams<typeof actions.CreateLiveDelayConfig>['TaskTriggerMode'];
}

type Named = ActionParams<typeof actions.DeleteLiveDelayConfig>;

const scopeOf = ({ Domain, App, Stream }: Named): Record<'domain' | 'app' | 'name', string> => ({
  domain: Domain,
  app: App,
  name: Stream,
});

function describe({ domain, app, name, value }: Rule<DelayRule>): ActionResult<typeof actions.DescribeLiveDelayConfig> {
  return { Domain: domain, App: app, Stream: name, DelayTime: String(value.seconds), TaskTriggerMode: value.mode };
}

const noRule = ({ Domain, App, Stream }: Named): ApiError =>
  new ApiError('InvalidConfig.NotFound', `There is no delay rule for ${App}/${Stream} on ${Domain}.`);

/** Registers the actions. The result gives a publisher's delay in seconds, and throws if it asks for a wrong one. */
export function delayRules(server: ServerContext): (request: PublishRequest) => number | undefined {
  const { api, domains, configSections } = server;
  const rules = server.rules.kind<DelayRule>('delay');

  api.register(actions.CreateLiveDelayConfig, (params) =>
    rules.update(scopeOf(params), (old) => {
      const { parent, name } = domains.require(params.Domain, 'streaming');
      if (parent) throw new ApiError('IllegalOperation', `${name} is a sub-domain, and has the streams of ${parent}.`);
      if (old) throw new ApiError('ConfigAlreadyExists', `There is a delay rule for ${params.App}/${params.Stream}.`);
      return { seconds: params.DelayTime, mode: params.TaskTriggerMode };
    }),
  );
  const change = (params: Named, result: (old: DelayRule) => DelayRule | undefined): Promise<void> =>
    rules.update(scopeOf(params), (old) => {
      domains.require(params.Domain, 'streaming');
      if (!old) throw noRule(params);
      return result(old);
    });
  api.register(actions.UpdateLiveDelayConfig, (params) =>
    change(params, ({ mode }) => ({ seconds: params.DelayTime, mode: params.TaskTriggerMode ?? mode })),
  );
  api.register(actions.DeleteLiveDelayConfig, (params) => change(params, () => undefined));
  api.register(actions.DescribeLiveDelayConfig, (params) => {
    domains.require(params.Domain, 'streaming');
    const rule = rules.get(scopeOf(params));
    if (!rule) throw noRule(params);
    return describe(rule);
  });
  api.register(actions.ListLiveDelayConfig, ({ Domain, PageNum, PageSize }) => {
    const found = rules.list(domains.require(Domain, 'streaming').name);
    return { DelayConfigList: { DelayConfig: pageOf(found, PageNum, PageSize).map(describe) }, Total: found.length };
  });
  configSections.define({
    key: 'delay',
    add: actions.CreateLiveDelayConfig,
    remove: actions.DeleteLiveDelayConfig,
    domainParameter: 'Domain',
    defaults: { App: '*', Stream: '*' },
    shorthand: 'DelayTime',
  });

  return ({ stream, args, origin }) => {
    const rule = origin?.kind === 'derived' ? undefined : rules.match(stream)?.value;
    const asked = args.get('alidelay');
    if (!rule || rule.mode === 'CONFIG_ONLY') return rule?.seconds;
    if (asked === null) return rule.mode === 'PUBLISH_CONFIG' ? rule.seconds : undefined;
    if (/^\d+$/.test(asked) && Number(asked) >= 16 && Number(asked) <= 3600) return Number(asked);
    throw new AccessDenied('alidelay must be from 16 to 3600 seconds');
  };
}
