import { randomUUID } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { errorMessage } from '@eddycast/media';
import type { StreamKey } from '@eddycast/storage';
import { LRUCache } from 'lru-cache';
import { streamId } from '../../core/live/hub.js';
import type { Alongside } from '../../core/outbox/store.js';
import type { Output } from './destination.js';
import { codeOf, Job } from './job.js';
import { complain, store, type Services } from './services.js';
import { Slots } from './slots.js';
import type { JobRow, Tables } from './tables.js';

/** Long compositions have slots of their own, so that they never keep slices waiting. */
const AT_ONCE = { slices: 4, files: 2 };
const BACK_OFF_MS = { first: 500, longest: 15_000 };
/** These are the media's fault, so another attempt would end the same way. */
const HOPELESS = ['UNSUPPORTED_CODEC', 'INVALID_ARGUMENT', 'LIMIT_EXCEEDED', 'FRAME_TOO_LARGE', 'NO_MEDIA'];
const OUTAGE_CODES: Record<string, string> = {
  BUCKET_NOT_FOUND: 'BucketNotFound',
  STORE_UNAVAILABLE: 'StoreUnavailable',
  DISK_FULL: 'DiskFull',
};

const storeOf = ({ output: { target } }: Job): string => `${target.kind}/${target.store}`;

/** Works through the slices and files that wait to be stored: in order for each stream and format, and for ever. */
export class Jobs {
  readonly #services: Services;
  /** By stream, and then by store and format. The first job of a lane is the one being tried. */
  readonly #lanes = new Map<string, Map<string, Job[]>>();
  readonly #running = new Set<Promise<void>>();
  readonly #slots = { slices: new Slots(AT_ONCE.slices), files: new Slots(AT_ONCE.files) };
  /** The files whose format was refused, so that each of their slices need not say so again. */
  readonly #refused = new LRUCache<string, true>({ max: 10_000 });
  readonly #stop = new AbortController();
  readonly #ready: Promise<void>;
  #position = 0;

  constructor(services: Services) {
    const { lifecycle } = services.server;
    this.#services = services;
    setMaxListeners(0, this.#stop.signal);
    this.#ready = new Promise((resolve) => {
      lifecycle.on('ready', resolve);
      this.#stop.signal.addEventListener('abort', () => resolve());
    });
    lifecycle.on('close', async () => {
      this.#stop.abort();
      await Promise.all(this.#running);
    });
    services.holds.addNeed((stream) => {
      const needs = this.#lanesOf(stream).map((lane) => lane.find((job) => job.oldestNeeded < Infinity));
      return Math.min(...needs.map((job) => job?.oldestNeeded ?? Infinity));
    });
  }

  /** Takes up the jobs that the last run left, and gives their streams. */
  async restore(): Promise<StreamKey[]> {
    const rows = await this.#services.db.read.selectFrom('recording_jobs').selectAll().orderBy('position').execute();
    this.#position = rows.at(-1)?.position ?? 0;
    return rows.map((row) => this.add(row).stream);
  }

  /** The row for an output. Store it, and then {@link add} it. */
  draft(stream: StreamKey, output: Output): JobRow {
    const job = JSON.stringify({ stream, output });
    const [first] = output.stretch.ranges[0]!;
    return { id: randomUUID(), position: ++this.#position, job, next_sequence: first, reported: 0 };
  }

  add(row: JobRow): Job {
    const job = new Job(this.#services, row);
    const [id, name] = [streamId(job.stream), `${storeOf(job)}/${job.output.file.format}`];
    const lanes = this.#lanes.get(id) ?? new Map<string, Job[]>();
    const lane = lanes.get(name) ?? [];
    this.#lanes.set(id, lanes.set(name, lane));
    this.#services.metrics.waiting.inc();
    if (lane.push(job) > 1) return job;
    const running = this.#work(lane, () => {
      lanes.delete(name);
      if (lanes.size === 0) this.#lanes.delete(id);
    }).then(() => void this.#running.delete(running));
    this.#running.add(running);
    return job;
  }

  #lanesOf(stream: StreamKey): Job[][] {
    return [...(this.#lanes.get(streamId(stream))?.values() ?? [])];
  }

  async #work(lane: Job[], onEmpty: () => void): Promise<void> {
    const { holds, metrics, server } = this.#services;
    await this.#ready;
    for (let job = lane[0]; job && (await this.#persist(job));) {
      const { stream } = job;
      lane.shift();
      metrics.waiting.dec();
      job = lane[0];
      if (!job) onEmpty();
      await holds.update(stream).catch((err) => server.logger.error({ err, stream }, 'A hold could not be moved'));
    }
  }

  /** Tries a job until it is done. Gives false if the server closes first. */
  async #persist(job: Job): Promise<boolean> {
    const { signal } = this.#stop;
    const { logger } = this.#services.server;
    for (let wait = BACK_OFF_MS.first; !signal.aborted; wait = Math.min(2 * wait, BACK_OFF_MS.longest)) {
      try {
        const long = job.composes || job.output.type === 'end';
        await this.#slots[long ? 'files' : 'slices'].run(() => this.#attempt(job, signal));
        if (job.row.reported) logger.info({ stream: job.stream }, 'Recordings are being stored again');
        return true;
      } catch (error) {
        if (signal.aborted) break;
        await this.#report(job, error).catch((err) => logger.error({ err }, 'A callback could not be stored'));
        await delay(wait, undefined, { signal }).catch(() => undefined);
      }
    }
    return false;
  }

  async #attempt(job: Job, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    try {
      await job.run(signal);
    } catch (error) {
      if (!HOPELESS.includes(codeOf(error))) throw error;
      const { id, format } = job.output.file;
      const message = `The stream cannot be stored as ${format}: ${errorMessage(error)}`;
      const trouble = { event: 'transformat_error', code: 'StreamFormatError', message } as const;
      const told = this.#refused.has(id);
      this.#refused.set(id, true);
      await job.abandon(told ? undefined : complain(this.#services, job.stream, trouble));
    }
  }

  /** An outage of a stream's store lasts while any job that met it is waiting, and is told once. */
  async #report(job: Job, error: unknown): Promise<void> {
    const { stream, row } = job;
    if (row.reported) return;
    const told = this.#lanesOf(stream).some(([other]) => other?.row.reported && storeOf(other) === storeOf(job));
    row.reported = 1;
    const code = OUTAGE_CODES[codeOf(error)] ?? 'InternalError';
    const message = `${errorMessage(error)}. The media is kept, and will be stored when that is possible`;
    const mark: Alongside<Tables> = (trx) =>
      trx.updateTable('recording_jobs').set({ reported: 1 }).where('id', '=', row.id).execute();
    const callback = told ? undefined : complain(this.#services, stream, { event: 'record_error', code, message });
    await store(this.#services, mark, callback);
  }
}
