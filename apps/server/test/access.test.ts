import { hasFfmpeg, makeClip } from '@eddycast/testkit';
import { describe, expect, test } from 'vitest';
import { RawClient } from '../../../packages/rtmp/test/raw-client.js';
import { askToPublish, configure, get, statusOf } from './access-helpers.js';
import { getPlaylist, startServer } from './harness.js';

/** A server with `live/show` stored, and one URL of each kind for it. */
async function serverWithShow(options) {
  const server = await startServer(options);
  await server.feed('show', await makeClip());
  const playlist = await getPlaylist(server.playUrl('/live/show.m3u8'));
  const timeline = server.playUrl('/openapi/timeline/query?app=live&stream=show');
  return { server, urls: [playlist.url, playlist.resolve(playlist.segments[0].uri), timeline] };
}

/** With no stream, a request that is let in gets 404. */
async function gate(functionName, args, options) {
  const server = await startServer(options);
  await configure(server, 'localhost', functionName, args);
  const url = server.playUrl('/live/none.m3u8');
  return async (headers) => ({ 404: true, 403: false })[await statusOf(url, headers)];
}

describe('referer lists', () => {
  const SITES = 'Example.com, *.cdn.test;https://app.test:8443/ shop-*.test,例子.test';
  const REFERERS = {
    'https://example.com/': true,
    'http://www.EXAMPLE.com.:81/page?a=b': true,
    'example.com/page': true,
    'https://a.b.cdn.test/': true,
    'https://app.test:8443/': true,
    'https://shop-1.test/': true,
    'https://xn--fsqu00a.test/': true,
    'https://cdn.test/': false,
    'https://app.test/': false,
    'https://notexample.com/': false,
    'https://example.com.other.test/': false,
    'https://example.com@other.test/': false,
    'https://other.test/example.com?https://example.com': false,
    'not a url': false,
  };

  test.each([
    ['referer_white_list_set', 'refer_domain_allow_list', true],
    ['referer_black_list_set', 'refer_domain_deny_list', false],
  ])('%s goes by the host of the referer', async (name, list, allows) => {
    const admits = await gate(name, { [list]: SITES });
    for (const [referer, listed] of Object.entries(REFERERS)) {
      expect(await admits({ referer }), referer).toBe(listed === allows);
    }
    expect(await admits({})).toBe(!allows);
    const opposite = await gate(name, { [list]: SITES, allow_empty: allows ? 'on' : 'off' });
    expect(await opposite({})).toBe(allows);
  });

  // ffmpeg sends a pageUrl only when it plays.
  test("an RTMP publisher's pageUrl is its referer", async () => {
    const server = await startServer();
    await configure(server, 'push.localhost', 'referer_white_list_set', { refer_domain_allow_list: 'example.com' });
    const key = server.ingestUrl('show').split('/').at(-1);
    const from = (pageUrl) => new RawClient(server.ports.rtmp).connect({ pageUrl }).publish(key);
    const { description } = await from('https://other.test/').status('NetStream.Publish.BadName');
    expect(description).toContain('denied by Referer ACL');
    await from('https://example.com/studio').status('NetStream.Publish.Start');
    expect(server.context.streams.list()).toHaveLength(1);
  });
});

describe('IP lists', () => {
  const RANGES = '192.0.2.7, 198.51.100.9/24,2001:DB8:1::/48,::ffff:203.0.113.0/120';
  const CLIENTS = {
    '192.0.2.7': true,
    '192.0.2.7:4711': true,
    '::ffff:192.0.2.7': true,
    '198.51.100.255': true,
    '203.0.113.5': true,
    '2001:db8:1:ffff::1': true,
    '[2001:db8:1::1]:4711': true,
    '192.0.2.70': false,
    '198.51.101.0': false,
    '2001:db8:2::1': false,
  };

  test.each([
    ['ip_allow_list_set', true],
    ['ip_black_list_set', false],
  ])('%s takes addresses and ranges of both families', async (name, allows) => {
    const admits = await gate(name, { ip_list: RANGES }, { trustedProxies: ['127.0.0.1'] });
    for (const [ip, listed] of Object.entries(CLIENTS)) {
      expect(await admits({ 'x-forwarded-for': ip }), ip).toBe(listed === allows);
    }
    expect(await admits({ 'x-forwarded-for': 'unknown' })).toBe(false);
  });

  test('every IPv6 address is not every address', async () => {
    expect(await (await gate('ip_allow_list_set', { ip_list: '::/0' }))({})).toBe(false);
  });

  test('they apply to publishers, and a black list alone permits no takeover', async () => {
    const server = await startServer();
    await configure(server, 'push.localhost', 'aliauth', { auth_type: 'no_auth' });
    await configure(server, 'push.localhost', 'ip_black_list_set', { ip_list: '192.0.2.0/24' });
    await expect(askToPublish(server, 'a', { ip: '::ffff:192.0.2.1' })).rejects.toThrow('IP ACL = blacklist');
    const holder = await askToPublish(server, 'a');
    const sending = setInterval(() => holder.packets++, 10);
    await expect(askToPublish(server, 'a').finally(() => clearInterval(sending))).rejects.toThrow('already being');
  });
});

