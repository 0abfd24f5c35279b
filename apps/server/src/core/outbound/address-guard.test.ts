import { describe, expect, test } from 'vitest';
import { addressProblem, hostProblem } from './address-guard.js';
import { guardedLookup } from './guarded-lookup.js';

// Nothing in this file opens a socket or asks a name server.

const embeddings = (dotted, groups) => [
  dotted,
  `::ffff:${dotted}`,
  `::FFFF:${groups}`,
  `0:0:0:0:0:ffff:${groups}`,
  `::ffff:0:${groups}`,
  `64:ff9b::${dotted}`,
  `2002:${groups}::1`,
];

describe('an address', () => {
  test.each([
    ...embeddings('169.254.169.254', 'a9fe:a9fe'),
    ...embeddings('100.100.100.200', '6464:64c8'),
    ...['169.254.0.0', '169.254.255.255', '0.0.0.0', '224.0.0.1', '255.255.255.255', '168.63.129.16'],
    ...['::', '::169.254.1.1', 'fe80::1', 'febf::1', 'fe80::1%eth0', 'ff02::1', 'fd00:ec2::254'],
    ...['2001:0:4136:e378:8000:63bf:5601:5601', '64:ff9b:1::a9fe:a9fe', '', 'example.com', '1.2.3'],
  ])('%s is never called', (address) => {
    expect(addressProblem(address, false)).toMatch(/never called/);
    expect(addressProblem(address, true)).toMatch(/never called/);
  });

  test.each([
    ...embeddings('127.0.0.1', '7f00:1'),
    ...embeddings('10.1.2.3', 'a01:203'),
    ...['172.16.0.0', '172.31.255.255', '192.168.1.1', '100.64.0.1', '::1', '0::0:1', 'fc00::1', 'fdff::1'],
  ])('%s is private', (address) => {
    expect(addressProblem(address, false)).toBeUndefined();
    expect(addressProblem(address, true)).toMatch(/private/);
  });

  test.each([
    ...embeddings('203.0.113.9', 'cb00:7109'),
    ...['169.253.255.255', '169.255.0.0', '172.15.255.255', '172.32.0.0', '223.255.255.255', '2001:db8::1'],
  ])('%s is public', (address) => expect(addressProblem(address, true)).toBeUndefined());
});

test.each([
  ['http://2852039166/', /never/],
  ['http://0xa9.0xfe.0xa9.0xfe/', /never/],
  ['http://0251.254.43518./', /never/],
  ['http://example.com@169.254.169.254/', /never/],
  ['http://[::ffff:169.254.169.254]:80/', /never/],
  ['http://127.1/', /private/],
  ['http://LOCALHOST./', /private/],
  ['http://a.localhost/', /private/],
  ['http://notlocalhost/', /^none$/],
  ['http://169.254.169.254.example.com/', /^none$/],
])('the host of %s is judged however it is spelled', (url, problem) => {
  expect(hostProblem(new URL(url), true) ?? 'none').toMatch(problem);
});

test('a look-up gives only the addresses that may be called', () => {
  const look = (forbidPrivate, all, ...addresses) => {
    const found = addresses.map((address) => ({ address, family: address.includes(':') ? 6 : 4 }));
    let result;
    const lookup = guardedLookup(forbidPrivate, (_host, _options, done) => done(null, found));
    lookup('hook.example', { all }, (error, ...rest) => (result = error ?? rest));
    return result;
  };
  expect(look(false, true, 'fe80::1', '10.0.0.1')).toEqual([[{ address: '10.0.0.1', family: 4 }]]);
  expect(look(true, false, '10.0.0.1', '203.0.113.9')).toEqual(['203.0.113.9', 4]);
  expect(look(true, true, '10.0.0.1', '::1')).toMatchObject({ code: 'ADDRESS_REFUSED', message: /hook.example/ });
  expect(look(false, true, '::ffff:169.254.169.254')).toMatchObject({ code: 'ADDRESS_REFUSED' });
});
