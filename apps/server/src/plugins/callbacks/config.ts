import { actions, ApiError } from '@eddycast/openapi';
import type { ServerContext } from '../../core/plugin.js';
import type { RuleSet } from '../../core/rules.js';

/** Where an ingest domain's callbacks go, as it is stored. */
export interface CallbackConfig {
  url: string;
  signed: boolean;
  key?: string;
  /** Kept for the API, with no effect. */
  exceptionUrl?: string;
}

const notFound = (domain: string): ApiError => new ApiError('InvalidConfig.NotFound', `${domain} has no callback URL.`);

/** The actions that set, give and remove a domain's {@link CallbackConfig}. */
export function serveConfig({ api, domains, outbound }: ServerContext, configs: RuleSet<CallbackConfig>): void {
  api.register(actions.SetLiveStreamsNotifyUrlConfig, (params) =>
    configs.update({ domain: params.DomainName }, () => {
      domains.require(params.DomainName, 'ingest');
      for (const parameter of ['NotifyUrl', 'ExceptionNotifyUrl'] as const) {
        const refusal = params[parameter] && outbound.refusal(params[parameter]);
        if (!refusal) continue;
        throw new ApiError(`Invalid${parameter}.Unsafe`, `${parameter} is not safe: ${refusal}.`, { parameter });
      }
      const { NotifyUrl: url, NotifyReqAuth: signed, NotifyAuthKey: key, ExceptionNotifyUrl: exceptionUrl } = params;
      return { url, signed, key, exceptionUrl };
    }),
  );

  api.register(actions.DescribeLiveStreamsNotifyUrlConfig, ({ DomainName }) => {
    const config = configs.get({ domain: domains.require(DomainName, 'ingest').name })?.value;
    if (!config) throw notFound(DomainName);
    return {
      LiveStreamsNotifyConfig: {
        DomainName,
        NotifyUrl: config.url,
        NotifyReqAuth: config.signed ? ('yes' as const) : ('no' as const),
        NotifyAuthKey: config.key,
        ExceptionNotifyUrl: config.exceptionUrl,
      },
    };
  });

  api.register(actions.DeleteLiveStreamsNotifyUrlConfig, ({ DomainName }) =>
    configs.update({ domain: DomainName }, (old) => {
      domains.require(DomainName, 'ingest');
      if (!old) throw notFound(DomainName);
      return undefined;
    }),
  );
}
