import { expect, it } from 'vitest';
import { parseRemoteAuthRule, remoteAuthAllows } from '../index.js';

const url = 'https://auth.example/check';

it('has defaults for all but the URL', () => {
  expect(parseRemoteAuthRule({ url, timeout: '0', retries: '' })).toEqual({
    url,
    passMode: 'all',
    passArgs: [],
    status: { code: 200, means: 'allow' },
    timeoutMs: 5000,
    retries: 0,
    onTimeout: 'deny',
    async: false,
  });
});

it('reads every argument', () => {
  const args = {
    pass_mode: 'except',
    pass_args: 'a, b',
    timeout: '30',
    retries: '2',
    on_timeout: 'Allow',
    async: 'on',
  };
  expect(parseRemoteAuthRule({ url, ...args })).toMatchObject({
    passMode: 'except',
    passArgs: ['a', 'b'],
    timeoutMs: 30_000,
    retries: 2,
    onTimeout: 'allow',
    async: true,
  });
});

it.each([
  [{ success_code: '204' }, [204]],
  [{ failure_code: '403' }, [200, 204, 500]],
])('with %j allows %j', (args, allowed) => {
  const rule = parseRemoteAuthRule({ url, ...args });
  expect([200, 204, 403, 500].filter((status) => remoteAuthAllows(rule, status))).toEqual(allowed);
});

it.each([
  [{ url: '' }, 'url is required'],
  [{ url: 'ftp://auth.example' }, 'url must be an http'],
  [{ url: 'http:///${1}' }, 'url has a variable in its scheme or host'],
  [{ url: '${scheme}://auth.example' }, 'url has a variable in its scheme or host'],
  [{ url: 'http://auth.example${uri}' }, 'url has a variable in its scheme or host'],
  [{ url: 'http://auth.example:${arg_port}/' }, 'url has a variable in its scheme or host'],
  [{ url: 'http://\\/${1}' }, 'url must be an http'],
  [{ url: 'http://\t/${1}' }, 'url must be an http'],
  [{ url: `${url}?a=\${constructor}` }, 'url has the unknown variable ${constructor}'],
  [{ url: `${url}?a=\${1` }, 'not closed'],
  [{ success_code: '200', failure_code: '403' }, 'success_code cannot'],
  [{ failure_code: 'no' }, 'failure_code must'],
  [{ timeout: '31' }, 'timeout must'],
  [{ retries: '-1' }, 'retries must'],
  [{ async: 'maybe' }, 'async must'],
  [{ pass_mode: 'only' }, 'pass_args is required'],
  [{ pass_mode: 'none', pass_args: 'a' }, 'pass_args has no meaning'],
  [{ time_out: '1' }, 'time_out is not known'],
])('refuses %j', (args, message) => {
  expect(() => parseRemoteAuthRule({ url, ...args })).toThrow(
    expect.objectContaining({ code: 'INVALID_REMOTE_AUTH', message: expect.stringContaining(message) }),
  );
});
