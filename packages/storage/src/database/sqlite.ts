import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { EddycastError, errorMessage } from '@eddycast/media';
import {
  CompiledQuery,
  Kysely,
  sql,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  type DatabaseConnection,
  type Driver,
  type QueryResult,
} from 'kysely';
import { migrate, type Connections, type Database, type Migration } from './database.js';
import type { WorkerOptions, WorkerReply, WorkerRequest } from './sqlite-worker.js';

/** A Kysely driver for one connection in a worker thread. */
class WorkerDriver implements Driver, DatabaseConnection {
  readonly #worker: Worker;
  readonly #exclusive: boolean;
  readonly #awaitingReply: ((reply: WorkerReply) => void)[] = [];
  readonly #awaitingTurn: (() => void)[] = [];
  #taken = false;
  #failure: WorkerReply | undefined;

  constructor(options: WorkerOptions) {
    this.#exclusive = options.writer;
    // Flags such as --input-type are the main program's, and would stop the worker from loading.
    this.#worker = new Worker(new URL('sqlite-worker.js', import.meta.url), { workerData: options, execArgv: [] });
    this.#worker.on('message', (reply: WorkerReply) => this.#awaitingReply.shift()!(reply));
    this.#worker.on('error', (error) => this.#fail(error.message));
    this.#worker.on('exit', () => this.#fail('The database is closed'));
  }

  async init(): Promise<void> {}

  /** Writers take turns, so that no statement lands inside another's transaction. Readers are pipelined. */
  async acquireConnection(): Promise<DatabaseConnection> {
    if (this.#taken) await new Promise<void>((resolve) => this.#awaitingTurn.push(resolve));
    this.#taken = this.#exclusive;
    return this;
  }

  releaseConnection(): Promise<void> {
    const next = this.#awaitingTurn.shift();
    if (next) next();
    else this.#taken = false;
    return Promise.resolve();
  }

  async beginTransaction(): Promise<void> {
    await this.executeQuery(CompiledQuery.raw('begin immediate'));
  }

  async commitTransaction(): Promise<void> {
    await this.executeQuery(CompiledQuery.raw('commit'));
  }

  async rollbackTransaction(): Promise<void> {
    await this.executeQuery(CompiledQuery.raw('rollback'));
  }

  async executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    const reply =
      this.#failure ??
      (await new Promise<WorkerReply>((resolve) => {
        this.#worker.postMessage({ sql, parameters } satisfies WorkerRequest);
        this.#awaitingReply.push(resolve);
      }));
    if ('error' in reply) throw new EddycastError(reply.error.code || 'DATABASE_FAILED', reply.error.message);
    if ('changes' in reply) return { rows: [], numAffectedRows: BigInt(reply.changes) };
    const { columns } = reply;
    const rows = reply.rows.map((values) => {
      const row: Record<string, unknown> = {};
      for (let i = 0; i < columns.length; i++) row[columns[i]!] = values[i];
      return row as Row;
    });
    return { rows };
  }

  streamQuery(): never {
    throw new EddycastError('INVALID_ARGUMENT', 'SQLite queries cannot be streamed. Read them in pages');
  }

  async destroy(): Promise<void> {
    await this.acquireConnection();
    if (!this.#failure) {
      this.#worker.postMessage('close' satisfies WorkerRequest);
      await once(this.#worker, 'exit');
    }
    await this.releaseConnection();
  }

  #fail(message: string): void {
    this.#failure ??= { error: { code: 'DATABASE_FAILED', message } };
    for (const resolve of this.#awaitingReply.splice(0)) resolve(this.#failure);
  }
}

function connect(driver: Driver): Kysely<unknown> {
  return new Kysely({
    dialect: {
      createAdapter: () => new SqliteAdapter(),
      createDriver: () => driver,
      createIntrospector: (db) => new SqliteIntrospector(db),
      createQueryCompiler: () => new SqliteQueryCompiler(),
    },
  });
}

/** Opens or creates an SQLite database, for this process alone. Throws `DATABASE_IN_USE` if another has it. */
export async function openSqlite(path: string): Promise<Database> {
  const reader = new WorkerDriver({ path, writer: false });
  const writer = new WorkerDriver({ path, writer: true });
  const read = connect(reader);
  const write = connect(writer);
  const close = async (): Promise<void> => {
    await reader.destroy();
    await writer.destroy();
  };
  try {
    await sql`select count(*) from sqlite_master`.execute(write);
  } catch (cause) {
    await close();
    const message = errorMessage(cause);
    if (message.includes('locked')) throw new EddycastError('DATABASE_IN_USE', `Another server is using ${path}`);
    throw new EddycastError('DATABASE_FAILED', `Cannot open the database ${path}: ${message}`, { cause });
  }
  return {
    dialect: 'sqlite',
    async use<Tables>(owner: string, migrations: readonly Migration[]): Promise<Connections<Tables>> {
      await migrate(write, owner, migrations);
      return { read, write } as Connections<Tables>;
    },
    close,
  };
}
