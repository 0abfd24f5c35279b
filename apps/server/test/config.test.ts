import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineAction, field } from '@eddycast/openapi';
import { KEYS, tempFolder } from '@eddycast/testkit';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { applyConfig } from '../src/config/apply.js';
import { mergeSettings, readConfigFile } from '../src/config/file.js';
import { SETTINGS } from '../src/settings.js';
import { byDomain, refusedWith, storedRules } from './api-helpers.js';
import { manualClock, startServer } from './harness.js';

const EXAMPLE = fileURLToPath(new URL('../../../eddycast.example.yaml', import.meta.url));
const folder = tempFolder();
const FILE = join(folder, 'eddycast.yaml');

function write(content) {
  writeFileSync(FILE, content);
  return FILE;
}

/** `apply` does to a running server what a start does, in a fraction of the time. */
async function start(options) {
  const server = await startServer({ clock: manualClock(), ...options });
  return {
    ...server,
    ...byDomain(server),
    apply: async (content) => applyConfig(server.context, await readConfigFile(write(content))),
    domain: (name) => server.context.domains.find(name),
    rules: (kind, domain) =>
      server.context.rules
        .kind(kind)
        .list(domain)
        .map(({ app, name, value }) => ({ app, name, ...value })),
  };
}

describe('the example', () => {
  it('takes effect, and a second start with it writes nothing', async () => {
    const first = await start({ config: EXAMPLE });
    expect(first.domain('.partners.example.com')).toMatchObject({ kind: 'streaming', parent: 'live.example.com' });
    expect(first.rules('time-shift', 'localhost')).toMatchObject([{ days: 3 }]);
    expect(first.rules('packaging')).toMatchObject([{ app: 'live', name: '*', partMs: 500 }]);
    expect(first.rules('stream-limit')).toMatchObject([{ streams: 50 }]);
    expect(first.rules('ingest-callback', 'push.example.com')).toMatchObject([{ signed: false }]);
    expect((await first.get('live.example.com', '/live/x.m3u8')).headers['timing-allow-origin']).toBe('*');
    const before = await storedRules(first);
    await first.close();

    const second = await start({ config: EXAMPLE, data: first.data, clock: manualClock(Date.UTC(2027, 0)) });
    expect(await storedRules(second)).toEqual(before);
  });

  it('mentions every setting, section and function, and shows true defaults', async () => {
    const { configSections, domains } = (await start()).context;
    const keys = [...SETTINGS.map(({ name }) => name), ...configSections.list().map(({ key }) => key)];
    const text = readFileSync(EXAMPLE, 'utf8');
    for (const key of [...keys, ...domains.functions.keys()]) expect(text).toMatch(new RegExp(`^[ #]*${key}:`, 'm'));
    expect({ ...mergeSettings((await readConfigFile(EXAMPLE)).settings), data: 'data' }).toEqual(mergeSettings());
  });
});

it("takes paths from the file's folder, and lets options and given keys beat it", async () => {
  const text = 'data: ../x\nlog_level: warn\napiRateLimit: 5\ntrusted-proxies: [10.0.0.0/8]\ndisk-limit:\n';
  const config = write(`${text}domains: { localhost: { functions: { aliauth: { auth_key1: a, auth_key2: b } } } }`);
  expect(mergeSettings((await readConfigFile(config)).settings).data).toBe(join(folder, '../x'));
  const server = await start({ config, apiRateLimit: 9, logLevel: undefined });
  expect(server.context.settings).toMatchObject({ logLevel: 'warn', apiRateLimit: 9, trustedProxies: ['10.0.0.0/8'] });
  expect(await server.configs('localhost', 'aliauth')).toMatchObject([{ auth_key1: KEYS.playKey, auth_key2: 'b' }]);
});

it('reads a file the same in every encoding and spelling', async () => {
  const yaml = `# é\ndomains:\n  localhost:\n    functions:\n      aliauth:\n        auth_key1: 00123\n        auth_key2: 1e3é\n    time-shift:\n      - app-name: 007\n        vision: 2\n`;
  const functions = { aliauth: { authKey1: '00123', 'auth-key2': '1e3é' } };
  const json = JSON.stringify(
    { Domains: { 'LocalHost.': { functions, time_shift: { AppName: '007', vision: 2 } } } },
    null,
    '\t',
  );
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const server = await start();
  for (const text of [yaml, json]) {
    const marked = `\uFEFF${text}`;
    const endings = [text.replaceAll('\n', '\r\n'), text.replaceAll('\n', '\r')];
    for (const content of [text, marked, ...endings, utf16(marked), utf16(marked).swap16(), utf16(text)]) {
      await server.apply('{}');
      await server.apply(content);
      expect(await server.configs('localhost', 'aliauth')).toMatchObject([{ auth_key1: '00123', auth_key2: '1e3é' }]);
      expect(server.rules('time-shift')).toMatchObject([{ app: '*' }, { app: '007', days: 2 }]);
    }
  }
});

