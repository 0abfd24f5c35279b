import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { actions } from '@eddycast/openapi';
import { KEY_VARIABLES, startEddycast, startServe, tempFolder } from '@eddycast/testkit';
import { afterAll, beforeAll, expect, it } from 'vitest';

const folder = tempFolder();
const [config, data] = [join(folder, 'eddycast.yaml'), join(folder, 'kept')];
let server;

async function run(args, variables = {}) {
  const child = startEddycast(args, variables);
  return { code: await child.exited, ...child.output };
}

beforeAll(async () => {
  // Were the file to win, these two would stop the start.
  writeFileSync(config, 'data: kept\nhttp-port: none\nlog-level: none\ndomains: { a.test: { kind: streaming } }\n');
  server = await startServe(data, [], { EDDYCAST_CONFIG: config, EDDYCAST_LOG_LEVEL: 'warn' });
});
afterAll(() => server?.kill());

it('calls the server with the key that it generated, by its data folder or its config file', async () => {
  const opened = await run(['api', 'openliveshift', 'domainname=a.test', 'AppName=a=b', '--config', config]);
  expect(opened).toMatchObject({ code: 0, stderr: '' });
  const { stdout } = await run(['api', 'DescribeLiveShiftConfigs', 'DomainName=a.test', '--data', data]);
  expect(JSON.parse(stdout).Content.Config).toMatchObject([{ AppName: 'a=b', Vision: 7 }]);
});

it('fails with one line that has the code', async () => {
  const stop = ['api', 'StopLiveDomain', '--endpoint', server.url];
  for (const [args, variables, line] of [
    [['DomainName=b.test', '--data', data], {}, /^InvalidDomain.NotFound: .*b\.test/],
    [['Domain=a.test', '--data', data], {}, /^InvalidParameter: Domain is not one of StopLiveDomain's: DomainName/],
    [['DomainName=a.test', '--data', folder], KEY_VARIABLES, /^InvalidAccessKeyId.NotFound: /],
    [['DomainName=a.test', '--data', folder], {}, /^NO_KEYS: /],
  ]) {
    const { code, stdout, stderr } = await run([...stop, ...args], variables);
    expect([code, stdout]).toEqual([1, '']);
    expect(/^eddycast: (.*)\n$/.exec(stderr)?.[1]).toMatch(line);
  }
});

it('lists the actions, and the parameters of one', async () => {
  const { stdout } = await run(['api', '--help']);
  for (const name of Object.keys(actions)) expect(stdout).toContain(`  ${name} `);
  expect((await run(['api', 'OpenLiveShift', '--help'])).stdout).toMatch(
    /DomainName .*required[^]*Vision .*default: 7/,
  );
});

it('stops serve at a mistake in the config file, with one line', async () => {
  expect(await run(['serve', '--config', config])).toMatchObject({
    code: 1,
    stderr: `eddycast: ${config}:2: http-port: expected a whole number from 0 to 65535\n`,
  });
});
