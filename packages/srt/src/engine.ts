import { Worker } from 'node:worker_threads';
import { findSrt } from './library.js';
import type { Command, Report, WorkerData } from './messages.js';

/** How long an exiting process waits for its peers to be told, and for libsrt's threads to stop. */
const EXIT_MS = 2000;

let current: Engine | undefined;

/** The worker thread that all listeners and connections share. It runs while there is one. */
export class Engine {
  readonly #worker: Worker;
  readonly #handlers = new Map<number, (report: Report) => void>();
  #commands: Command[] = [];
  #lastId = 0;

  /** The caller must {@link watch} something before it yields, or the thread may stop. */
  static get(): Engine {
    return (current ??= new Engine());
  }

  private constructor() {
    const workerData: WorkerData = { path: findSrt().path, stopped: new Int32Array(new SharedArrayBuffer(4)) };
    this.#worker = new Worker(new URL('worker/main.js', import.meta.url), { workerData, execArgv: [] });
    // At exit libsrt joins its threads, and one of them could be waiting for a worker that is gone.
    const onExit = (): void => {
      this.#worker.postMessage([{ type: 'quit' }]);
      Atomics.wait(workerData.stopped, 0, 0, EXIT_MS);
    };
    process.on('exit', onExit);
    this.#worker.on('exit', () => process.off('exit', onExit));
    this.#worker.on('message', (reports: Report[]) => reports.forEach((report) => this.#dispatch(report)));
    this.#worker.on('error', ({ message }: Error) => {
      const failure = { code: 'SRT_FAILED', message };
      for (const id of this.#handlers.keys()) this.#dispatch({ type: 'closed', id, failure });
    });
  }

  newId(): number {
    return --this.#lastId;
  }

  /** Gives the handler all reports for an id, up to `closed`. */
  watch(id: number, handler: (report: Report) => void): void {
    this.#handlers.set(id, handler);
  }

  /** Commands of one turn go in one message, so bytes that are written to many connections are copied once. */
  send(command: Command): void {
    if (this.#commands.push(command) > 1) return;
    queueMicrotask(() => {
      this.#worker.postMessage(this.#commands);
      this.#commands = [];
    });
  }

  #dispatch(report: Report): void {
    const handler = this.#handlers.get(report.id);
    if (report.type === 'closed' && this.#handlers.delete(report.id) && this.#handlers.size === 0) {
      current = undefined;
      this.send({ type: 'quit' });
    }
    handler?.(report);
  }
}
