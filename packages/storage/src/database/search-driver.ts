import { fork, type ChildProcess } from 'node:child_process';
import { getPriority, setPriority } from 'node:os';
import { EddycastError } from '@eddycast/media';
import type { DatabaseConnection } from 'kysely';
import type { Reply } from './sqlite-connection.js';
import { RemoteConnection, SqliteDriver } from './sqlite-driver.js';

/** One slow search then leaves a process for the others. */
const MAX_PROCESSES = 2;
/** On a busy core a search gets a third of the server's share, and is not starved. */
const NICENESS = 5;
const CLOSED = 'The database is closed';

function giveWay(pid: number): void {
  try {
    setPriority(pid, Math.min(19, getPriority() + NICENESS));
  } catch {
    // Where that is forbidden, searches work all the same.
  }
}

class Searcher extends RemoteConnection {
  readonly ended: Promise<void>;
  deadline: NodeJS.Timeout | undefined;
  readonly #child: ChildProcess;

  constructor(path: string) {
    const child = fork(new URL('sqlite-searcher.js', import.meta.url), [path], {
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    super((request) => child.send(request));
    this.#child = child;
    child.on('message', (reply: Reply) => this.receive(reply));
    child.on('error', (error) => this.stop(`The search process failed: ${error.message}`));
    child.on('exit', () => this.fail('The search process ended'));
    this.ended = new Promise((resolve) => child.on('close', () => resolve()));
    // Starting costs more than most searches do, and on a busy machine would keep the first one waiting for seconds.
    child.once('message', () => giveWay(child.pid!));
  }

  stop(message: string, code?: string): void {
    this.fail(message, code);
    this.#child.kill('SIGKILL');
  }
}

/**
 * A Kysely driver for queries that may be slow. They run in child processes, which start on first use: libsql has no
 * way to stop a query from another thread, and a process can be killed, and can give way to live streams.
 */
export class SearchDriver extends SqliteDriver {
  protected readonly begin = 'begin';
  readonly #path: string;
  readonly #limitMs: number;
  readonly #running = new Set<Searcher>();
  readonly #awaitingTurn = new Set<() => void>();
  #idle: Searcher[] = [];
  #taken = 0;
  #closed = false;

  constructor(path: string, limitMs: number) {
    super();
    this.#path = path;
    this.#limitMs = limitMs;
  }

  async acquireConnection(): Promise<DatabaseConnection> {
    if (this.#taken < MAX_PROCESSES) this.#taken++;
    else await this.#turn();
    try {
      if (this.#closed) throw new EddycastError('DATABASE_FAILED', CLOSED);
      this.#idle = this.#idle.filter(({ failed }) => !failed);
      const searcher = this.#idle.pop() ?? this.#start();
      const message = `The search was stopped after ${this.#limitMs / 1000} s`;
      searcher.deadline = setTimeout(() => searcher.stop(message, 'SEARCH_TIMEOUT'), this.#limitMs);
      return searcher;
    } catch (error) {
      this.#passTurn();
      throw error;
    }
  }

  releaseConnection(searcher: Searcher): Promise<void> {
    clearTimeout(searcher.deadline);
    this.#idle.push(searcher);
    this.#passTurn();
    return Promise.resolve();
  }

  async destroy(): Promise<void> {
    this.#closed = true;
    await Promise.all([...this.#running].map((searcher) => (searcher.stop(CLOSED), searcher.ended)));
  }

  #start(): Searcher {
    const searcher = new Searcher(this.#path);
    this.#running.add(searcher);
    void searcher.ended.then(() => this.#running.delete(searcher));
    return searcher;
  }

  #turn(): Promise<void> {
    return new Promise((resolve, reject) => {
      const proceed = (): void => (clearTimeout(timer), resolve());
      const timer = setTimeout(() => {
        this.#awaitingTurn.delete(proceed);
        reject(new EddycastError('SEARCH_BUSY', `Other searches kept this one waiting for ${this.#limitMs / 1000} s`));
      }, this.#limitMs);
      this.#awaitingTurn.add(proceed);
    });
  }

  #passTurn(): void {
    const [next] = this.#awaitingTurn;
    if (!next) return void this.#taken--;
    this.#awaitingTurn.delete(next);
    next();
  }
}