describe('a mistake', () => {
  const under = (...lines) =>
    ['domains:', '  new.test: { kind: ingest }', '  localhost:', ...lines.map((line) => `    ${line}`)].join('\n');
  const at = 'domains.localhost';
  const MISTAKES = [
    ['demo: no\nhttp-prot: 1', '2: http-prot: is unknown. The keys here are data, host, http-port'],
    ['http-port: 1\nhttpPort: 2', '2: httpPort: is given twice'],
    ['host: [a]', '1: host: expected a single value'],
    ['\n', '1: the file is empty'],
    ['- a', '1: expected keys with values'],
    ['demo: no\nhost: "a', '2: Missing closing'],
    ['domains:\n\tlocalhost:', '2: YAML is indented with spaces'],
    ['host: !secret', '1: YAML takes a leading !'],
    [Buffer.from('# caf\xe9\nhost: caf\xe9', 'latin1'), '2: host: is not valid UTF-8'],
    ['domains:\n  http://a.test: {}', '2: domains.http://a.test: must be a domain name'],
    ['domains:\n  a.test:', '2: domains.a.test: needs "kind'],
    ['domains: &a\n  a.test: *a', '2: domains.a.test.a.test: is unknown'],
    [under('kind: ingest'), `4: ${at}.kind: the domain is streaming`],
    [under('maps-to: none.test'), `4: ${at}.maps-to: The domain none.test does not exist`],
    [under('time-shift:', '- app-name: *'), '5: YAML takes a leading *'],
    [
      under('time-shift:', '- vision: 2', '- app-name: a', '  vision: 99'),
      `7: ${at}.time-shift[1].vision: must be a whole`,
    ],
    [under('time-shift:', '- vision: 2', '- app-name: "*"'), `6: ${at}.time-shift[1]: applies to the same`],
    [under('time-shift:', '- days: 2'), `5: ${at}.time-shift[0].days: is unknown. The keys here are app-name`],
    [under('packaging:', '- segment-num: 4'), `5: ${at}.packaging[0]: protocol is mandatory`],
    [under('stream-limit: 4'), `4: ${at}.stream-limit: localhost is not a`],
    [under('functions:', '  gzip: {}'), `5: ${at}.functions.gzip: is unknown. The keys here are aliauth, `],
    [
      under('functions:', '  aliauth:', '    auth_key1: k', '    ali_auth_delta: 1h'),
      `7: ${at}.functions.aliauth.ali_auth_delta: `,
    ],
    [under('functions:', '  aliauth:', '    auth_key2: null'), `6: ${at}.functions.aliauth.auth_key2: write ""`],
    [under('functions:', '  remote_auth:', '    url: http://[fe80::1]/'), `6: ${at}.functions.remote_auth.url: `],
  ];

  it('is reported with its line and key, and changes nothing', async () => {
    const server = await start();
    await server.apply('domains: { old.test: { kind: streaming, time-shift: { vision: 2 } } }');
    const state = async () => [await storedRules(server), server.context.domains.list(), server.rules('time-shift')];
    const before = await state();
    for (const [content, message] of MISTAKES) {
      await expect(server.apply(content), message).rejects.toEqual(refusedWith('INVALID_CONFIG', `${FILE}:${message}`));
    }
    expect(await state()).toEqual(before);
  });

  it.each([
    ['\nlog-level: loud', `${FILE}:2: log-level: expected one of`],
    [under('online: perhaps'), `${FILE}:4: ${at}.online: must be yes or no`],
    ['#'.repeat(2 ** 20 + 1), 'larger than 1 MiB'],
  ])('stops a start (%#)', (content, message) =>
    expect(startServer({ config: write(content) })).rejects.toThrow(message),
  );
});

