import { createRequire } from 'node:module';
import { actions } from '@eddycast/openapi';
import { KEYS } from '@eddycast/testkit';

const require = createRequire(import.meta.url);
const core = require('@alicloud/openapi-core');
const { RPCClient } = require('@alicloud/pop-core');
const { RuntimeOptions } = require('@darabonba/typescript');
const { Config, Params, OpenApiRequest } = core.$OpenApiUtil;

const VERSION = '2016-11-01';
const versionOf = (action) => actions[action]?.version ?? VERSION;
const ACCESS_KEY = { accessKeyId: KEYS.accessKeyId, accessKeySecret: KEYS.accessKeySecret };

/** Calls actions with Alibaba's older client, which signs with V1. */
export function popCore(endpoint, method = 'GET', keys = ACCESS_KEY) {
  const client = new RPCClient({ ...keys, endpoint, apiVersion: VERSION });
  // Its answers have no prototype, which matchers would hold against them.
  return async (action, args = {}) =>
    structuredClone(await client.request(action, { Version: versionOf(action), ...args }, { method, timeout: 30_000 }));
}

/** Calls actions as Alibaba's typed SDKs do, signed with ACS3. */
export function openapiCore(endpoint, keys = ACCESS_KEY) {
  const client = new core.default(new Config({ ...keys, endpoint: new URL(endpoint).host, protocol: 'http' }));
  const fixed = { protocol: 'HTTP', pathname: '/', method: 'POST', authType: 'AK', style: 'RPC' };
  return async (action, args = {}) => {
    const params = new Params({
      action,
      reqBodyType: 'formData',
      bodyType: 'json',
      ...fixed,
      version: versionOf(action),
    });
    const request = new OpenApiRequest({ query: core.OpenApiUtil.query(args) });
    return (await client.callApi(params, request, new RuntimeOptions({ readTimeout: 30_000 }))).body;
  };
}
