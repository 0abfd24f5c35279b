import { segmentWallEnd } from '@eddycast/media';
import type { Kysely } from 'kysely';
import { toRow } from './rows.js';
import type { LogDatabase, LogTables } from './schema.js';
import type { Cursor, StoredSegment } from './types.js';

/** A writer's next change to the index. */
export interface Commit {
  streamId: number;
  epoch: number;
  cursor: Cursor;
  /** Absent when the writer closes the stream. */
  segment?: StoredSegment;
  /** Present with the first segment of each track set. */
  trackSet?: LogTables['track_sets'];
}

/** `fenced`: a newer writer has the stream. An error: the change is held, to be tried again with the next. */
export type CommitOutcome = 'committed' | 'fenced' | Error;

interface Entry {
  commit: Commit;
  settle: (outcome: CommitOutcome) => void;
}

/** SQLite takes 32,766 parameters to a statement. */
const MAX_BATCH = 200;

/** Puts the changes of all streams that are ready together into one transaction, in order. */
export class Committer {
  readonly #db: LogDatabase;
  readonly #onStored: (location: string) => void;
  readonly #queue: Entry[] = [];
  #draining: Promise<void> | undefined;

  constructor(db: LogDatabase, onStored: (location: string) => void) {
    this.#db = db;
    this.#onStored = onStored;
  }

  submit(commit: Commit): Promise<CommitOutcome> {
    return new Promise((settle) => {
      this.#queue.push({ commit, settle });
      void this.drain();
    });
  }

  /** Tries everything that is waiting. Gives whether all of it went in. */
  async drain(): Promise<boolean> {
    if (this.#queue.length > 0) await (this.#draining ??= this.#run());
    return this.#queue.length === 0;
  }

  async #run(): Promise<void> {
    try {
      while (this.#queue.length > 0) {
        const commits = this.#queue.slice(0, MAX_BATCH).map((entry) => entry.commit);
        const accepted = await this.#db.write.transaction().execute((trx) => write(trx, commits));
        for (const { commit, settle } of this.#queue.splice(0, commits.length)) {
          if (accepted.has(commit) && commit.segment?.object) this.#onStored(commit.segment.object.key);
          settle(accepted.has(commit) ? 'committed' : 'fenced');
        }
      }
    } catch (error) {
      for (const { settle } of this.#queue) settle(error as Error);
    }
    this.#draining = undefined;
  }
}

async function write(trx: Kysely<LogTables>, commits: Commit[]): Promise<Set<Commit>> {
  const accepted = new Set<Commit>();
  for (const commit of commits) {
    const { streamId, epoch, cursor, segment, trackSet } = commit;
    const { numUpdatedRows } = await trx
      .updateTable('streams')
      .set({ cursor: JSON.stringify(cursor), ...(!segment && { state: 'closed' }) })
      .where('id', '=', streamId)
      .where('epoch', '=', epoch)
      .executeTakeFirstOrThrow();
    if (numUpdatedRows === 0n) {
      if (segment?.object) await discard(trx, [segment.object.key]);
      continue;
    }
    accepted.add(commit);
    if (trackSet) {
      await trx
        .insertInto('track_sets')
        .values(trackSet)
        .onConflict((conflict) => conflict.doNothing())
        .execute();
    }
    if (segment?.replay) await extendRun(trx, streamId, segment.replay.run, segment);
  }
  const rows = [...accepted].flatMap(({ streamId, segment }) => (segment ? [toRow(streamId, segment)] : []));
  if (rows.length > 0) await trx.insertInto('segments').values(rows).execute();
  return accepted;
}

async function extendRun(trx: Kysely<LogTables>, streamId: number, run: number, segment: StoredSegment): Promise<void> {
  const wallEnd = segmentWallEnd(segment);
  await trx
    .insertInto('runs')
    .values({
      stream_id: streamId,
      run,
      wall_start: segment.wallStart,
      wall_end: wallEnd,
      target_duration: segment.targetDuration,
      bytes: segment.size,
    })
    .onConflict((conflict) =>
      conflict
        .columns(['stream_id', 'run'])
        .doUpdateSet((eb) => ({ wall_end: wallEnd, bytes: eb('runs.bytes', '+', segment.size) })),
    )
    .execute();
}

/** Marks objects for deletion. */
export async function discard(trx: Kysely<LogTables>, locations: string[]): Promise<void> {
  if (locations.length === 0) return;
  await trx
    .insertInto('trash')
    .values(locations.map((location) => ({ location })))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}
