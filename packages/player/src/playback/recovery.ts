import { PlayerError } from '../types.js';
import { probe, type Answer } from './probe.js';
import type { Source } from './source.js';

/** Where to play from: a position, the live edge, or wherever `src` itself starts. */
export type Target = number | 'live' | 'source';

/** How things stood when playback broke off. */
export interface Breakdown {
  source: Source;
  target: Target;
  urlOf(target: Target): string;
  /** The date at which the playlist ended, if playback got that far. Only what is newer is worth a reload. */
  drainedAt: number | undefined;
  /** Whether the source has been seen to be a live stream. */
  wasLive: boolean;
  onWait(reason: 'off-air' | 'reconnecting'): void;
}

const RETRY_MS = { first: 1000, most: 4000 };
/** A segment that a crash lost is listed at the very date where the playlist had ended. */
const NEWER_BY_MS = 500;

function pause(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const finish = (): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', finish);
      resolve();
    };
    const timer = setTimeout(finish, ms);
    signal.addEventListener('abort', finish);
  });
}

/** Gives pauses that grow. They are uneven, so that an audience does not come back all at once. */
export function backOff(signal: AbortSignal): () => Promise<void> {
  let wait = RETRY_MS.first;
  return async () => {
    await pause(wait * (0.75 + Math.random() / 2), signal);
    wait = Math.min(wait * 1.2, RETRY_MS.most);
  };
}

/** What to do about an answer. */
export function judge(
  answer: Answer,
  { source, target, drainedAt, wasLive }: Pick<Breakdown, 'source' | 'target' | 'drainedAt' | 'wasLive'>,
): 'play' | 'try-live' | 'off-air' | 'reconnecting' | PlayerError {
  const mayGoLive = !source.bounded && (target === 'source' ? source.shifted : target !== 'live');
  switch (answer.kind) {
    case 'unreachable':
      return 'reconnecting';
    case 'off-air':
      return 'off-air';
    case 'refused':
      return answer.error;
    case 'no-media':
      return mayGoLive ? 'try-live' : answer.error;
    case 'missing':
      return wasLive ? 'off-air' : answer.error;
    case 'playlist':
      if (drainedAt === undefined || (answer.newest ?? Infinity) > drainedAt + NEWER_BY_MS) return 'play';
      if (mayGoLive) return 'try-live';
      return answer.ended ? 'play' : 'off-air';
  }
}

/** Asks until there is something to play, and gives where; or an error; or nothing once it is aborted. */
export async function recover(breakdown: Breakdown, signal: AbortSignal): Promise<Target | PlayerError | undefined> {
  let { target } = breakdown;
  const wait = backOff(signal);
  while (!signal.aborted) {
    const verdict = judge(await probe(breakdown.urlOf(target), signal), { ...breakdown, target });
    if (signal.aborted) break;
    if (verdict === 'play') return target;
    if (verdict instanceof PlayerError) return verdict;
    if (verdict === 'try-live') {
      target = 'live';
      continue;
    }
    breakdown.onWait(verdict);
    await wait();
  }
  return undefined;
}
