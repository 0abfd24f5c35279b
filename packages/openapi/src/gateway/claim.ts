import { ApiError, missingParameter } from '../error.js';
import { ACS3, acs3Signable, sha256, v1Signable, type Signable } from '../wire/signature.js';
import { header, type ParsedRequest, type RpcRequest } from './request.js';

/** What a request says of itself. The signature covers every field, so all are true once it is found to match. */
export interface Claim {
  accessKeyId: string;
  signature: string;
  action: string;
  version: string;
  time: string;
  nonce: string;
  /** The costly part, which is put off until the access key is known to exist. */
  signable(): Signable | Promise<Signable>;
}

const ALWAYS_SIGNED = ['host', 'x-acs-action', 'x-acs-version', 'x-acs-date', 'x-acs-signature-nonce'];
const AUTHORIZATION = /^ACS3-HMAC-SHA256 +Credential=([^,\s]+), *SignedHeaders=([\w;.-]+), *Signature=(\w+)$/;

/** Any other `Authorization` header, such as one for a proxy in front, leaves the request to V1. */
export function isAcs3(request: RpcRequest): boolean {
  return header(request, 'authorization')?.startsWith('ACS3-') ?? false;
}

/** What a request that bears a sign-in token says of itself. It need not name a version. */
export interface TokenClaim {
  token: string;
  action: string;
  version: string | undefined;
}

/** A V1 call may bear a token too, for a proxy in front, so a `Signature` parameter comes first. */
export function readTokenClaim(request: ParsedRequest): TokenClaim | undefined {
  const [, token] = /^Bearer +(.*)$/i.exec(header(request, 'authorization') ?? '') ?? [];
  const { params } = request;
  if (token === undefined || params.has('Signature')) return undefined;
  return {
    token,
    action: present('Action', params.get('Action') ?? header(request, 'x-acs-action')),
    version: params.get('Version') ?? header(request, 'x-acs-version'),
  };
}

export function readClaim(request: ParsedRequest): Claim {
  return isAcs3(request) ? readAcs3(request) : readV1(request);
}

/** V1 clients send `x-acs-action` too, but do not sign it, so only parameters count. */
function readV1({ method, params }: ParsedRequest): Claim {
  const required = (name: string): string => present(name, params.get(name));
  const claim = {
    accessKeyId: required('AccessKeyId'),
    signature: required('Signature'),
    action: required('Action'),
    version: required('Version'),
    time: required('Timestamp'),
    nonce: required('SignatureNonce'),
  };
  if (required('SignatureMethod').toUpperCase() !== 'HMAC-SHA1' || required('SignatureVersion') !== '1.0') {
    throw incomplete('SignatureMethod must be HMAC-SHA1, and SignatureVersion 1.0.');
  }
  return { ...claim, signable: () => v1Signable(method, params) };
}

function readAcs3(request: ParsedRequest): Claim {
  const [, accessKeyId, list, signature] = AUTHORIZATION.exec(header(request, 'authorization')!) ?? [];
  if (!accessKeyId || !list || !signature) {
    throw incomplete(`Authorization must read: ${ACS3} Credential=<id>,SignedHeaders=<a;b>,Signature=<hex>`);
  }
  const names = list.toLowerCase().split(';');
  if (names.includes('') || new Set(names).size < names.length) {
    throw incomplete('SignedHeaders must name each header once.');
  }
  const unsigned = ALWAYS_SIGNED.filter((name) => !names.includes(name));
  if (unsigned.length > 0) throw incomplete(`SignedHeaders must include ${unsigned.join(', ')}.`);

  const required = (name: string): string => present(name, header(request, name)?.trim());
  const signed = names.map((name): [string, string] => [name, header(request, name) ?? '']);
  return {
    accessKeyId,
    signature,
    action: required('x-acs-action'),
    version: required('x-acs-version'),
    time: required('x-acs-date'),
    nonce: required('x-acs-signature-nonce'),
    // The hash is of the body that came, whatever `x-acs-content-sha256` says.
    signable: async () => acs3Signable(request.method, request.queryParams, signed, await sha256(request.body)),
  };
}

function present(name: string, value: string | undefined): string {
  if (!value) throw missingParameter(name);
  return value;
}

function incomplete(message: string): ApiError {
  return new ApiError('IncompleteSignature', message);
}
