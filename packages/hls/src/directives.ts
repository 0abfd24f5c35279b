import { EddycastError } from '@eddycast/media';

/** The delivery directives of an LL-HLS playlist request (RFC 8216bis 6.2.5). */
export interface Directives {
  /** Hold the answer until this segment is listed, or this part of it. */
  readonly sequence?: number;
  readonly part?: number;
  /** Answer with a delta update. */
  readonly skip: boolean;
}

/** How far a live playlist has got. */
export interface PlaylistEdge {
  /** The number of the segment that is being cut. */
  readonly nextSequence: number;
  /** How many of its parts are listed. */
  readonly nextParts: number;
  /** How many parts the last finished segment has. */
  readonly lastParts: number;
}

function invalid(message: string): EddycastError {
  return new EddycastError('INVALID_DIRECTIVE', message);
}

function wholeNumber(name: string, value: string | null): number | undefined {
  if (value === null) return undefined;
  if (!/^\d{1,15}$/.test(value)) throw invalid(`${name} must be a whole number`);
  return Number(value);
}

/** Reads `_HLS_msn`, `_HLS_part` and `_HLS_skip`. Throws `INVALID_DIRECTIVE`, which calls for a 400. */
export function parseDirectives(query: { get(name: string): string | null }): Directives {
  const sequence = wholeNumber('_HLS_msn', query.get('_HLS_msn'));
  const part = wholeNumber('_HLS_part', query.get('_HLS_part'));
  if (part !== undefined && sequence === undefined) throw invalid('_HLS_part needs _HLS_msn');
  const skip = query.get('_HLS_skip');
  return { sequence, part, skip: skip === 'YES' || skip === 'v2' };
}

/** Whether the playlist holds what a blocking reload waits for. */
export function isSatisfied({ sequence, part }: Directives, edge: PlaylistEdge): boolean {
  if (sequence === undefined) return true;
  if (part === undefined) return sequence < edge.nextSequence;
  // A part past the end of its segment stands for the first part of the next.
  if (sequence === edge.nextSequence - 1 && part >= edge.lastParts) return edge.nextParts > 0;
  return sequence < edge.nextSequence || (sequence === edge.nextSequence && part < edge.nextParts);
}

/** Throws `INVALID_DIRECTIVE` if a blocking reload asks for more than is worth waiting for. */
export function checkReach({ sequence, part }: Directives, edge: PlaylistEdge, partTarget: number): void {
  if (sequence === undefined) return;
  const last = edge.nextSequence - 1;
  if (sequence > last + 2) throw invalid(`_HLS_msn is more than two past the last segment, which is ${last}`);
  if (part === undefined || sequence < edge.nextSequence) return;
  const advanceLimit = partTarget < 1 ? 3 / partTarget : 3;
  const ahead = sequence === edge.nextSequence ? part - (edge.nextParts - 1) : part + 1;
  if (ahead > advanceLimit) throw invalid(`_HLS_part is more than ${Math.floor(advanceLimit)} parts ahead`);
}
