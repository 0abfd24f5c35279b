import { EddycastError, errorMessage } from '@eddycast/media';
import type { Action, ActionInput, ActionResult } from './action.js';
import { LIVE_VERSION } from './actions/common.js';
import { actions, type ActionName, type Actions } from './actions/index.js';
import { ApiError } from './error.js';
import { encodeParams } from './params/encode.js';
import { isRecord } from './params/schema.js';
import { formatTime } from './time.js';
import { canonicalQuery } from './wire/query.js';
import { ACS3, acs3Signable, hex, sha256 } from './wire/signature.js';

/** Which server to call, and as whom. */
export type ClientOptions = {
  /** Such as `http://127.0.0.1:8080`. */
  endpoint: string;
  /** How long to wait for each answer. Default: 30,000. */
  timeoutMs?: number;
} & (AccessKey | SignInToken);

interface AccessKey {
  accessKeyId: string;
  accessKeySecret: string;
  token?: undefined;
}

interface SignInToken {
  /** From `CreateSignInToken`, in place of the access key. */
  token: string;
  accessKeyId?: undefined;
  accessKeySecret?: undefined;
}

type Declared<A extends ActionName | Action> = A extends ActionName ? Actions[A] : A;
type Arguments<A extends Action> = object extends ActionInput<A> ? [params?: ActionInput<A>] : [params: ActionInput<A>];
type Answer<A extends Action> = { RequestId: string } & (keyof A['result']['shape'] extends never
  ? unknown
  : ActionResult<A>);

/** A client of the management API. Its calls reject with `ApiError`. */
export interface Client {
  /** Calls an action by its name, or a plugin's action by its declaration. */
  call<A extends ActionName | Action>(action: A, ...params: Arguments<Declared<A>>): Promise<Answer<Declared<A>>>;
  /** Calls any action, with no types. `version` is by default that of the declared action, or else Live's. */
  request(action: string, params?: object, options?: { version?: string }): Promise<Record<string, unknown>>;
}

const FORM = 'application/x-www-form-urlencoded';

type Target = Pick<Action, 'name' | 'version'> & Partial<Action>;

/** Makes a client. It signs with ACS3 or bears a token, and sends parameters in the body, out of the reach of logs. */
export function createClient(options: ClientOptions): Client {
  checkOptions(options);
  const named = (name: string): Target =>
    Object.hasOwn(actions, name) ? actions[name as ActionName] : { name, version: LIVE_VERSION };
  return {
    call: (action, ...[params]) => send(options, typeof action === 'string' ? named(action) : action, params) as never,
    request: (name, params, { version = named(name).version } = {}) =>
      send(options, { ...named(name), version }, params),
  };
}

function checkOptions({ endpoint, accessKeyId, accessKeySecret, token }: ClientOptions): void {
  const invalid = (message: string): Error => new EddycastError('INVALID_ARGUMENT', message);
  if (!/^https?:\/\/[^?#@]+$/i.test(endpoint) || !URL.canParse(endpoint)) {
    throw invalid('endpoint must be an http or https URL with no query, such as http://127.0.0.1:8080');
  }
  if (token !== undefined) {
    if (accessKeyId || accessKeySecret) throw invalid('Give a token or an access key, not both');
    if (!/^[!-~]+$/.test(token)) throw invalid('token must be what CreateSignInToken gave');
    return;
  }
  if (!accessKeyId || !accessKeySecret) throw invalid('accessKeyId and accessKeySecret must both be given');
  if (/[^!-~]|,/.test(accessKeyId)) throw invalid('accessKeyId must be ASCII, with no spaces or commas');
}

async function send(options: ClientOptions, action: Target, params: object = {}): Promise<Record<string, unknown>> {
  if (!/^\w+$/.test(action.name)) {
    throw new ApiError('InvalidAction.NotFound', `"${action.name}" is not the name of an action.`);
  }
  const { timeoutMs = 30_000 } = options;
  const url = new URL(options.endpoint);
  const body = canonicalQuery(encodeParams(params, action.params));
  const headers =
    options.token === undefined
      ? await signedHeaders(options, action, url.host, body)
      : bearerHeaders(options.token, action);
  const signal = AbortSignal.timeout(timeoutMs);
  let response: Response;
  let text: string;
  try {
    response = await fetch(url, { method: 'POST', headers, body, signal, redirect: 'manual' });
    text = await response.text();
  } catch (cause) {
    const reason = signal.aborted ? `no answer in ${timeoutMs / 1000} s` : networkProblem(cause);
    const message = `Cannot reach the server at ${url.origin} (${reason}). Is it running, and is that its address?`;
    throw new ApiError('ServerUnreachable', message, { status: 0, cause });
  }
  return readAnswer(url, response, text);
}

function bearerHeaders(token: string, { name, version }: Target): [string, string][] {
  return Object.entries({
    authorization: `Bearer ${token}`,
    'content-type': FORM,
    'x-acs-action': name,
    'x-acs-version': version,
  });
}

async function signedHeaders(
  { accessKeyId, accessKeySecret }: AccessKey,
  { name, version }: Target,
  host: string,
  body: string,
): Promise<[string, string][]> {
  const bodyHash = await sha256(body);
  const signed = Object.entries({
    'content-type': FORM,
    host,
    'x-acs-action': name,
    'x-acs-content-sha256': bodyHash,
    'x-acs-date': formatTime(Date.now()),
    'x-acs-signature-nonce': hex(crypto.getRandomValues(new Uint8Array(16))),
    'x-acs-version': version,
  });
  const signature = await (await acs3Signable('POST', new Map(), signed, bodyHash)).sign(accessKeySecret);
  const names = signed.map(([header]) => header).join(';');
  return [
    // `fetch` sets the host itself.
    ...signed.filter(([header]) => header !== 'host'),
    ['accept', 'application/json'],
    ['authorization', `${ACS3} Credential=${accessKeyId},SignedHeaders=${names},Signature=${signature}`],
  ];
}

/** Node's `fetch` says only "fetch failed", and keeps the reason in the cause. */
function networkProblem(error: unknown): string {
  const { cause } = error as { cause?: { code?: string; message?: string } };
  return cause?.message || cause?.code || errorMessage(error);
}

function readAnswer(url: URL, { ok, status }: Response, text: string): Record<string, unknown> {
  const answer = parseJson(text);
  if (isRecord(answer) && typeof answer.RequestId === 'string') {
    if (ok) return answer;
    const { Code, Message, RequestId } = answer;
    if (typeof Code === 'string') throw new ApiError(Code, String(Message), { status, requestId: RequestId });
  }
  throw new ApiError('InvalidResponse', `The answer from ${url.href} (HTTP ${status}) is not the management API's.`, {
    status,
  });
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
