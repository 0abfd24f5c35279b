import { randomUUID } from 'node:crypto';
import { TICKS_PER_SECOND } from '@eddycast/media';
import type { Connections } from '@eddycast/storage';
import type { Publication } from '../../core/live/publication.js';
import type { ServerContext } from '../../core/plugin.js';
import { describe, MIGRATIONS, toMessage, type Announcement, type Receiver, type Tables } from './announcement.js';

type ReceiverOf = (ingestDomain: string) => Receiver | undefined;

interface Ending {
  id: string;
  announcement: Announcement;
  /** In Unix milliseconds. */
  at: number;
}

/** Pairs every `publish` with a `publish_done`. A row stands for each that is owed, so a crash forgets none. */
export class Announcer {
  readonly #server: ServerContext;
  readonly #db: Connections<Tables>;
  readonly #receiverOf: ReceiverOf;
  readonly #onAir = new WeakMap<Publication, Omit<Ending, 'at'>>();
  readonly #interrupted: Ending[] = [];

  private constructor(server: ServerContext, db: Connections<Tables>, receiverOf: ReceiverOf) {
    this.#server = server;
    this.#db = db;
    this.#receiverOf = receiverOf;
  }

  static async open(server: ServerContext, receiverOf: ReceiverOf): Promise<Announcer> {
    const db = await server.database.use<Tables>('callbacks', MIGRATIONS);
    const announcer = new Announcer(server, db, receiverOf);
    for (const row of await db.read.selectFrom('announced_streams').selectAll().execute()) {
      const announcement = JSON.parse(row.announcement) as Announcement;
      announcer.#interrupted.push({ id: row.id, announcement, at: await lastHeardOf(server, announcement) });
    }
    return announcer;
  }

  /** Tells of the end of the streams that were on the air when the server was killed. */
  async endInterrupted(): Promise<void> {
    await Promise.all(this.#interrupted.splice(0).map((ending) => this.#end(ending)));
  }

  async started(publication: Publication): Promise<void> {
    const receiver = this.#receiverOf(publication.request.domain.name);
    if (!receiver) return;
    const id = randomUUID();
    const announcement = describe(publication, receiver);
    this.#onAir.set(publication, { id, announcement });
    await Promise.all([
      // Should an encoder be back before the server is ready, its old stream must still end first.
      this.endInterrupted(),
      this.#server.outbox.send<Tables>(toMessage('publish', announcement, announcement.startedAt), (trx) =>
        trx
          .insertInto('announced_streams')
          .values({ id, announcement: JSON.stringify(announcement) })
          .execute(),
      ),
    ]);
  }

  async ended(publication: Publication): Promise<void> {
    const told = this.#onAir.get(publication);
    if (!told) return;
    const announcement = describe(publication, told.announcement.receiver);
    await this.#end({ id: told.id, announcement, at: this.#server.clock.now() });
  }

  async #end({ id, announcement, at }: Ending): Promise<void> {
    const { domains, outbox } = this.#server;
    const { ingestDomain } = announcement;
    const forget = (db: Connections<Tables>['write']): Promise<unknown> =>
      db.deleteFrom('announced_streams').where('id', '=', id).execute();
    // Deleting a domain ends its streams and removes its config, and the receiver should still hear of that.
    const receiver = domains.find(ingestDomain) ? this.#receiverOf(ingestDomain) : announcement.receiver;
    if (receiver) await outbox.send<Tables>(toMessage('publish_done', { ...announcement, receiver }, at), forget);
    else await forget(this.#db.write);
  }
}

/** The end of the stream's last segment, so that the time for which the server was down does not count as air time. */
async function lastHeardOf({ segments, clock }: ServerContext, { stream, startedAt }: Announcement): Promise<number> {
  const [last] = (await (await segments.openReader(stream))?.tail(1)) ?? [];
  const end = last ? last.wallStart + (1000 * last.duration) / TICKS_PER_SECOND : startedAt;
  return Math.max(startedAt, Math.min(end, clock.now()));
}
