import http from 'node:http';
import https from 'node:https';
import { EddycastError, errorMessage } from '@eddycast/media';
import { Counter, type Registry } from 'prom-client';
import { hostProblem } from './address-guard.js';
import { exchange, type OutboundAnswer, type OutboundRequest } from './exchange.js';
import { guardedLookup } from './guarded-lookup.js';

/** The connections of one purpose to one origin. */
interface Pool {
  readonly agent: http.Agent;
  calls: number;
}

const CONNECTIONS = 256;
/** Those that find no free connection wait for one. Past this many calls in all, a new one fails at once. */
const CALLS = 4096;
const IDLE_MS = 30_000;

/** The one way in which the server calls other servers. */
export class Outbound {
  readonly #forbidPrivate: boolean;
  readonly #pools = new Map<string, Pool>();
  readonly #calls: Counter<'purpose' | 'result'>;
  #closed = false;

  constructor(forbidPrivate: boolean, metrics: Registry) {
    this.#forbidPrivate = forbidPrivate;
    this.#calls = new Counter({
      name: 'eddycast_outbound_calls_total',
      help: 'Calls to other servers',
      labelNames: ['purpose', 'result'],
      registers: [metrics],
    });
  }

  /** Why a URL may not be called, as far as shows without a look-up. Ask when the URL is configured. */
  refusal(url: string): string | undefined {
    const parsed = URL.canParse(url) ? new URL(url) : undefined;
    if (!parsed || !/^https?:$/.test(parsed.protocol)) return 'it is not an http or https URL';
    const problem = hostProblem(parsed, this.#forbidPrivate);
    return problem && `${parsed.hostname} is ${problem}`;
  }

  /**
   * Makes one call. It rejects with `ADDRESS_REFUSED`, `OUTBOUND_BUSY`, `OUTBOUND_TIMEOUT` or `OUTBOUND_FAILED`.
   * The messages hold nothing of the URL but its host and port, so they may be logged.
   */
  async request(request: OutboundRequest): Promise<OutboundAnswer> {
    const { purpose } = request;
    try {
      const answer = await this.#send(request);
      this.#calls.inc({ purpose, result: 'answered' });
      return answer;
    } catch (cause) {
      const error = cause instanceof EddycastError ? cause : new EddycastError('OUTBOUND_FAILED', describe(cause));
      this.#calls.inc({ purpose, result: error.code.replace(/^\w+_/, '').toLowerCase() });
      throw error;
    }
  }

  /** Drops the pools that have no connection left. */
  prune(): void {
    for (const [id, { agent, calls }] of this.#pools) {
      if (calls === 0 && Object.keys({ ...agent.sockets, ...agent.freeSockets }).length === 0) this.#pools.delete(id);
    }
  }

  close(): void {
    this.#closed = true;
    for (const { agent } of this.#pools.values()) agent.destroy();
  }

  async #send(request: OutboundRequest): Promise<OutboundAnswer> {
    if (this.#closed) throw new EddycastError('OUTBOUND_FAILED', 'The server is shutting down');
    // A socket does no look-up for a literal address, and the setting may be newer than the URL.
    const refusal = this.refusal(request.url);
    if (refusal) throw new EddycastError('ADDRESS_REFUSED', refusal);
    const url = new URL(request.url);
    const pool = this.#pool(request.purpose, url);
    if (pool.calls >= CALLS) throw new EddycastError('OUTBOUND_BUSY', `${CALLS} calls to ${url.host} are under way`);
    pool.calls++;
    try {
      return await exchange(url, pool.agent, { ...request, headers: { 'user-agent': 'Eddycast', ...request.headers } });
    } finally {
      pool.calls--;
    }
  }

  #pool(purpose: string, { origin, protocol }: URL): Pool {
    const id = `${purpose} ${origin}`;
    if (!this.#pools.has(id)) {
      const lookup = guardedLookup(this.#forbidPrivate);
      const options = { keepAlive: true, maxSockets: CONNECTIONS, timeout: IDLE_MS, lookup };
      this.#pools.set(id, { agent: new (protocol === 'https:' ? https : http).Agent(options), calls: 0 });
    }
    return this.#pools.get(id)!;
  }
}

/** When every address of a name fails, the error has no message of its own. */
function describe(error: unknown): string {
  return error instanceof AggregateError ? error.errors.map(errorMessage).join('; ') : errorMessage(error);
}
