import { EddycastError } from '@eddycast/media';

/** What a time-shift request asks for. Times are in Unix milliseconds. */
export interface ShiftQuery {
  /** `vod` if there is an `lhs_vodend`: the whole range comes at once. Otherwise it plays as if live. */
  readonly mode: 'live' | 'vod';
  readonly start: number;
  readonly end?: number;
}

/** A query string, with or without its `?`, a whole URL, or its parameters. */
export type QueryInput = string | URL | URLSearchParams | Readonly<Record<string, string | undefined>>;

/** An `lhs_` parameter is wrong. The code is `INVALID_SHIFT`, and the message shows a valid example. */
export class ShiftQueryError extends EddycastError {
  /** The name as it was sent. */
  readonly parameter: string;

  constructor(parameter: string, problem: string, example: string) {
    super('INVALID_SHIFT', `${parameter} ${problem}. A valid example: ${example}`);
    this.parameter = parameter;
  }
}

type Kind = 'start' | 'end' | 'vodend' | 'offset';

interface Parameter {
  name: string;
  /** Milliseconds: since 1970, or for an offset, back from now. */
  ms: number;
}

const NAME = /^lhs_(start|end|vodend|offset)_(unix|human)_(s|ms|us|ns)_(\d)$/;
/** A name that is meant as one of ours. Alibaba's own players send a bare `lhs_start=1`, which means nothing. */
const ATTEMPT = /^lhs_(start|end|vodend|offset)_/;
const FRACTION_DIGITS: Record<string, number> = { s: 0, ms: 3, us: 6, ns: 9 };
const HOUR = 3_600_000;
/** The last moment with a four-digit year. */
const MAX_TIME = 253_402_300_799_999;
/** A viewer's clock may be this far ahead of ours before a start counts as being in the future. */
const CLOCK_TOLERANCE = 2000;

function example(kind: Kind, now: number): string {
  const back = kind === 'start' ? 300 : 60;
  return `lhs_${kind}_unix_s_0=${kind === 'offset' ? 300 : Math.floor(now / 1000) - back}`;
}

function unixTime(value: string, digits: number): number | undefined {
  // Players that subtract a playback position from the clock send fractions.
  const [, whole, fraction = ''] = /^(\d{1,21})(?:\.(\d{1,20}))?$/.exec(value) ?? [];
  if (whole === undefined) return undefined;
  const ms = Number(BigInt(whole + fraction.padEnd(3, '0').slice(0, 3)) / 10n ** BigInt(digits));
  return ms <= MAX_TIME ? ms : undefined;
}

function humanTime(value: string, digits: number, zone: number): number | undefined {
  if (!/^\d+$/.test(value) || (value.length !== 14 && value.length !== 14 + digits)) return undefined;
  const text = value.replace(/^(....)(..)(..)(..)(..)(..).*/, '$1-$2-$3T$4:$5:$6');
  const ms = Date.parse(`${text}Z`);
  // Date.parse takes 30 February for a day in March.
  if (Number.isNaN(ms) || !new Date(ms).toISOString().startsWith(text)) return undefined;
  return ms + Number(value.slice(14, 17).padEnd(3, '0')) - zone * HOUR;
}

function readParameter(name: string, value: string, kind: Kind, now: number): Parameter {
  const [, , format, unit, zone] = NAME.exec(name) ?? [];
  if (unit === undefined) {
    const form = 'lhs_{start|end|vodend|offset}_{unix|human}_{s|ms|us|ns}_{0..9}';
    throw new ShiftQueryError(name.slice(0, 64), `is not of the form ${form}`, example(kind, now));
  }
  const digits = FRACTION_DIGITS[unit]!;
  if (format === 'unix') {
    const ms = unixTime(value, digits);
    if (ms !== undefined) return { name, ms };
    const expected = kind === 'offset' ? 'a length of time' : 'a UNIX time';
    throw new ShiftQueryError(name, `must be ${expected} in ${unit}, as digits`, example(kind, now));
  }
  if (kind === 'offset') throw new ShiftQueryError(name, 'is not allowed: an offset is not a date', example(kind, now));
  const ms = humanTime(value, digits, Number(zone));
  if (ms !== undefined) return { name, ms };
  const sample = new Date(now - 300_000 + Number(zone) * HOUR).toISOString().replace(/\D/g, '').slice(0, 14);
  const fraction = digits > 0 ? `, with ${digits} more digits or none` : '';
  throw new ShiftQueryError(name, `must be a real date as yyyyMMddHHmmss${fraction}`, `${name}=${sample}`);
}

function entriesOf(query: QueryInput): Iterable<[string, string | undefined]> {
  if (typeof query === 'string') return new URLSearchParams(query.slice(query.indexOf('?') + 1).split('#')[0]);
  if (query instanceof URL) return query.searchParams;
  return query instanceof URLSearchParams ? query : Object.entries(query);
}

/** Of two parameters of one kind the later counts, since players seek by appending to the URL. */
function readParameters(query: QueryInput, now: number): Partial<Record<Kind, Parameter>> {
  const found: Partial<Record<Kind, Parameter>> = {};
  for (const [name, value] of entriesOf(query)) {
    const kind = ATTEMPT.exec(name)?.[1] as Kind | undefined;
    if (kind && value !== undefined) found[kind] = readParameter(name, value, kind, now);
  }
  if (found.offset) found.start = { name: found.offset.name, ms: now - found.offset.ms };
  return found;
}

function checkOrder(start: Parameter | undefined, end: Parameter | undefined): void {
  if (!start || !end || end.ms > start.ms) return;
  const kind = end.name.split('_')[1];
  const valid = `lhs_${kind}_unix_s_0=${Math.max(0, Math.floor(start.ms / 1000)) + 60}`;
  throw new ShiftQueryError(end.name, `must be later than ${start.name}`, valid);
}

/**
 * Reads the `lhs_` parameters of a playback URL, or gives undefined if it has none.
 * An offset beats a start, and `vodend` beats `end`. Throws {@link ShiftQueryError}.
 */
export function parseShiftQuery(query: QueryInput, options: { now?: number } = {}): ShiftQuery | undefined {
  const { now = Date.now() } = options;
  const { start, vodend, end: liveEnd } = readParameters(query, now);
  const end = vodend ?? liveEnd;
  if (!start) {
    if (end) throw new ShiftQueryError(end.name, 'needs an lhs_start or lhs_offset beside it', example('start', now));
    return undefined;
  }
  if (start.ms > now + CLOCK_TOLERANCE) {
    const problem = `is in the future: the time here is ${new Date(now).toISOString()}`;
    throw new ShiftQueryError(start.name, problem, example('start', now));
  }
  checkOrder(start, end);
  return { mode: vodend ? 'vod' : 'live', start: start.ms, ...(end && { end: end.ms }) };
}

/** Reads the range of a timeline query. Either bound may be absent, or in the future. */
export function parseTimelineRange(query: QueryInput, options: { now?: number } = {}): { start: number; end: number } {
  const { start, vodend, end = vodend } = readParameters(query, options.now ?? Date.now());
  if (start?.ms !== end?.ms) checkOrder(start, end);
  return { start: start?.ms ?? 0, end: end?.ms ?? MAX_TIME };
}
