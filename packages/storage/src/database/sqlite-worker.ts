// SQLite is synchronous, so each connection lives in a thread of its own, which runs this module.
import { parentPort, workerData } from 'node:worker_threads';
import Sqlite from 'libsql';

export interface WorkerOptions {
  path: string;
  /** The writing connection also holds the lock that keeps other processes out. */
  writer: boolean;
}

export type WorkerRequest = { sql: string; parameters: readonly unknown[] } | 'close';

/** Rows travel as arrays, which are much quicker to pass between threads than objects. */
export type WorkerReply =
  | { columns: string[]; rows: unknown[][] }
  | { changes: number }
  | { error: { code: string | undefined; message: string } };

interface Prepared {
  statement: Sqlite.Statement;
  columns: string[];
}

const MAX_PREPARED = 200;
const { path, writer } = workerData as WorkerOptions;
const prepared = new Map<string, Prepared>();
let lock: Sqlite.Database | undefined;
let connection: Sqlite.Database | undefined;

function open(): Sqlite.Database {
  if (writer) {
    // The system drops this lock when the process dies, however it dies, so it is never stale.
    lock = new Sqlite(`${path}-lock`);
    lock.exec('PRAGMA busy_timeout = 500; PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE');
  }
  const db = new Sqlite(path);
  db.exec('PRAGMA busy_timeout = 5000');
  // Frequent checkpoints keep the log file small enough to go on working on a nearly full disk.
  if (writer) db.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA wal_autocheckpoint = 256');
  else db.exec('PRAGMA query_only = ON');
  return db;
}

function prepare(db: Sqlite.Database, sql: string): Prepared {
  let entry = prepared.get(sql);
  if (!entry) {
    const statement = db.prepare(sql);
    const columns = statement.columns().map((column) => column.name);
    if (columns.length > 0) statement.raw(true);
    if (prepared.size >= MAX_PREPARED) prepared.delete(prepared.keys().next().value!);
    prepared.set(sql, (entry = { statement, columns }));
  }
  return entry;
}

/** libsql aborts the whole process on a value that it cannot bind. */
function bindable(value: unknown): unknown {
  if (typeof value === 'boolean') return Number(value);
  if (value === undefined || value === null) return null;
  if (value instanceof Uint8Array) return Buffer.from(value.buffer, value.byteOffset, value.length);
  if (typeof value === 'string' || typeof value === 'number') return value;
  throw new TypeError(`An SQL parameter cannot be of type ${typeof value}`);
}

function execute(sql: string, parameters: readonly unknown[]): WorkerReply {
  try {
    connection ??= open();
    // SQLite rolls back by itself after some errors, a full disk among them.
    if (sql === 'rollback' && !connection.inTransaction) return { changes: 0 };
    const { statement, columns } = prepare(connection, sql);
    const values = parameters.map(bindable);
    if (columns.length > 0) return { columns, rows: statement.all(values) as unknown[][] };
    return { changes: statement.run(values).changes };
  } catch (error) {
    prepared.delete(sql);
    const { code, message } = error as { code?: string; message: string };
    return { error: { code, message } };
  }
}

parentPort!.on('message', (request: WorkerRequest) => {
  if (request !== 'close') return parentPort!.postMessage(execute(request.sql, request.parameters));
  connection?.close();
  lock?.close();
  parentPort!.close();
});
