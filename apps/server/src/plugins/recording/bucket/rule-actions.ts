import { errorMessage } from '@eddycast/media';
import { actions, ApiError, formatTime, type ActionResult } from '@eddycast/openapi';
import { fromScope, pageFields, pageOf, toScope } from '../../../core/api-helpers.js';
import type { ServerContext } from '../../../core/plugin.js';
import type { Rule, RuleSet, Scope } from '../../../core/rules.js';
import { requireNoRule } from '../destination.js';
import { codeOf } from '../job.js';
import { requireMainDomain } from '../notify-config.js';
import { applyParams, blankRule, onDemandOf, refusal } from './rule-params.js';
import type { BucketRule, FormatRule } from './rule.js';

type Described = ActionResult<typeof actions.DescribeLiveRecordConfig>['LiveAppRecordList']['LiveAppRecord'][number];

const BUCKET_REFUSALS: Record<string, string> = {
  INVALID_BUCKET: 'Malformed',
  BUCKET_NOT_FOUND: 'NotFound',
};

/** The API's refusal for an error that is the fault of the parameter that names a bucket. */
export function bucketRefusal(error: unknown, parameter = 'OssBucket'): ApiError | undefined {
  const code = BUCKET_REFUSALS[codeOf(error)];
  return code ? refusal(`Invalid${parameter}.${code}`, parameter, `cannot be used: ${errorMessage(error)}`) : undefined;
}

/** A store that is down refuses no rule, since media waits for it. Nor does a store hold up the config file. */
export async function checkBucket(
  { buckets, lifecycle }: ServerContext,
  name: string,
  parameter?: string,
): Promise<void> {
  try {
    const bucket = buckets.open(name);
    if (lifecycle.phase !== 'prepare') await bucket.check();
  } catch (error) {
    const refused = bucketRefusal(error, parameter);
    if (refused) throw refused;
  }
}

const describeFormats = (formats: readonly FormatRule[]): Described['RecordFormatList'] => ({
  RecordFormat: formats.map(({ format, cycle, slice, templates }) => ({
    Format: format,
    CycleDuration: cycle,
    OssObjectPrefix: templates.file,
    SliceOssObjectPrefix: templates.slice,
    SliceDuration: slice,
  })),
});

const describeRule = ({ value: rule, ...scope }: Rule<BucketRule>): Described => ({
  ...fromScope(scope),
  OssEndpoint: rule.endpoint,
  OssBucket: rule.bucket,
  CreateTime: formatTime(scope.createdAt),
  StartTime: rule.from === undefined ? undefined : formatTime(rule.from),
  EndTime: rule.until === undefined ? undefined : formatTime(rule.until),
  DelayTime: rule.delay,
  OnDemond: onDemandOf(rule.trigger),
  RecordFormatList: describeFormats(rule.formats),
  TranscodeRecordFormatList: describeFormats(rule.transcoded.formats),
  TranscodeTemplates: { Templates: [...rule.transcoded.templates] },
  ExpireDays: rule.expireDays,
  SliceInfoDays: rule.sliceDays,
  IndexInfoDays: rule.indexDays,
});

/** The actions that add, change, list and remove a domain's {@link BucketRule}s. */
export function serveRules(server: ServerContext, rules: RuleSet<BucketRule>): void {
  const { api, domains, configSections } = server;
  const named = ({ domain, app, name }: Scope): string => `recording rule for ${app}/${name} on ${domain}`;
  const change = (scope: Scope, to: (old: BucketRule) => BucketRule | undefined): Promise<void> =>
    rules.update(scope, (old) => {
      domains.require(scope.domain, 'streaming');
      if (!old) throw new ApiError('InvalidConfig.NotFound', `There is no ${named(scope)}.`);
      return to(old);
    });

  api.register(actions.AddLiveAppRecordConfig, async (params) => {
    const scope = toScope(params);
    const rule = applyParams(blankRule(params.OssBucket), params);
    const check = (): BucketRule => {
      requireMainDomain(server, scope.domain);
      requireNoRule(server, scope);
      return rule;
    };
    // First too, so that a refused call makes no folder.
    check();
    await checkBucket(server, rule.bucket);
    await rules.update(scope, check);
  });
  api.register(actions.UpdateLiveAppRecordConfig, (params) =>
    change(toScope(params), (old) => applyParams(old, params)),
  );
  api.register(actions.DeleteLiveAppRecordConfig, (params) => change(toScope(params), () => undefined));
  api.register(actions.DescribeLiveRecordConfig, ({ DomainName, AppName, StreamName, Order, PageNum, PageSize }) => {
    const found = rules
      .list(domains.require(DomainName, 'streaming').name)
      .filter(({ app, name }) => (AppName ?? app) === app && (StreamName ?? name) === name);
    if (Order === 'desc') found.reverse();
    const LiveAppRecord = pageOf(found, PageNum, PageSize).map(describeRule);
    return { LiveAppRecordList: { LiveAppRecord }, Order, ...pageFields(found.length, PageNum, PageSize) };
  });
  configSections.define({
    key: 'recording',
    add: actions.AddLiveAppRecordConfig,
    remove: actions.DeleteLiveAppRecordConfig,
    defaults: { AppName: '*', StreamName: '*', OssEndpoint: 'local' },
  });
}
