import type { Connections, Database, Migration, StreamKey } from '@eddycast/storage';
import type { Transaction } from 'kysely';
import { Mutex } from '../mutex.js';

/** An event for another server. It is stored as JSON, so its fields must keep their meaning. */
export interface OutboxMessage {
  /** Such as `ingest`. The messages of one topic and stream are delivered in order. */
  readonly topic: string;
  readonly stream: StreamKey;
  /** Such as `publish`, for logs and outcomes. */
  readonly event: string;
  readonly url: string;
  /** It is POSTed. Without it the method is GET. */
  readonly json?: object;
  /** Each attempt is signed with these, at its own time. */
  readonly signing?: { readonly domain: string; readonly key: string };
}

/** A message's way to its receiver so far. It holds no secret. */
export interface Delivery extends Pick<OutboxMessage, 'topic' | 'stream' | 'event'> {
  readonly id: string;
  /** The origin of the URL. */
  readonly receiver: string;
  /** When each attempt since the server's start was made, in Unix milliseconds, and what came of it. */
  readonly log: { readonly at: number; readonly result: string }[];
}

/** How a delivery ended. */
export interface DeliveryOutcome extends Delivery {
  readonly delivered: boolean;
  /** Since the server's start. */
  readonly attempts: number;
  /** What came of the last attempt, such as `HTTP 500`. */
  readonly result: string;
  /** In Unix milliseconds. */
  readonly finishedAt: number;
}

/** Changes to the caller's own tables, which are stored with a message or not at all. */
export type Alongside<Tables> = (transaction: Transaction<Tables>) => Promise<unknown>;

interface Tables {
  outbox: { id: string; position: number; message: string };
  outbox_outcomes: { id: string; position: number; outcome: string };
}

const KEPT_OUTCOMES = 1000;

const MIGRATIONS: Migration[] = [
  async (db) => {
    for (const [table, content] of [
      ['outbox', 'message'],
      ['outbox_outcomes', 'outcome'],
    ] as const) {
      await db.schema
        .createTable(table)
        .addColumn('id', 'text', (column) => column.primaryKey())
        .addColumn('position', 'bigint', (column) => column.notNull())
        .addColumn(content, 'text', (column) => column.notNull())
        .execute();
      await db.schema.createIndex(`${table}_in_order`).on(table).column('position').execute();
    }
  },
];

/** The messages that are still to be delivered, and the outcomes of the latest. */
export class OutboxStore {
  readonly #db: Connections<Tables>;
  /** Changes are stored in the order of their calls. */
  readonly #writing = new Mutex();
  /** The last position of each table. They count up, since a clock may be set back. */
  readonly #last = { outbox: 0, outbox_outcomes: 0 };

  private constructor(db: Connections<Tables>) {
    this.#db = db;
  }

  static async open(database: Database): Promise<OutboxStore> {
    const store = new OutboxStore(await database.use('outbox', MIGRATIONS));
    for (const table of ['outbox', 'outbox_outcomes'] as const) {
      const query = store.#db.read.selectFrom(table).select('position').orderBy('position', 'desc').limit(1);
      store.#last[table] = Number((await query.executeTakeFirst())?.position ?? 0);
    }
    return store;
  }

  /** Oldest first. */
  async pending(): Promise<{ id: string; message: OutboxMessage }[]> {
    const rows = await this.#db.read.selectFrom('outbox').selectAll().orderBy('position').execute();
    return rows.map(({ id, message }) => ({ id, message: JSON.parse(message) as OutboxMessage }));
  }

  /** Newest first. One that was stored without a log has its last attempt as that. */
  async outcomes(): Promise<DeliveryOutcome[]> {
    const rows = await this.#db.read.selectFrom('outbox_outcomes').selectAll().orderBy('position', 'desc').execute();
    return rows.map((row) => {
      const outcome = JSON.parse(row.outcome) as Omit<DeliveryOutcome, 'log'> & Partial<Delivery>;
      return { log: [{ at: outcome.finishedAt, result: outcome.result }], ...outcome };
    });
  }

  add<Others>(id: string, message: OutboxMessage, alongside?: Alongside<Others>): Promise<void> {
    return this.#change(async (trx) => {
      const row = { id, position: ++this.#last.outbox, message: JSON.stringify(message) };
      await trx.insertInto('outbox').values(row).execute();
      await alongside?.(trx as unknown as Transaction<Others>);
    });
  }

  /** Replaces a message, which has a key and tokens in it, by its outcome. */
  finish(outcome: DeliveryOutcome): Promise<void> {
    return this.#change(async (trx) => {
      const row = { id: outcome.id, position: ++this.#last.outbox_outcomes, outcome: JSON.stringify(outcome) };
      await trx.deleteFrom('outbox').where('id', '=', row.id).execute();
      await trx.insertInto('outbox_outcomes').values(row).execute();
      await trx
        .deleteFrom('outbox_outcomes')
        .where('position', '<=', row.position - KEPT_OUTCOMES)
        .execute();
    });
  }

  #change(change: (trx: Transaction<Tables>) => Promise<void>): Promise<void> {
    return this.#writing.run(() => this.#db.write.transaction().execute(change));
  }
}