describe('forwarding headers', () => {
  const forged = { 'x-forwarded-for': '192.0.2.7', 'x-real-ip': '192.0.2.7', forwarded: 'for=192.0.2.7' };

  test.each([[[]], [['192.0.2.200']]])('count for nothing from a peer that is not among %j', async (trustedProxies) => {
    const server = await startServer({ trustedProxies });
    await server.invoke('AddLiveDomain', { DomainName: 'open.test', LiveDomainType: 'liveVideo', Region: 'local' });
    await configure(server, 'open.test', 'aliauth', { auth_type: 'no_auth' });
    await configure(server, 'localhost', 'ip_allow_list_set', { ip_list: '192.0.2.7' });
    const url = server.playUrl('/live/none.m3u8');
    expect((await get(url, { ...forged, 'x-forwarded-host': 'open.test' })).refusal).toMatch(/IP ACL/);
    expect(await statusOf(url, { host: 'open.test' })).toBe(404);
  });

  test('are believed only as far back as the proxies are trusted', async () => {
    const admits = await gate(
      'ip_allow_list_set',
      { ip_list: '192.0.2.7' },
      { trustedProxies: '127.0.0.1,10.0.0.0/8' },
    );
    expect(await admits(forged)).toBe(true);
    expect(await admits({ 'x-forwarded-for': '192.0.2.7, 10.1.1.1' })).toBe(true);
    expect(await admits({ 'x-forwarded-for': '192.0.2.7, 198.51.100.1' })).toBe(false);
  });
});

describe.skipIf(!hasFfmpeg)('with a stream', () => {
  test.each([
    ['ip_black_list_set', { ip_list: '127.0.0.1' }, 'denied by IP ACL = blacklist'],
    ['referer_white_list_set', { refer_domain_allow_list: 'example.com' }, 'denied by Referer ACL'],
  ])('%s guards playlists, segments and the timeline until it is deleted', async (name, args, refusal) => {
    const { server, urls } = await serverWithShow();
    await configure(server, 'localhost', name, args);
    for (const url of urls) expect(await get(url)).toMatchObject({ status: 403, refusal });
    await server.invoke('BatchDeleteLiveDomainConfigs', { DomainNames: 'localhost', FunctionNames: name });
    for (const url of urls) expect(await statusOf(url)).toBe(200);
  });

  test('response headers are set, replaced and removed, on playback alone', async () => {
    const { server, urls } = await serverWithShow();
    const set = (key, value) => configure(server, 'localhost', 'set_resp_header', { key, value });
    await set('X-Show', 'old');
    await set('x-show', 'a "b"; c');
    await set('Access-Control-Allow-Origin', 'null');
    await set('Cache-Control', 'max-age=77');
    await set('Vary', 'Origin');
    for (const url of urls) {
      const { status, headers } = await get(url);
      expect([status, headers['x-show'], headers['cache-control']]).toEqual([200, 'a "b"; c', 'max-age=77']);
      expect(headers).not.toHaveProperty('access-control-allow-origin');
    }
    expect((await get(urls[0])).headers.vary).toBe('accept-encoding, Origin');

    const refused = await get(urls[1].replace(/\?.*/, ''));
    expect(refused).toMatchObject({ status: 403, headers: { 'x-show': 'a "b"; c', 'cache-control': 'no-store' } });
    for (const path of ['/healthz', '/metrics', '/?Action=None']) {
      expect((await get(server.url + path)).headers).not.toHaveProperty('x-show');
    }
  });
});

test('a malformed config is refused with its argument named, and changes nothing', async () => {
  const server = await startServer();
  const before = server.context.domains.find('localhost');
  for (const [name, args, message] of [
    ['ip_black_list_set', { ip_list: '192.0.2.1,192.0.2.256' }, /ip_list has "192.0.2.256"/],
    ['ip_black_list_set', { ip_list: '192.0.2.0/33' }, /ip_list has/],
    ['ip_allow_list_set', { ip_list: ',' }, /ip_list must have 1 to 2000/],
    ['ip_allow_list_set', { ip_list: Array(2001).fill('::1').join() }, /ip_list must have 1 to 2000/],
    ['ip_allow_list_set', { ips: '::1' }, /ips is not one of its arguments/],
    ['referer_white_list_set', {}, /refer_domain_allow_list is required/],
    ['referer_white_list_set', { refer_domain_allow_list: 'example.com/page' }, /not a host name/],
    ['referer_white_list_set', { refer_domain_allow_list: '*.a.*' }, /not a host name/],
    ['referer_black_list_set', { refer_domain_deny_list: 'a.test', allow_empty: 'maybe' }, /allow_empty/],
    ['set_resp_header', { key: 'X-A', value: 'a\r\nSet-Cookie: b' }, /value must/],
    ['set_resp_header', { key: 'X-A', value: '直播' }, /value must/],
    ['set_resp_header', { key: 'X A', value: 'a' }, /key must/],
    ['set_resp_header', { key: ':status', value: '200' }, /key must/],
    ['set_resp_header', { key: 'Content-Length', value: '1' }, /key may not/],
    ['set_resp_header', { key: 'Connection', value: 'null' }, /key may not/],
    ['remote_auth', { url: 'http://127.0.0.1/', timeout: '31' }, /timeout must/],
    ['callback_signing', { domain: 'example.com' }, /ingest or callback/],
  ]) {
    const error = await configure(server, 'localhost', name, args).catch((thrown) => thrown);
    expect(error, name).toMatchObject({ code: 'InvalidParameter', message: expect.stringMatching(message) });
  }
  expect(server.context.domains.find('localhost')).toBe(before);
});
