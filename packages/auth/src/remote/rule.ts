import { EddycastError } from '@eddycast/media';
import { findVariable, VARIABLE } from './variables.js';

/** When and how to ask an auth server about a request. */
export interface RemoteAuthRule {
  /** The server's URL, which may hold variables. */
  url: string;
  /** Which of the request's own arguments are added to it. `only` and `except` refer to `passArgs`. */
  passMode: 'all' | 'only' | 'except' | 'none';
  passArgs: string[];
  /** This status gives this outcome, and every other status gives the opposite. */
  status: { code: number; means: 'allow' | 'deny' };
  /** The time allowed for one attempt. */
  timeoutMs: number;
  /** Further attempts after a timeout. */
  retries: number;
  onTimeout: 'allow' | 'deny';
  /** Whether to let the client in at once, and cut it off if it is then refused. */
  async: boolean;
}

const ARGUMENTS = [
  'url',
  'pass_mode',
  'pass_args',
  'success_code',
  'failure_code',
  'timeout',
  'retries',
  'on_timeout',
  'async',
] as const;

type Name = (typeof ARGUMENTS)[number];
type Arguments = Partial<Record<Name, string>>;

const DEFAULT_TIMEOUT = 5;
const LONGEST_URL = 2048;

/** Reads the arguments of the `remote_auth` domain function. Throws `INVALID_REMOTE_AUTH`, naming the one at fault. */
export function parseRemoteAuthRule(given: Readonly<Record<string, string>>): RemoteAuthRule {
  const args: Arguments = {};
  for (const [name, value] of Object.entries(given)) {
    const known = ARGUMENTS.find((other) => other === name);
    if (!known) throw invalid(name, `is not known. The arguments are: ${ARGUMENTS.join(', ')}`);
    args[known] = String(value).trim() || undefined;
  }
  const url = readUrl(args.url);
  if (args.success_code && args.failure_code) throw invalid('success_code', 'cannot be combined with failure_code');
  const failure = readInteger(args, 'failure_code', 200, 599);
  return {
    url,
    ...readPassing(args, url),
    status: failure
      ? { code: failure, means: 'deny' }
      : { code: readInteger(args, 'success_code', 200, 599) ?? 200, means: 'allow' },
    // No server answers within 0 s, so 0 is taken for the default.
    timeoutMs: (readInteger(args, 'timeout', 0, 30) || DEFAULT_TIMEOUT) * 1000,
    retries: readInteger(args, 'retries', 0, 10) ?? 0,
    onTimeout: readChoice(args, 'on_timeout', ['allow', 'deny']) ?? 'deny',
    async: readChoice(args, 'async', ['on', 'off']) === 'on',
  };
}

/** Whether the auth server's HTTP status lets the client in. */
export function remoteAuthAllows(rule: RemoteAuthRule, status: number): boolean {
  return (status === rule.status.code) === (rule.status.means === 'allow');
}

function readUrl(url: string | undefined): string {
  if (!url) throw invalid('url', 'is required');
  if (url.length > LONGEST_URL) throw invalid('url', `is longer than ${LONGEST_URL} characters`);
  // A client must have no say in which server is asked.
  if (/^[^/?]*\/*[^/?]*/.exec(url)![0].includes('${')) throw invalid('url', 'has a variable in its scheme or host');
  if (!/^https?:\/\/[^/?]/i.test(url) || /[^!-~\u00a1-\uffff]|[#\\]/.test(url) || !URL.canParse(url)) {
    throw invalid('url', 'must be an http or https URL with no spaces or fragment, such as https://example.com/auth');
  }
  for (const [variable, name] of url.matchAll(VARIABLE)) {
    if (!findVariable(name!)) throw invalid('url', `has the unknown variable ${variable}`);
  }
  if (url.replace(VARIABLE, '').includes('${')) throw invalid('url', 'has a "${" that is not closed');
  return url;
}

function readPassing(args: Arguments, url: string): Pick<RemoteAuthRule, 'passMode' | 'passArgs'> {
  const passArgs = args.pass_args?.match(/[^,\s]+/g) ?? [];
  // A URL with variables says what the server wants. A fixed one would leave it nothing to judge by.
  const usual = passArgs.length > 0 ? 'only' : url.includes('${') ? 'none' : 'all';
  const passMode = readChoice(args, 'pass_mode', ['all', 'only', 'except', 'none']) ?? usual;
  const needsList = passMode === 'only' || passMode === 'except';
  if (needsList !== passArgs.length > 0) {
    throw invalid('pass_args', `${needsList ? 'is required' : 'has no meaning'} when pass_mode is ${passMode}`);
  }
  return { passMode, passArgs: [...passArgs] };
}

function readInteger(args: Arguments, name: Name, min: number, max: number): number | undefined {
  const text = args[name];
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  throw invalid(name, `must be a whole number from ${min} to ${max}`);
}

function readChoice<const Choice extends string>(args: Arguments, name: Name, choices: Choice[]): Choice | undefined {
  const text = args[name]?.toLowerCase();
  const choice = choices.find((other) => other === text);
  if (text !== undefined && !choice) throw invalid(name, `must be one of: ${choices.join(', ')}`);
  return choice;
}

function invalid(name: string, problem: string): EddycastError {
  return new EddycastError('INVALID_REMOTE_AUTH', `The remote_auth argument ${name} ${problem}`);
}
