import { actions, ApiError, type ActionParams } from '@eddycast/openapi';
import type { ServerContext } from '../../core/plugin.js';
import type { RuleSet } from '../../core/rules.js';

/** Where a streaming domain's recording callbacks go, as it is stored. */
export interface NotifyConfig {
  url?: string;
  onDemandUrl?: string;
  /** Whether starts and pauses are told. */
  status: boolean;
  signed: boolean;
  key?: string;
}

type Params = ActionParams<typeof actions.AddLiveRecordNotifyConfig>;

const notFound = (domain: string): ApiError =>
  new ApiError('InvalidConfig.NotFound', `${domain} has no recording callbacks.`);
const missing = (parameter: string, when: string): ApiError =>
  new ApiError('MissingParameter', `${parameter} is mandatory ${when}.`, { parameter });

/** Recordings belong to a main domain, so settings on a sub-domain would never apply. */
export function requireMainDomain({ domains }: ServerContext, domain: string): void {
  const { parent } = domains.require(domain, 'streaming');
  if (parent)
    throw new ApiError('IllegalOperation', `${domain} is a sub-domain. Its streams are recorded by ${parent}.`);
}

function merge(server: ServerContext, params: Params, old?: NotifyConfig): NotifyConfig {
  for (const parameter of ['NotifyUrl', 'OnDemandUrl'] as const) {
    const refusal = params[parameter] && server.outbound.refusal(params[parameter]);
    if (refusal)
      throw new ApiError(`Invalid${parameter}.Unsafe`, `${parameter} is not safe: ${refusal}.`, { parameter });
  }
  const config = {
    url: params.NotifyUrl ?? old?.url,
    onDemandUrl: params.OnDemandUrl ?? old?.onDemandUrl,
    status: params.NeedStatusNotify ?? old?.status ?? false,
    signed: params.NotifyReqAuth ?? old?.signed ?? false,
    key: params.NotifyAuthKey ?? old?.key,
  };
  if (!config.url && !config.onDemandUrl) throw missing('NotifyUrl', 'unless there is an OnDemandUrl');
  if (config.signed && !config.key) throw missing('NotifyAuthKey', 'when NotifyReqAuth is true');
  return config;
}

/** The actions that set, give and remove a domain's {@link NotifyConfig}. */
export function serveNotifyConfig(server: ServerContext, configs: RuleSet<NotifyConfig>): void {
  const { api, domains, configSections } = server;
  const existing = (domain: string): NotifyConfig => {
    const config = configs.get({ domain: domains.require(domain, 'streaming').name })?.value;
    if (!config) throw notFound(domain);
    return config;
  };

  api.register(actions.AddLiveRecordNotifyConfig, (params) =>
    configs.update({ domain: params.DomainName }, (old) => {
      requireMainDomain(server, params.DomainName);
      if (old) throw new ApiError('ConfigAlreadyExists', `${params.DomainName} has recording callbacks already.`);
      return merge(server, params);
    }),
  );
  api.register(actions.UpdateLiveRecordNotifyConfig, (params) =>
    configs.update({ domain: params.DomainName }, () => merge(server, params, existing(params.DomainName))),
  );
  api.register(actions.DeleteLiveRecordNotifyConfig, ({ DomainName }) =>
    configs.update({ domain: DomainName }, () => void existing(DomainName)),
  );
  api.register(actions.DescribeLiveRecordNotifyConfig, ({ DomainName }) => {
    const config = existing(DomainName);
    return {
      LiveRecordNotifyConfig: {
        DomainName,
        NotifyUrl: config.url,
        OnDemandUrl: config.onDemandUrl,
        NeedStatusNotify: config.status,
        NotifyReqAuth: config.signed,
        NotifyAuthKey: config.key,
      },
    };
  });
  configSections.define({
    key: 'recording-callback',
    add: actions.AddLiveRecordNotifyConfig,
    remove: actions.DeleteLiveRecordNotifyConfig,
    shorthand: 'NotifyUrl',
  });
}
