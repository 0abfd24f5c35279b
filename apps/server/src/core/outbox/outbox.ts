import { randomUUID } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { Counter, Gauge } from 'prom-client';
import { streamId } from '../live/hub.js';
import type { ServerContext } from '../plugin.js';
import { deliver, newDelivery } from './deliver.js';
import { OutboxStore, type Alongside, type Delivery, type DeliveryOutcome, type OutboxMessage } from './store.js';

type Services = Pick<ServerContext, 'database' | 'outbound' | 'clock' | 'logger' | 'metrics' | 'lifecycle'>;

/** At shutdown, a prompt receiver still hears of the streams that just ended. The rest waits for the next start. */
const PARTING_MS = 500;

/** Delivers events to other servers: at least once, in order for each stream, and across restarts. */
export class Outbox {
  readonly #services: Services;
  readonly #store: OutboxStore;
  /** The last delivery of each queue that has any. */
  readonly #queues = new Map<string, Promise<void>>();
  readonly #unfinished = new Set<Delivery>();
  readonly #stop = new AbortController();
  /** Nothing goes out before the server is ready, since a receiver may well call back. */
  readonly #ready: Promise<void>;
  readonly #waiting: Gauge;
  readonly #finished: Counter<'topic' | 'outcome'>;

  private constructor(services: Services, store: OutboxStore) {
    const { lifecycle, metrics } = services;
    this.#services = services;
    this.#store = store;
    setMaxListeners(0, this.#stop.signal);
    this.#ready = new Promise((resolve) => {
      lifecycle.on('ready', resolve);
      this.#stop.signal.addEventListener('abort', () => resolve());
    });
    lifecycle.on('close', () => this.#close());
    const registers = [metrics];
    this.#waiting = new Gauge({ name: 'eddycast_callbacks_waiting', help: 'Callbacks not yet delivered', registers });
    this.#finished = new Counter({
      name: 'eddycast_callbacks_total',
      help: 'Callbacks delivered, or given up after the last retry',
      labelNames: ['topic', 'outcome'],
      registers,
    });
  }

  static async open(services: Services): Promise<Outbox> {
    const store = await OutboxStore.open(services.database);
    const outbox = new Outbox(services, store);
    for (const { id, message } of await store.pending()) outbox.#enqueue(id, message);
    return outbox;
  }

  /**
   * Takes a message, and resolves once it is safe from a crash. Its place in the order is that of this call.
   * If it cannot be stored, as on a full disk, this rejects, and the message is still tried while the server runs.
   */
  send<Tables>(message: OutboxMessage, alongside?: Alongside<Tables>): Promise<void> {
    const id = randomUUID();
    const stored = this.#store.add(id, message, alongside);
    this.#enqueue(id, message, stored);
    return stored;
  }

  /** The deliveries that are queued or being tried, newest first. */
  unfinished(): Delivery[] {
    return [...this.#unfinished].reverse();
  }

  /** How the last 1000 deliveries ended, newest first. */
  recent(): Promise<DeliveryOutcome[]> {
    return this.#store.outcomes();
  }

  #enqueue(id: string, message: OutboxMessage, stored?: Promise<void>): void {
    const queue = `${message.topic} ${streamId(message.stream)}`;
    const progress = newDelivery(id, message);
    this.#unfinished.add(progress);
    this.#waiting.inc();
    const delivery = Promise.allSettled([this.#ready, this.#queues.get(queue), stored]).then(async () => {
      const outcome = await deliver(this.#services, progress, message, this.#stop.signal);
      if (outcome) await this.#finish(outcome);
      this.#unfinished.delete(progress);
      if (this.#queues.get(queue) === delivery) this.#queues.delete(queue);
    });
    this.#queues.set(queue, delivery);
  }

  async #finish(outcome: DeliveryOutcome): Promise<void> {
    const { logger } = this.#services;
    const { delivered, finishedAt, log, ...facts } = outcome;
    try {
      await this.#store.finish(outcome);
    } catch (err) {
      logger.error({ err, id: outcome.id }, 'A callback could not be struck off, and will go again at the next start');
    }
    this.#waiting.dec();
    this.#finished.inc({ topic: outcome.topic, outcome: delivered ? 'delivered' : 'failed' });
    if (delivered) logger.info(facts, 'A callback was delivered');
    else logger.warn(facts, 'A callback was given up');
  }

  async #close(): Promise<void> {
    const idle = Promise.all(this.#queues.values());
    await Promise.race([idle, delay(PARTING_MS, undefined, { signal: this.#stop.signal }).catch(() => undefined)]);
    this.#stop.abort();
    await idle;
  }
}
