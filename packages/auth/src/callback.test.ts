import { expect, it } from 'vitest';
import { signCallback, verifyCallback } from './index.js';

const SECRET = { domain: 'learn.aliyundoc.com', key: 'yourkey' };
const NOW = 1_519_375_990_000;
const HEADERS = { 'ALI-LIVE-TIMESTAMP': '1519375990', 'ALI-LIVE-SIGNATURE': '9e226fc2c250be266e3657e156f68c12' };

it("signs Alibaba's published example", () => {
  expect(signCallback({ ...SECRET, timestamp: NOW / 1000 })).toEqual(HEADERS);
});

it('reads headers in any form', () => {
  for (const headers of [HEADERS, new Headers(HEADERS), Object.fromEntries(new Headers(HEADERS))]) {
    expect(verifyCallback(headers, { ...SECRET, now: NOW })).toEqual({ ok: true, expires: 1_519_376_290 });
  }
  expect(verifyCallback(signCallback(SECRET), SECRET).ok).toBe(true);
});

it.each([
  ['missing', { 'ALI-LIVE-SIGNATURE': undefined }, {}],
  ['malformed', { 'ALI-LIVE-TIMESTAMP': ['1519375990', '1'] }, {}],
  ['invalid', { 'ALI-LIVE-SIGNATURE': `${HEADERS['ALI-LIVE-SIGNATURE']}0` }, {}],
  ['invalid', {}, { domain: 'other.example' }],
  ['expired', {}, { now: NOW + 301_000 }],
  ['expired', {}, { now: NOW - 11_000, maxAge: 10 }],
])('gives %s for %j and %j', (reason, headers, options) => {
  expect(verifyCallback({ ...HEADERS, ...headers }, { ...SECRET, now: NOW, ...options }).reason).toBe(reason);
});
