import { planFromArguments, type Recorder, type RecorderState, type RecordingPlan } from '@eddycast/recording';
import type { StoredSegment, StreamKey } from '@eddycast/storage';
import { streamId } from '../../core/live/hub.js';
import type { Publication } from '../../core/live/publication.js';
import { findRule, type RecordRule, type Target } from './destination.js';
import type { Jobs } from './jobs.js';
import { pushArguments } from './notifier.js';
import type { Services } from './services.js';
import { Task } from './task.js';

const REPLAY_PAGE = 500;

/** The task of every stream that has a rule and a publisher, or a recording that is waiting. */
export class Tasks {
  readonly #services: Services;
  readonly #jobs: Jobs;
  readonly #tasks = new Map<string, Task>();
  /** The latest publisher of each stream, until its end has been told. */
  readonly #publications = new Map<string, Publication>();
  readonly #onFirstSegment = new WeakMap<Publication, (came: boolean) => void>();

  constructor(services: Services, jobs: Jobs) {
    this.#services = services;
    this.#jobs = jobs;
    services.holds.addNeed((stream) => this.find(stream)?.oldestNeeded ?? Infinity);
  }

  find(stream: StreamKey): Task | undefined {
    return this.#tasks.get(streamId(stream));
  }

  /** Loads the tasks of the last run, and gives their streams. Call {@link recover} once they are held. */
  async restore(): Promise<StreamKey[]> {
    const rows = await this.#services.db.read.selectFrom('recording_tasks').selectAll().execute();
    return rows.map(({ state, ...stream }) => this.#open(stream, JSON.parse(state) as RecorderState<Target>).stream);
  }

  /** Gives each publisher that a crash cut off the segments that were listed after its state was stored. */
  async recover(): Promise<void> {
    const { segments, clock, logger } = this.#services.server;
    for (const task of this.#tasks.values()) {
      if (!task.recorder.live) continue;
      const reader = await segments.openReader(task.stream);
      const replay = async (recorder: Recorder<Target>): Promise<void> => {
        for (let page; (page = await reader?.segmentsFrom(recorder.nextSequence, REPLAY_PAGE))?.length;) {
          for (const segment of page) recorder.segment(segment);
        }
        recorder.interrupt(clock.now());
      };
      // On a full disk the server must still start, and the task stores itself later.
      await task.step(replay).catch((err) => logger.error({ err }, 'A recording could not be brought up to date'));
    }
  }

  async published(publication: Publication): Promise<void> {
    const { stream, startedAt, firstSequence: sequence, request } = publication;
    this.#publications.set(streamId(stream), publication);
    const rule = findRule(this.#services.server, stream);
    if (!rule && !this.find(stream)) return;
    const planning = rule && this.#plan(publication, rule);
    await this.#open(stream).step(async (recorder) => {
      recorder.publish(startedAt, { sequence, plan: await planning, labels: pushArguments(request.args) });
    });
  }

  async listed(publication: Publication, segment: StoredSegment): Promise<void> {
    this.#onFirstSegment.get(publication)?.(true);
    await this.find(publication.stream)?.step((recorder) => recorder.segment(segment), true);
  }

  async unpublished(publication: Publication): Promise<void> {
    const now = this.#services.server.clock.now();
    this.#publications.delete(streamId(publication.stream));
    this.#onFirstSegment.get(publication)?.(false);
    await this.find(publication.stream)?.step((recorder) => recorder.unpublish(now));
  }

  /** Runs a command on a stream's recorder, which then knows of the publisher even if the rule is newer than that. */
  async command(stream: StreamKey, command: (recorder: Recorder<Target>, now: number) => void): Promise<void> {
    const { streams, clock } = this.#services.server;
    const last = this.#publications.get(streamId(stream));
    if (last?.ended) await last.finished;
    const now = clock.now();
    const publication = streams.find(stream);
    const recent = streams.edge(stream)?.window.map(({ info }) => info) ?? [];
    await this.#open(stream).step((recorder) => {
      if (publication && !recorder.live) {
        const { firstSequence: sequence, request } = publication;
        recorder.publish(now, { sequence, labels: pushArguments(request.args) });
        for (const segment of recent) recorder.segment(segment);
      }
      command(recorder, now);
    });
  }

  /** Ends the recordings that have waited long enough, and stores what could not be stored before. */
  async tick(): Promise<void> {
    const now = this.#services.server.clock.now();
    const steps: Promise<void>[] = [];
    let open = 0;
    for (const [id, task] of this.#tasks) {
      if (task.over) this.#tasks.delete(id);
      else if (task.isDue(now)) steps.push(task.step((recorder) => recorder.tick(now)));
      if (task.recorder.recording) open++;
    }
    this.#services.metrics.open.set(open);
    await Promise.all(steps);
  }

  async settled(): Promise<void> {
    await Promise.all([...this.#tasks.values()].map((task) => task.settled()));
  }

  #open({ domain, app, name }: StreamKey, state?: RecorderState<Target>): Task {
    const stream = { domain, app, name };
    const task = this.find(stream) ?? new Task(this.#services, this.#jobs, stream, state);
    this.#tasks.set(streamId(stream), task);
    return task;
  }

  /** What a new publisher is recorded under, if it is. */
  async #plan(publication: Publication, { trigger, plan }: RecordRule): Promise<RecordingPlan<Target> | undefined> {
    const { origin } = publication.request;
    const source = origin?.kind === 'derived' ? this.#services.server.streams.find(origin.source) : undefined;
    if (trigger === 'argument') return planFromArguments(plan, (source ?? publication).request.args);
    if (trigger !== 'callback') return trigger === 'always' ? plan : undefined;
    // The question names the codec and bit rate. Segments wait their turn meanwhile, so the answer costs no media.
    const came = await new Promise<boolean>((resolve) => this.#onFirstSegment.set(publication, resolve));
    return came ? this.#services.notifier.ask(publication, plan) : undefined;
  }
}
