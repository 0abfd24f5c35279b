import { EddycastError } from '@eddycast/media';
import type { Action, ActionHandler, ActionResult } from '../action.js';
import type { ActionName, Actions } from '../actions/index.js';
import { ApiError, invalidParameter } from '../error.js';
import { parseParams } from '../params/parse.js';
import { fieldsOf } from '../params/schema.js';
import { readClaim, readTokenClaim } from './claim.js';
import { Gatekeeper, type AccessOptions } from './gatekeeper.js';
import { header, parseRequest, type RpcRequest } from './request.js';
import { render, wantsXml, type RpcResponse } from './response.js';

/** How a gateway finds keys, remembers nonces and reports failures. */
export interface RpcGatewayOptions extends AccessOptions {
  /** Is given whatever was thrown that is no `ApiError`. The caller learns only of an `InternalError`. */
  onError?(error: unknown): void;
}

interface Registered {
  action: Action;
  signedOnly: boolean;
  run(params: Iterable<[string, unknown]>): Promise<object>;
}

const formatInQuery = ({ query }: RpcRequest): string | undefined => /(?:^|&)Format=(\w+)/.exec(query)?.[1];

function refusal(request: RpcRequest, format: string | undefined, { status, code, message }: ApiError): RpcResponse {
  const fields = { HostId: header(request, 'host') ?? '', Code: code, Message: message };
  return { status, ...render(wantsXml(request, format), 'Error', fields), code };
}

/** The server's side of the RPC protocol, for any HTTP framework. */
export class RpcGateway {
  readonly #options: RpcGatewayOptions;
  readonly #gatekeeper: Gatekeeper;
  readonly #registered = new Map<string, Registered>();

  constructor(options: RpcGatewayOptions) {
    this.#options = options;
    this.#gatekeeper = new Gatekeeper(options);
  }

  /** Attaches the one handler of an action. With `signedOnly`, a sign-in token is not enough to call it. */
  register<A extends Action>(action: A, handler: ActionHandler<A>, { signedOnly = false } = {}): void {
    if (this.#registered.has(action.name)) {
      throw new EddycastError('DUPLICATE_ACTION', `The action ${action.name} has a handler already`);
    }
    const run: Registered['run'] = async (params) =>
      (await handler(parseParams<A['params']>(action.params, params))) ?? {};
    this.#registered.set(action.name, { action, signedOnly, run });
  }

  /**
   * Validates and carries out an action with no signature, for callers inside the server. Values may be natural or
   * wire text. With `strict`, an unknown parameter is refused, as a slip in a config file should be.
   */
  async invoke<Name extends ActionName | (string & {})>(
    name: Name,
    params: object = {},
    { strict = false }: { strict?: boolean } = {},
  ): Promise<Name extends ActionName ? ActionResult<Actions[Name]> : Record<string, unknown>> {
    const registered = this.#find(name);
    const fields = fieldsOf(registered.action.params);
    const unknown = strict && Object.keys(params).find((key) => !fields.has(key.split('.')[0]!));
    if (unknown) throw invalidParameter(unknown, `is not one of ${name}'s: ${[...fields.keys()].join(', ')}`);
    return (await registered.run(Object.entries(params))) as never;
  }

  /** Answers an HTTP request. A failure is an answer too, so this does not reject. */
  async handle(request: RpcRequest): Promise<RpcResponse> {
    // A request that cannot be parsed should still be refused in the format that it asks for.
    let format = formatInQuery(request);
    let action: string | undefined;
    try {
      if (request.method !== 'GET' && request.method !== 'POST') {
        throw new ApiError('UnsupportedHTTPMethod', 'The method must be GET or POST.');
      }
      const parsed = parseRequest(request);
      format = parsed.params.get('Format');
      const claim = readTokenClaim(parsed) ?? readClaim(parsed);
      const isBearer = 'token' in claim;
      if (isBearer) format ??= 'JSON';
      await (isBearer ? this.#gatekeeper.admitBearer(claim.token) : this.#gatekeeper.admit(claim));

      const registered = this.#find(claim.action);
      const { name, version } = registered.action;
      action = name;
      if ((claim.version ?? version) !== version) {
        throw new ApiError('InvalidVersion', `Version must be ${version} for ${name}.`);
      }
      if (isBearer && registered.signedOnly) {
        throw new ApiError('IllegalOperation', `${name} must be signed with the access key. A token is not enough.`);
      }
      const result = await registered.run(parsed.params);
      return { status: 200, ...render(wantsXml(request, format), `${name}Response`, result), action };
    } catch (thrown) {
      return { ...refusal(request, format, this.#toApiError(thrown)), action };
    }
  }

  /** Answers a request that cannot be handed to {@link handle}, such as one whose body is too large to read. */
  refuse(request: RpcRequest, error: unknown): RpcResponse {
    return refusal(request, formatInQuery(request), this.#toApiError(error));
  }

  #find(name: string): Registered {
    const registered = this.#registered.get(name);
    if (!registered) throw new ApiError('InvalidAction.NotFound', `There is no action "${name.slice(0, 100)}".`);
    return registered;
  }

  #toApiError(thrown: unknown): ApiError {
    // An error with a lower status came from a handler's own call to some other server.
    if (thrown instanceof ApiError && thrown.status >= 400) return thrown;
    this.#options.onError?.(thrown);
    return new ApiError('InternalError', "The server failed to carry out the call. The cause is in the server's log.");
  }
}
