import { ApiError } from '@eddycast/openapi';
import type { Outbound } from '../../core/outbound/outbound.js';
import { sourceRefusal } from './sources/index.js';

/** For API actions: throws unless every URL may be pulled from. */
export function checkSources(outbound: Outbound, parameter: string, urls: readonly string[]): void {
  for (const url of urls) {
    const refusal = sourceRefusal(outbound, url);
    if (!refusal) continue;
    const [code, verdict] = refusal.unsafe ? ['Unsafe', 'is not safe'] : ['Malformed', 'is malformed'];
    throw new ApiError(`Invalid${parameter}.${code}`, `${parameter} ${verdict}: ${refusal.reason}.`, { parameter });
  }
}
