import { ApiError } from '../error.js';
import { LIMITS } from '../limits.js';
import { parseQuery, type WireParams } from '../wire/query.js';

/** An HTTP request to the API's path. */
export interface RpcRequest {
  method: string;
  /** As it was sent, without the `?`. */
  query: string;
  /** As Node gives them, with names in lower case, or as `fetch` does. */
  headers: Readonly<Record<string, string | string[] | undefined>> | { get(name: string): string | null };
  body: Uint8Array;
}

/** A request that has been read, but is not yet trusted. */
export interface ParsedRequest extends RpcRequest {
  queryParams: WireParams;
  /** Those of the query and of the form body. */
  params: WireParams;
}

export function header({ headers }: RpcRequest, name: string): string | undefined {
  if (typeof headers.get === 'function') return headers.get(name) ?? undefined;
  const plain = headers as Record<string, string | string[] | undefined>;
  // HTTP/2 carries the host as a pseudo-header (RFC 9113 8.3.1).
  const value = Object.hasOwn(plain, name) ? plain[name] : name === 'host' ? plain[':authority'] : undefined;
  return Array.isArray(value) ? value.join(',') : value;
}

export function parseRequest(request: RpcRequest): ParsedRequest {
  if (request.query.length + request.body.length > LIMITS.requestBytes) {
    throw new ApiError('InvalidParameter', `A call's query and body may take ${LIMITS.requestBytes} bytes at most.`);
  }
  const queryParams = parseQuery(request.query);
  return { ...request, queryParams, params: parseQuery(formBody(request), new Map(queryParams)) };
}

function formBody(request: RpcRequest): string {
  if (request.body.length === 0) return '';
  // To pass over any other body would carry out the action without the parameters in it.
  if (!/^application\/x-www-form-urlencoded\s*(;|$)/i.test(header(request, 'content-type') ?? '')) {
    throw new ApiError('InvalidParameter', 'The Content-Type of a body must be application/x-www-form-urlencoded.');
  }
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(request.body);
  } catch {
    throw new ApiError('InvalidParameter', 'The body must be UTF-8.');
  }
}