describe('a later start', () => {
  const FULL = `domains:
  push.test: { kind: ingest, maps-to: live.test, stream-limit: 3 }
  live.test:
    kind: streaming
    online: false
    time-shift: [{ app-name: a, vision: 2 }]
    functions:
      aliauth: { auth_type: no_auth, auth_key1: first, auth_key2: second }
      ip_black_list_set: { ip_list: [192.0.2.1, 192.0.2.2] }
      set_resp_header: [{ key: A, value: 1 }, { key: B, value: 2 }]`;

  it('takes back what left the file, and leaves what the API added', async () => {
    const { apply, invoke, domain, rules, configs, setFunctions } = await start();
    await apply(FULL);
    const [, header] = await configs('live.test', 'set_resp_header');
    await invoke('OpenLiveShift', { DomainName: 'live.test', AppName: 'api' });
    await setFunctions('live.test', { ip_allow_list_set: { ip_list: '192.0.2.0/24' } });
    await apply(`domains:
  push.test:
  live.test: { functions: { aliauth: { auth_key1: first }, set_resp_header: { key: B, value: 2 } } }`);

    expect([domain('push.test').parent, rules('stream-limit'), domain('live.test').online]).toEqual([
      undefined,
      [],
      true,
    ]);
    expect(rules('time-shift', 'live.test')).toMatchObject([{ app: 'api' }]);
    expect(await configs('live.test', 'set_resp_header,ip_black_list_set')).toEqual([header]);
    expect(await configs('live.test', 'ip_allow_list_set')).toHaveLength(1);
    expect(await configs('live.test', 'aliauth')).toMatchObject([
      { auth_type: 'type_a', auth_key1: 'first', auth_key2: expect.stringMatching(/^\w{32}$/) },
    ]);
  });

  it('undoes what the API changed of what the file declares', async () => {
    const { apply, invoke, domain, rules, configs, setFunctions } = await start();
    await apply(FULL);
    await invoke('OpenLiveShift', { DomainName: 'live.test', AppName: 'a', Vision: 9 });
    await invoke('DeleteLiveDomain', { DomainName: 'push.test' });
    await setFunctions('live.test', { aliauth: { auth_key1: 'api', ali_auth_delta: 7 } });
    await apply(FULL);
    expect([domain('push.test').parent, rules('time-shift', 'live.test')]).toMatchObject(['live.test', [{ days: 2 }]]);
    expect(await configs('live.test', 'aliauth')).toMatchObject([{ auth_key1: 'first', ali_auth_delta: '7' }]);
  });

  it('stops a domain that it made and that left the file, and brings it back with its keys', async () => {
    const { apply, domain, logs } = await start();
    const text = 'domains: { a.test: { kind: ingest }, push.localhost: { maps-to: localhost } }';
    await apply(text);
    const made = domain('a.test');
    await apply(text);
    await apply('{}');
    await apply('{}');
    expect(domain('a.test').online).toBe(false);
    expect(domain('push.localhost')).toMatchObject({ online: true, parent: 'localhost' });
    expect(logs.filter((line) => line.domain)).toMatchObject([{ domain: 'a.test' }]);
    await apply(text);
    expect(domain('a.test')).toEqual(made);
  });

  it('can turn a mapping round', async () => {
    const { apply, domain } = await start();
    await apply('domains: { a.test: { kind: streaming, maps-to: b.test }, b.test: { kind: streaming } }');
    await apply('domains: { b.test: { maps-to: a.test }, a.test: {} }');
    expect([domain('a.test').parent, domain('b.test').parent]).toEqual([undefined, 'a.test']);
  });

  it('with no file leaves everything as it is', async () => {
    const first = await start({ config: write(FULL) });
    const before = await storedRules(first);
    await first.close();
    expect(await storedRules(await start({ data: first.data }))).toEqual(before);
  });
});

it("applies a plugin's own section, with its nested lists", async () => {
  const action = (name, params) =>
    defineAction({ name, version: '1', summary: '', params: z.object(params), result: z.object({}) });
  const scope = { Domain: field.domainName(), App: field.name() };
  const add = action('AddCut', { ...scope, OutputFile: field.numberedList(z.object({ CycleTime: field.integer(1) })) });
  const remove = action('RemoveCut', scope);
  const setup = ({ api, rules, configSections }) => {
    const set = ({ Domain, App }, value) => rules.kind('cut').update({ domain: Domain, app: App }, () => value);
    api.register(add, (params) => set(params, { files: params.OutputFile }));
    api.register(remove, (params) => set(params, undefined));
    configSections.define({ key: 'cuts', add, remove, domainParameter: 'Domain' });
  };
  const text = (time) =>
    `domains:\n  localhost:\n    cuts:\n      app: a\n      output-file:\n      - cycle_time: ${time}`;
  const { rules, apply } = await start({ plugins: [{ name: 'cuts', setup }], config: write(text(5)) });
  expect(rules('cut')).toEqual([{ app: 'a', name: '*', files: [{ CycleTime: 5 }] }]);
  await expect(apply(text(0))).rejects.toThrow(':6: domains.localhost.cuts.output-file[0].cycle_time: must be');
  await apply('{}');
  expect(rules('cut')).toEqual([]);
});
