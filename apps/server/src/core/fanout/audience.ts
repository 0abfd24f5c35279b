import type { AccessRequest } from '../access.js';
import type { Domains } from '../domains.js';
import type { ServerContext } from '../plugin.js';
import { objectionToViewer } from '../refusals.js';
import { viewerMetrics, type ViewerMetrics, type ViewerProtocol } from './metrics.js';

interface Member {
  readonly protocol: ViewerProtocol;
  readonly request: AccessRequest;
  /** Hangs up on the viewer. */
  drop(reason: string): void;
}

const audiences = new WeakMap<ServerContext['streams'], Audience>();

/** The viewers who stay connected, by any protocol. They are counted, and dropped when their domain no longer has them. */
export class Audience {
  readonly metrics: ViewerMetrics;
  readonly #domains: Domains;
  readonly #members = new Set<Member>();

  private constructor({ domains, events, metrics }: ServerContext) {
    this.#domains = domains;
    this.metrics = viewerMetrics(metrics);
    events.on('domain', () => this.#members.forEach((member) => this.#keeps(member)));
  }

  /** A server's one audience. */
  static of(server: ServerContext): Audience {
    if (!audiences.has(server.streams)) audiences.set(server.streams, new Audience(server));
    return audiences.get(server.streams)!;
  }

  /**
   * Takes a viewer whom `playback.join` has let in, until the result is called. If its domain changed while it waited
   * for its guards or for the stream, it is dropped at once, and there is no result.
   */
  add(member: Member): (() => void) | undefined {
    if (!this.#keeps(member)) return undefined;
    const { protocol } = member;
    this.#members.add(member);
    this.metrics.viewers.inc({ protocol });
    return () => void (this.#members.delete(member) && this.metrics.viewers.dec({ protocol }));
  }

  #keeps(member: Member): boolean {
    const reason = objectionToViewer(this.#domains, member.request);
    if (reason) member.drop(reason);
    return reason === undefined;
  }
}
