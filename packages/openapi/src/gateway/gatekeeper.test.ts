import { describe, expect, it } from 'vitest';
import { acs3, NOW, v1 } from '../../test/requests.js';
import { echoGateway } from '../../test/server.js';

function setUp(options = {}) {
  const clock = { now: NOW };
  const { gateway, nonces } = echoGateway({ now: () => clock.now, ...options });
  return { gateway, nonces, clock, outcome: async (request) => (await gateway.handle(request)).code ?? 'ok' };
}

const withHeaders = (request, headers) => ({ ...request, headers: { ...request.headers, ...headers } });

describe('known signatures', () => {
  it("accepts Alibaba's published V1 example", async () => {
    const { outcome } = setUp({
      secretFor: () => 'testAccessKeySecret',
      now: () => Date.parse('2017-10-10T12:03:00Z'),
    });
    const query =
      'AccessKeyId=testAccessKeyId&Action=GetVideoPlayAuth&Format=JSON&SignatureMethod=HMAC-SHA1' +
      '&SignatureNonce=8f8a035d-6496-4268-afd4-67c22837e38d&SignatureVersion=1.0&Timestamp=2017-10-10T12%3A02%3A54Z' +
      '&Version=2017-03-21&VideoId=5aed81b74ba84920be578cdfe004af4b&Signature=Ibgh7y8Vp47LBuAsf5Xhi1SvDss%3D';
    // Only a call that was let in is told that its action is unknown.
    expect(await outcome({ ...v1(), query })).toBe('InvalidAction.NotFound');
  });

  it('accepts an ACS3 call whose query is encoded otherwise than it was signed', async () => {
    const signed = {
      host: '127.0.0.1:8080',
      'x-acs-action': 'SearchMedia',
      'x-acs-content-sha256': 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855',
      'x-acs-date': '2024-01-01T00:00:00Z',
      'x-acs-signature-nonce': 'n1',
      'x-acs-version': '2017-03-21',
    };
    const authorization =
      `ACS3-HMAC-SHA256 Credential=testid,SignedHeaders=${Object.keys(signed).join(';')},` +
      'Signature=2720550ac9189600fe73252d135a9c547f0f64f694becbb26df348249b753161';
    const request = { ...acs3(), query: "Match=Title+%3d+'a%20b*'", headers: { ...signed, authorization } };
    expect(await setUp().outcome(request)).toBe('InvalidAction.NotFound');
  });
});

describe('what a signature covers', () => {
  const signed = acs3({ params: { Flag: 'true' }, body: 'Text=a' });

  it.each([
    ['the query', { ...signed, query: 'Flag=false' }],
    ['the body', { ...signed, body: Buffer.from('Text=b') }],
    ['the method', { ...signed, method: 'GET' }],
    ['the host', withHeaders(signed, { host: 'other.example' })],
    ['the action', withHeaders(signed, { 'x-acs-action': 'Other' })],
    ['an added V1 parameter', { ...v1(), query: `${v1().query}&Text=a` }],
    ['the V1 method', { ...v1(), method: 'POST' }],
  ])('%s', async (_, request) => {
    expect(await setUp().outcome(request)).toBe('SignatureDoesNotMatch');
  });

  it.each(['host', 'x-acs-action', 'x-acs-version', 'x-acs-date', 'x-acs-signature-nonce'])(
    'insists on %s',
    async (unsigned) => {
      const { code, body } = await setUp().gateway.handle(acs3({ unsigned }));
      expect([code, body]).toEqual(['IncompleteSignature', expect.stringContaining(unsigned)]);
    },
  );

  it('takes the action of a V1 call from its parameters alone', async () => {
    const request = withHeaders(v1(), { 'x-acs-action': 'Other', authorization: 'Basic dTpw' });
    expect(await setUp().gateway.handle(request)).toMatchObject({ status: 200, action: 'Echo' });
  });

  it('finds the host in HTTP/2 headers, and reads fetch Headers', async () => {
    const { host, ...others } = signed.headers;
    expect(await setUp().outcome({ ...signed, headers: { ...others, ':authority': host } })).toBe('ok');
    expect(await setUp().outcome({ ...signed, headers: new Headers(signed.headers) })).toBe('ok');
  });
});

