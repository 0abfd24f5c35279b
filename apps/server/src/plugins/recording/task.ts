import { Recorder, type RecorderState, type RecordingSummary, type Stretch } from '@eddycast/recording';
import type { StreamKey } from '@eddycast/storage';
import type { Transaction } from 'kysely';
import { Mutex } from '../../core/mutex.js';
import type { OutboxMessage } from '../../core/outbox/store.js';
import type { Target } from './destination.js';
import type { Jobs } from './jobs.js';
import { complain, mediaLost, store, type Services } from './services.js';
import { DAY_MS, type JobRow, type Tables } from './tables.js';

/** With nothing else to store, the state is stored every so many segments, which moves the hold and the listed end. */
const CHECKPOINT = { recording: 5, idle: 30 };

/** A stream's recorder, made durable: its state is stored in one transaction with the jobs that it has caused. */
export class Task {
  readonly stream: StreamKey;
  readonly recorder: Recorder<Target>;
  /** That of the stored state, which is what a crash would go back to. */
  oldestNeeded: number;
  readonly #services: Services;
  readonly #jobs: Jobs;
  readonly #mutex = new Mutex();
  #steps = 0;
  #savedAt: number;
  #dirty = false;
  /** What the next save has to store. It outlasts one that fails. */
  #unsaved: { jobs: JobRow[]; ended: RecordingSummary<Target>[] } = { jobs: [], ended: [] };

  constructor(services: Services, jobs: Jobs, stream: StreamKey, state?: RecorderState<Target>) {
    this.stream = stream;
    this.recorder = new Recorder(state);
    this.#services = services;
    this.#jobs = jobs;
    this.#savedAt = this.recorder.nextSequence;
    this.oldestNeeded = this.#needs();
  }

  get busy(): boolean {
    return this.#steps > 0;
  }

  /** Whether it has neither a publisher nor a recording, and nothing left to store. */
  get over(): boolean {
    return !this.busy && !this.#dirty && !this.#matters();
  }

  /** Whether it needs a step although nothing has happened. */
  isDue(now: number): boolean {
    return !this.busy && (this.#dirty || now >= (this.recorder.dueAt ?? Infinity));
  }

  /**
   * Changes the recorder once the earlier changes are stored, and stores the result. A change that the log could
   * tell again after a crash is `replayable`, and is stored only if it has effects.
   */
  step(change: (recorder: Recorder<Target>) => void | Promise<void>, replayable = false): Promise<void> {
    this.#steps++;
    return this.#mutex.run(async () => {
      try {
        await change(this.recorder);
      } finally {
        await this.#save(replayable).finally(() => this.#steps--);
      }
    });
  }

  settled(): Promise<void> {
    return this.#mutex.run(() => undefined);
  }

  #matters(): boolean {
    return this.recorder.live || this.recorder.recording !== undefined;
  }

  #needs(): number {
    return this.#matters() ? this.recorder.oldestNeeded : Infinity;
  }

  async #save(replayable: boolean): Promise<void> {
    const { recorder, stream } = this;
    const { server, holds } = this.#services;
    const messages = this.#takeEffects();
    const interval = CHECKPOINT[recorder.recording ? 'recording' : 'idle'];
    this.#dirty ||= !replayable || recorder.nextSequence - this.#savedAt >= interval;
    if (!this.#dirty) return;

    const last = messages.pop();
    const earlier = messages.map((message) => server.outbox.send(message));
    const [saved] = await Promise.allSettled([store(this.#services, (trx) => this.#write(trx), last), ...earlier]);
    if (saved.status === 'rejected') throw saved.reason;
    for (const row of this.#unsaved.jobs) this.#jobs.add(row);
    this.#unsaved = { jobs: [], ended: [] };
    this.#savedAt = recorder.nextSequence;
    this.oldestNeeded = this.#needs();
    await holds.update(stream);
    this.#dirty = false;
  }

  #takeEffects(): OutboxMessage[] {
    const { stream } = this;
    const messages: (OutboxMessage | undefined)[] = [];
    for (const effect of this.recorder.takeEffects()) {
      this.#dirty = true;
      if (effect.type === 'slice' || effect.type === 'file') this.#unsaved.jobs.push(this.#jobs.draft(stream, effect));
      else if (effect.type === 'ended') this.#ended(effect.recording);
      else if (effect.type === 'gap') messages.push(complain(this.#services, stream, mediaLost(effect.sequence)));
      else messages.push(this.#services.notifier.status(stream, effect.type));
    }
    return messages.filter((message) => message !== undefined);
  }

  #ended(recording: RecordingSummary<Target>): void {
    this.#unsaved.ended.push(recording);
    const { id, plan, start, end, duration } = recording;
    if (!plan.target.wantsEnd) return;
    const file = { id, format: plan.formats[0]!.format, number: 0, labels: {} };
    // It has no media of its own, and a job needs a range to strike off.
    const stretch: Stretch = { ranges: [[0, 0]], start, end, duration };
    this.#unsaved.jobs.push(this.#jobs.draft(this.stream, { type: 'end', file, stretch, target: plan.target }));
  }

  async #write(trx: Transaction<Tables>): Promise<void> {
    const { stream, recorder } = this;
    await trx
      .deleteFrom('recording_tasks')
      .where((eb) => eb.and(stream))
      .execute();
    const task = { ...stream, state: JSON.stringify(recorder.state) };
    if (this.#matters()) await trx.insertInto('recording_tasks').values(task).execute();
    for (const row of this.#unsaved.jobs) await trx.insertInto('recording_jobs').values(row).execute();

    for (const { id, plan, start, end, duration } of this.#unsaved.ended.concat(recorder.recording ?? [])) {
      const progress = { wall_end: end, duration, forget_at: end + plan.target.indexDays * DAY_MS };
      await trx
        .insertInto('recordings')
        .values({ id, ...stream, wall_start: start, target: JSON.stringify(plan.target), ...progress })
        .onConflict((conflict) => conflict.column('id').doUpdateSet(progress))
        .execute();
    }
  }
}
