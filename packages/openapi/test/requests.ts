// Signed requests, made with node:crypto and none of the package's code.
import { createHash, createHmac, randomUUID } from 'node:crypto';
import { KEYS } from './server.js';

export const NOW = Date.parse('2024-01-01T00:00:00Z');

const FORM = 'application/x-www-form-urlencoded';
const sha256 = (text) => createHash('sha256').update(text).digest('hex');
const encode = (text) =>
  [...Buffer.from(text)]
    .map((byte) => [String.fromCharCode(byte), byte.toString(16).toUpperCase().padStart(2, '0')])
    .map(([char, hex]) => (/[\w.~-]/.test(char) ? char : `%${hex}`))
    .join('');

export function canonical(params) {
  const given = Object.entries(params).filter(([, value]) => value !== undefined);
  const sorted = given.sort(([a], [b]) => (a < b ? -1 : 1));
  return sorted.map((pair) => pair.map(encode).join('=')).join('&');
}

export function v1(params = {}, secret = KEYS.accessKeySecret) {
  const query = canonical({
    Action: 'Echo',
    Version: '2016-11-01',
    Format: 'JSON',
    AccessKeyId: KEYS.accessKeyId,
    Timestamp: '2024-01-01T00:00:00Z',
    SignatureNonce: randomUUID(),
    SignatureMethod: 'HMAC-SHA1',
    SignatureVersion: '1.0',
    ...params,
  });
  const signature = createHmac('sha1', `${secret}&`)
    .update(`GET&%2F&${encode(query)}`)
    .digest('base64');
  return { method: 'GET', query: `${query}&Signature=${encode(signature)}`, headers: {}, body: new Uint8Array() };
}

export function acs3({ params = {}, body = '', unsigned = '' } = {}) {
  const headers = {
    'content-type': FORM,
    host: 'api.example',
    'x-acs-action': 'Echo',
    'x-acs-content-sha256': sha256(body),
    'x-acs-date': '2024-01-01T00:00:00Z',
    'x-acs-signature-nonce': randomUUID(),
    'x-acs-version': '2016-11-01',
  };
  const names = Object.keys(headers).filter((name) => name !== unsigned);
  const lines = names.map((name) => `${name}:${headers[name]}\n`).join('');
  const query = canonical(params);
  const request = ['POST', '/', query, lines, names.join(';'), sha256(body)].join('\n');
  const signature = createHmac('sha256', KEYS.accessKeySecret)
    .update(`ACS3-HMAC-SHA256\n${sha256(request)}`)
    .digest('hex');
  const authorization = `ACS3-HMAC-SHA256 Credential=${KEYS.accessKeyId},SignedHeaders=${names.join(';')},Signature=${signature}`;
  return { method: 'POST', query, headers: { ...headers, authorization }, body: Buffer.from(body) };
}