describe('refusals', () => {
  it.each([
    ['MissingParameter', { ...v1(), query: 'Action=Echo' }],
    ['MissingParameter', v1({ SignatureNonce: '' })],
    ['IncompleteSignature', v1({ SignatureMethod: 'HMAC-MD5' })],
    ['IncompleteSignature', withHeaders(acs3(), { authorization: 'ACS3-HMAC-SM3 Credential=testid' })],
    ['InvalidTimeStamp.Format', v1({ Timestamp: '1704067200' })],
    ['InvalidTimeStamp.Expired', v1({ Timestamp: '2023-12-31T23:44:59Z' })],
    ['InvalidTimeStamp.Expired', v1({ Timestamp: '2024-01-01T00:15:01Z' })],
    ['InvalidParameter', v1({ SignatureNonce: 'n'.repeat(129) })],
    ['SignatureDoesNotMatch', v1({}, 'wrong')],
    ['UnsupportedHTTPMethod', { ...v1(), method: 'PUT' }],
  ])('%s spends no nonce', async (code, request) => {
    const { outcome, nonces } = setUp();
    expect([await outcome(request), nonces.size]).toEqual([code, 0]);
  });

  it('takes an empty secret for no key', async () => {
    expect(await setUp({ secretFor: () => '' }).outcome(v1({}, ''))).toBe('InvalidAccessKeyId.NotFound');
  });

  it('does not tell a stranger whether an action exists', async () => {
    for (const Action of ['Echo', 'Nothing']) {
      const answer = await setUp().gateway.handle(v1({ Action }, 'wrong'));
      expect(answer).toMatchObject({ status: 400, code: 'SignatureDoesNotMatch', action: undefined });
      expect(JSON.parse(answer.body).Message).toMatch(/server string to sign is:GET&%2F&AccessKeyId%3D\S+$/);
    }
  });
});

describe('replay and rate', () => {
  it('keeps a nonce for as long as its call could be accepted', async () => {
    const { outcome, nonces, clock } = setUp();
    const request = v1({ Timestamp: '2024-01-01T00:14:00Z', SignatureNonce: 'n' });
    expect([await outcome(request), await outcome(request)]).toEqual(['ok', 'SignatureNonceUsed']);
    clock.now = nonces.get('n');
    nonces.clear();
    expect(await outcome(request)).toBe('InvalidTimeStamp.Expired');
  });

  it('throttles a burst, recovers with time, and charges nothing for forged or replayed calls', async () => {
    const { outcome, clock } = setUp({ rateLimit: 2 });
    const first = v1();
    const outcomes = [];
    for (const request of [first, first, v1({}, 'wrong'), v1(), v1()]) outcomes.push(await outcome(request));
    expect(outcomes).toEqual(['ok', 'SignatureNonceUsed', 'SignatureDoesNotMatch', 'ok', 'Throttling']);
    clock.now += 500;
    expect([await outcome(v1()), await outcome(v1())]).toEqual(['ok', 'Throttling']);
  });

  it('counts each key apart', async () => {
    const { outcome } = setUp({ rateLimit: 1, secretFor: () => 'testsecret' });
    const outcomes = [await outcome(v1()), await outcome(v1()), await outcome(v1({ AccessKeyId: 'second' }))];
    expect(outcomes).toEqual(['ok', 'Throttling', 'ok']);
  });
});

describe('sign-in tokens', () => {
  const ownerOf = (token) => (token === 'good' ? 'testid' : undefined);
  const bearing = (token, query = 'Action=Echo') => ({ ...v1(), query, headers: { authorization: `Bearer ${token}` } });

  it('are refused unless the gateway knows their owner', async () => {
    const { outcome } = setUp({ ownerOf });
    const requests = [bearing('good'), bearing('bad'), bearing('good', ''), bearing('good', 'Action=Echo&Version=1')];
    expect(await Promise.all(requests.map(outcome))).toEqual([
      'ok',
      'InvalidSignInToken',
      'MissingParameter',
      'InvalidVersion',
    ]);
    expect(await setUp().outcome(bearing('good'))).toBe('InvalidSignInToken');
  });

  it('give way to a V1 signature, since a proxy may want a token of its own', async () => {
    const { outcome } = setUp({ ownerOf });
    expect(await outcome(bearing('for-the-proxy', v1().query))).toBe('ok');
    expect(await outcome(bearing('good', v1({}, 'wrong').query))).toBe('SignatureDoesNotMatch');
  });

  it("share their access key's rate limit", async () => {
    const { outcome } = setUp({ ownerOf, rateLimit: 1 });
    expect([await outcome(v1()), await outcome(bearing('good'))]).toEqual(['ok', 'Throttling']);
  });
});
