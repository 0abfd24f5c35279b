import { expect, it } from 'vitest';
import { parseAddress, plainAddress } from './address.js';

it.each([
  ['rtmp://Push.Example.com:1935/live', 'live', 's', 'push.example.com live s '],
  ['rtmp://h/live', 'live', 's?auth_key=1-0-0-a', 'h live s auth_key=1-0-0-a'],
  ['rtmp://h/live?a=1', 'live?a=1', 's?b=%20&b=2', 'h live s a=1&b=%20&b=2'],
  ['rtmp://h/live?a=1', 'live', 's', 'h live s a=1'],
  ['rtmp://h/live/', 'live/', ' /s\n', 'h live s '],
  ['rtmp://h/live/s?k=a/b', 'live/s?k=a/b', '', 'h live s k=a/b'],
  ['rtmp://h/live/s?k=1', 'live', '', 'h live s k=1'],
  ['rtmp://h/live/s', 'live/s', '?k=1', 'h live s k=1'],
  ['rtmp://h/live/s', 'live', 's', 'h live s '],
  ['rtmp://h/live', '', 's', 'h live s '],
  ['rtmp://h', '', 'live/s', 'h live s '],
  ['rtmp://h/a', 'a', 'b/s', 'h a/b s '],
  ['rtmp://10.0.0.1/live?vhost=Push.Test', 'live', 's', 'push.test live s vhost=Push.Test'],
  ['rtmps://user:word@[::1]:443/live', 'live', 's', '[::1] live s '],
  ['', 'live', 's', ' live s '],
])('reads tcUrl %j, app %j and key %j', (tcUrl, appName, key, expected) => {
  const { host, app, stream, query } = parseAddress(tcUrl, appName, key);
  expect([host, app, stream, query].join(' ')).toBe(expected);
});

it('refuses an address with no stream name', () => {
  expect(() => parseAddress('rtmp://h/live', 'live', '')).toThrow('needs an app and a stream name');
});

it('unwraps IPv4 addresses', () => {
  expect(['::ffff:127.0.0.1', '::1', undefined].map((address) => plainAddress(address))).toEqual([
    '127.0.0.1',
    '::1',
    '',
  ]);
});
