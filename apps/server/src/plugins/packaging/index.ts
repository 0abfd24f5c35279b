import { actions, ApiError, type ActionParams } from '@eddycast/openapi';
import { fromScope, pageFields, pageOf, toScope } from '../../core/api-helpers.js';
import { ruleFor } from '../../core/live/origin.js';
import type { StreamProfile } from '../../core/live/profile.js';
import type { Plugin } from '../../core/plugin.js';

type Params = ActionParams<typeof actions.AddLivePackageConfig>;

/** A packaging rule, as it is stored. */
interface PackagingRule {
  protocol: Params['Protocol'];
  segmentCount: number;
  /** In seconds. */
  segmentDuration: number;
  partMs?: number;
  ignoreTranscode: boolean;
}

const FORMATS: Record<PackagingRule['protocol'], StreamProfile['formats']> = {
  HLS_CMAF: { cmaf: true },
  LLHLS_CMAF: { cmaf: true, lowLatency: 'cmaf' },
  LLHLS_TS: { lowLatency: 'ts' },
  DASH_CMAF: { dash: true },
  HLSDASH_CMAF: { cmaf: true, dash: true },
};

const toRule = (params: Params): PackagingRule => ({
  protocol: params.Protocol,
  segmentCount: params.SegmentNum,
  segmentDuration: params.SegmentDuration,
  partMs: params.PartDuration,
  ignoreTranscode: params.IgnoreTranscode,
});

/** The rules that say how a stream is cut, and in which forms it is offered besides plain HLS. */
export const packaging: Plugin = {
  name: 'packaging',
  setup({ rules: allRules, streams, domains, api }) {
    const rules = allRules.kind<PackagingRule>('packaging');
    streams.shape((request, profile) => {
      const rule = ruleFor(rules, request);
      if (!rule) return;
      profile.formats = FORMATS[rule.protocol];
      profile.segmentCount = rule.segmentCount;
      profile.segmentDuration = rule.segmentDuration;
      profile.partDuration = rule.partMs && rule.partMs / 1000;
    });

    const change = (params: Parameters<typeof toScope>[0], existing: boolean, rule?: PackagingRule): Promise<void> =>
      rules.update(toScope(params), (old) => {
        const { parent, name } = domains.require(params.DomainName, 'streaming');
        const scope = `${params.AppName}/${params.StreamName} on ${name}`;
        if (parent && !existing) {
          throw new ApiError('IllegalOperation', `${name} is a sub-domain, and has the packaging rules of ${parent}.`);
        }
        if (old && !existing) throw new ApiError('ConfigAlreadyExists', `There is a packaging rule for ${scope}.`);
        if (!old && existing) throw new ApiError('InvalidConfig.NotFound', `There is no packaging rule for ${scope}.`);
        return rule;
      });
    api.register(actions.AddLivePackageConfig, (params) => change(params, false, toRule(params)));
    api.register(actions.UpdateLivePackageConfig, (params) => change(params, true, toRule(params)));
    api.register(actions.DeleteLivePackageConfig, (params) => change(params, true));

    api.register(actions.DescribeLivePackageConfig, ({ DomainName, AppName, StreamName, Order, PageNum, PageSize }) => {
      const found = rules
        .list(domains.require(DomainName, 'streaming').name)
        .filter(({ app, name }) => (AppName ?? app) === app && (StreamName ?? name) === name);
      if (Order === 'desc') found.reverse();
      const LivePackageConfig = pageOf(found, PageNum, PageSize).map(({ value, ...scope }) => ({
        ...fromScope(scope),
        Protocol: value.protocol,
        SegmentNum: value.segmentCount,
        SegmentDuration: value.segmentDuration,
        PartDuration: value.partMs,
        IgnoreTranscode: value.ignoreTranscode,
      }));
      return { LivePackageConfigList: { LivePackageConfig }, Order, ...pageFields(found.length, PageNum, PageSize) };
    });
  },
};
