import type { AccessRequest } from '../access.js';
import type { Domains } from '../domains.js';
import type { Publication } from '../live/publication.js';
import type { ServerContext } from '../plugin.js';
import { objectionToViewer } from '../refusals.js';
import { Broadcast, type BroadcastServices } from './broadcast.js';
import { viewerMetrics, type ViewerMetrics } from './metrics.js';
import type { Outlet } from './outlet.js';

const fanouts = new WeakMap<ServerContext['streams'], Fanout>();

/** The viewers who are sent FLV tags, by RTMP or by HTTP. */
export class Fanout {
  readonly metrics: ViewerMetrics;
  readonly #domains: Domains;
  readonly #services: BroadcastServices;
  readonly #broadcasts = new WeakMap<Publication, Map<string, Broadcast>>();
  readonly #viewers = new Map<Outlet, AccessRequest>();

  private constructor({ domains, events, clock, logger, metrics }: ServerContext) {
    this.#domains = domains;
    this.metrics = viewerMetrics(metrics);
    this.#services = { clock, logger, metrics: this.metrics };
    events.on('domain', () => this.#viewers.forEach((request, outlet) => this.#review(outlet, request)));
  }

  /** A server's one fan-out. */
  static of(server: ServerContext): Fanout {
    if (!fanouts.has(server.streams)) fanouts.set(server.streams, new Fanout(server));
    return fanouts.get(server.streams)!;
  }

  /**
   * Sends a stream to a viewer whom `playback.join` has let in. `onLeave` is given, before anything is written, the
   * function to call when the viewer's connection has ended, however that came about.
   */
  add(publication: Publication, request: AccessRequest, outlet: Outlet, onLeave: (leave: () => void) => void): void {
    const { viewers } = this.metrics;
    const { protocol } = outlet;
    const undo = [publication.attend(), () => viewers.dec({ protocol }), () => this.#viewers.delete(outlet)];
    viewers.inc({ protocol });
    this.#viewers.set(outlet, request);
    onLeave(() => undo.splice(0).forEach((step) => step()));

    // The domain may have changed while the viewer waited for its guards, or for the stream.
    if (this.#review(outlet, request)) return;
    const remove = this.#broadcast(publication, outlet).add(outlet);
    if (undo.length > 0) undo.push(remove);
    else remove();
  }

  /** Whether the viewer had to go. */
  #review(outlet: Outlet, request: AccessRequest): boolean {
    const reason = objectionToViewer(this.#domains, request);
    if (reason) outlet.drop(reason);
    return reason !== undefined;
  }

  #broadcast(publication: Publication, { wire }: Outlet): Broadcast {
    const byWire = this.#broadcasts.get(publication) ?? new Map<string, Broadcast>();
    this.#broadcasts.set(publication, byWire);
    const { id } = wire;
    if (!byWire.has(id)) byWire.set(id, new Broadcast(publication, wire, this.#services, () => byWire.delete(id)));
    return byWire.get(id)!;
  }
}
