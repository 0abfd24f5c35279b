import { actions, ApiError } from '@eddycast/openapi';
import { requireFunction, withConfig, withoutConfigs } from '../../core/domain-configs.js';
import type { Domain } from '../../core/domains.js';
import type { ServerContext } from '../../core/plugin.js';

/** The actions that set, read and remove whichever domain functions plugins have defined. */
export function registerConfigActions({ api, domains }: ServerContext): void {
  const changeAll = (names: string[], change: (domain: Domain) => Domain): Promise<void> =>
    domains.update([...new Set(names)], (_old, name) => change(domains.require(name)));

  api.register(actions.BatchSetLiveDomainConfigs, ({ DomainNames, Functions }) =>
    changeAll(DomainNames, (old) => Functions.reduce((domain, change) => withConfig(domains, domain, change), old)),
  );

  api.register(actions.BatchDeleteLiveDomainConfigs, ({ DomainNames, FunctionNames }) => {
    // What a plugin left behind can be deleted after the plugin is gone.
    const stored = new Set(DomainNames.flatMap((name) => domains.require(name).configs.map((config) => config.name)));
    for (const name of FunctionNames) if (!stored.has(name)) requireFunction(domains, name);
    return changeAll(DomainNames, (domain) => withoutConfigs(domain, ({ name }) => FunctionNames.includes(name)));
  });

  api.register(actions.DeleteLiveSpecificConfig, ({ DomainName, ConfigId }) =>
    changeAll([DomainName], (domain) => {
      const unknown = ConfigId.find((wanted) => !domain.configs.some(({ id }) => String(id) === wanted));
      if (unknown) throw new ApiError('InvalidConfig.NotFound', `${domain.name} has no config with the id ${unknown}.`);
      return withoutConfigs(domain, ({ id }) => ConfigId.includes(String(id)));
    }),
  );

  // Programs ask after functions that only ApsaraVideo has. That none is set is a true answer.
  api.register(actions.DescribeLiveDomainConfigs, ({ DomainName, FunctionNames }) => {
    const DomainConfig = domains
      .require(DomainName)
      .configs.filter(({ name }) => FunctionNames.includes(name))
      .map(({ id, name, args }) => ({
        ConfigId: String(id),
        FunctionName: name,
        Status: 'success',
        FunctionArgs: { FunctionArg: Object.entries(args).map(([ArgName, ArgValue]) => ({ ArgName, ArgValue })) },
      }));
    return { DomainConfigs: { DomainConfig } };
  });
}
