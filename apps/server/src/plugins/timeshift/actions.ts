import { actions, ApiError } from '@eddycast/openapi';
import { fromScope, toScope } from '../../core/api-helpers.js';
import type { ServerContext } from '../../core/plugin.js';
import type { RuleSet } from '../../core/rules.js';
import type { ShiftRule } from './rule.js';
import { trackVolume } from './volume.js';

/** The actions that manage time-shift rules and report what they keep. */
export async function registerShiftActions(server: ServerContext, rules: RuleSet<ShiftRule>): Promise<void> {
  const { api, domains } = server;

  // There is no action that updates a rule, so opening one again replaces it.
  api.register(actions.OpenLiveShift, (params) =>
    rules.update(toScope(params), () => {
      domains.require(params.DomainName, 'streaming');
      return { days: params.Vision, segmentDuration: params.Duration, ignoreTranscode: params.IgnoreTranscode };
    }),
  );

  api.register(actions.CloseLiveShift, (params) =>
    rules.update(toScope(params), (old) => {
      const { name } = domains.require(params.DomainName, 'streaming');
      if (old) return undefined;
      const scope = `${params.AppName}/${params.StreamName} on ${name}`;
      throw new ApiError('InvalidConfig.NotFound', `There is no time-shift rule for ${scope}.`);
    }),
  );

  api.register(actions.DescribeLiveShiftConfigs, ({ DomainName }) => {
    const Config = rules.list(domains.require(DomainName, 'streaming').name).map(({ value, ...scope }) => ({
      ...fromScope(scope),
      Vision: value.days,
      IgnoreTranscode: value.ignoreTranscode,
      Duration: value.segmentDuration,
    }));
    return { Content: { Config } };
  });

  await trackVolume(server);
}
