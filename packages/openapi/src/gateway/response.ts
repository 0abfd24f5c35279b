import { toXml } from '../wire/xml.js';
import { isAcs3 } from './claim.js';
import { header, type RpcRequest } from './request.js';

/** The HTTP answer to a call. */
export interface RpcResponse {
  status: number;
  headers: Record<string, string>;
  body: string;
  /** The action, if the call was signed and names a registered one. It is thus fit to be a metric's label. */
  action?: string;
  /** The error's code, if the call failed. */
  code?: string;
}

/** `Format` decides, then `Accept`. Failing both, V1 answers in XML and ACS3 in JSON. */
export function wantsXml(request: RpcRequest, format: string | undefined): boolean {
  if (format) return format.toUpperCase() === 'XML';
  const accept = header(request, 'accept') ?? '';
  return !accept.includes('application/json') && (accept.includes('/xml') || !isAcs3(request));
}

/** JSON has no wrapper named `root`: Alibaba's typed clients would take the answer to be empty. */
export function render(xml: boolean, root: string, fields: object): Pick<RpcResponse, 'headers' | 'body'> {
  const RequestId = crypto.randomUUID().toUpperCase();
  const answer = { RequestId, ...fields };
  return {
    headers: {
      'content-type': xml ? 'text/xml; charset=utf-8' : 'application/json; charset=utf-8',
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      'x-acs-request-id': RequestId,
    },
    body: xml ? toXml(root, answer) : JSON.stringify(answer),
  };
}
