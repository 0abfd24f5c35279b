import { FunctionArgs } from '../../core/function-args.js';

export const FUNCTION = 'set_resp_header';

/** A header to set or, with no value, to remove. */
export interface HeaderRule {
  /** In lower case. */
  readonly name: string;
  readonly value: string | undefined;
}

/** They belong to the connection (RFC 9110 7.6.1), say how to read the body, or are written below our reach. */
const RESERVED = new Set([
  'connection',
  'content-encoding',
  'content-length',
  'content-range',
  'date',
  'host',
  'http2-settings',
  'keep-alive',
  'proxy-authenticate',
  'proxy-authorization',
  'proxy-connection',
  'te',
  'trailer',
  'transfer-encoding',
  'upgrade',
]);

/** RFC 9110 5.6.2, from a letter or digit on. */
const NAME = /^[a-z\d][\w!#$%&'*+.^`|~-]{0,99}$/;
const VALUE = /^[ -~]{1,2048}$/;

export function parseHeaderRule(given: Readonly<Record<string, string>>): HeaderRule {
  const args = new FunctionArgs(FUNCTION, given, ['key', 'value']);
  const name = args.text('key').toLowerCase();
  const value = args.text('value');
  if (!NAME.test(name)) throw args.invalid('key must be a header name of up to 100 characters, such as Cache-Control');
  if (RESERVED.has(name)) throw args.invalid(`key may not be ${name}, which the server alone sets`);
  if (!VALUE.test(value)) throw args.invalid('value must be up to 2048 printable ASCII characters on one line');
  return { name, value: value === 'null' ? undefined : value };
}
