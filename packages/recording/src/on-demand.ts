import { EddycastError } from '@eddycast/media';
import type { RecordingPlan } from './plan.js';

const CYCLES = { min: 5, max: 21_600 };
const YES = new Set(['1', 'true', 'yes', 'on']);

const invalid = (problem: string): EddycastError =>
  new EddycastError('INVALID_ANSWER', `The on-demand answer is not valid: ${problem}`);

/** An object's fields by their names in lower case: `M3U8`, `Mp4` and `mp4` all occur. */
function fieldsOf(value: unknown, name: string): Map<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) throw invalid(`${name} is not an object`);
  return new Map(Object.entries(value).map(([key, field]) => [key.toLowerCase(), field]));
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.trim());
  } catch {
    throw invalid('it is not JSON');
  }
}

function keepFormats<Target>(plan: RecordingPlan<Target>, wanted: string[]): RecordingPlan<Target> | undefined {
  const formats = plan.formats.filter(({ format }) => wanted.some((name) => name.trim().toLowerCase() === format));
  return formats.length > 0 ? { ...plan, formats } : undefined;
}

/**
 * The plan as an app server's answer to the on-demand callback changes it, or undefined if nothing is to be recorded.
 * `Interval` replaces cycles, and `Format` keeps only those of the plan's formats that it names.
 * @throws `INVALID_ANSWER`
 */
export function planFromAnswer<Target>(plan: RecordingPlan<Target>, body: string): RecordingPlan<Target> | undefined {
  const answer = fieldsOf(parseJson(body), 'it');
  const needed = answer.get('needrecord');
  if (typeof needed !== 'boolean') throw invalid('NeedRecord must be true or false');
  if (!needed) return undefined;

  const intervals = fieldsOf(answer.get('interval') ?? {}, 'Interval');
  const formats = plan.formats.map((format) => {
    // A Go or Java server writes 0 or null for a field that it did not set.
    const cycle = Number(intervals.get(format.format) || format.cycle);
    if (cycle >= CYCLES.min && cycle <= CYCLES.max) return { ...format, cycle };
    throw invalid(`the Interval of ${format.format} must be from ${CYCLES.min} to ${CYCLES.max} seconds`);
  });
  const wanted = answer.get('format') ?? formats.map(({ format }) => format);
  if (!Array.isArray(wanted)) throw invalid('Format must be a list');
  return keepFormats({ ...plan, formats }, wanted.map(String));
}

/** The plan as an ingest URL's `record` argument asks for it: `1` for all of its formats, or some, as `mp4,flv`. */
export function planFromArguments<Target>(
  plan: RecordingPlan<Target>,
  args: URLSearchParams,
): RecordingPlan<Target> | undefined {
  const value = args.get('record') ?? '';
  return YES.has(value.toLowerCase()) ? plan : keepFormats(plan, value.split(','));
}
