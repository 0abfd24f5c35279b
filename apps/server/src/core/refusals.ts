import { errorMessage } from '@eddycast/media';
import type { Logger } from 'pino';
import type { AccessRequest } from './access.js';
import { mainDomain, type Domains } from './domains.js';

/** An error's message for the log. A wrong token is nearly a right one, so it is left out. */
export const loggableReason = (error: unknown): string => errorMessage(error).replace(/md5hash=\w+/, 'md5hash');

/** A client whom a transport turned away. `role` is such as `publisher`, and `status` is HTTP's. */
export interface Refusal {
  readonly role: string;
  readonly ip: string;
  readonly stream: { app: string; name: string } | undefined;
  readonly status: number;
  readonly error: unknown;
}

/** Viewers are refused all day long, so theirs is news only when the fault is ours. */
export function logRefusal(logger: Logger, { role, ip, stream, status, error }: Refusal): void {
  const level = status === 500 ? 'error' : role === 'viewer' && status < 500 ? 'debug' : 'warn';
  // A malformed name may be a mistyped key.
  const line = { ip, stream: status === 400 ? undefined : stream, reason: loggableReason(error) };
  logger[level](line, `A ${role} was refused`);
}

/** Why a viewer who was let in may not stay, if its domain has changed since. */
export function objectionToViewer(domains: Domains, request: AccessRequest): string | undefined {
  const domain = domains.find(request.domain.name);
  if (!domain) return 'the domain was deleted';
  if (!domain.online) return 'the domain is stopped';
  return mainDomain(domain) === request.stream.domain ? undefined : "the domain's mapping changed";
}
