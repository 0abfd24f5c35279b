// Turns an action's parameters into what a form holds, and back. Checking them is left to the server.
import { toLocalInput } from '../../../ui/index.js';
import { entriesOf, isShown, type Draft, type Fields, type FieldSpec } from './fields.js';

function toEntry(field: FieldSpec, value: unknown): unknown {
  const text = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  switch (field.type) {
    case 'toggle':
      return value === true || text === 'true' || text === field.words?.[0];
    case 'group':
      return value || field.blank === undefined ? toDraft(field.fields, value ?? undefined) : undefined;
    case 'list':
      return ((value ?? []) as object[]).map((item) => toDraft(field.fields, item));
    case 'lines':
      return text.replaceAll(field.separator, '\n');
    case 'time':
      return text && toLocalInput(Date.parse(text));
    default:
      return text;
  }
}

/** Without `params`, it is the draft of a new rule. Parameters that have no field are carried along, so an edit keeps them. */
export function toDraft(fields: Fields, params?: object): Draft {
  const entries = entriesOf(fields).map(([name, field]) => [
    name,
    toEntry(field, params ? (params as Draft)[name] : field.initial),
  ]);
  return { ...params, ...(Object.fromEntries(entries) as Draft) };
}

function toValue(field: FieldSpec, entry: unknown): unknown {
  if (field.type === 'toggle') return field.words?.[entry ? 0 : 1] ?? entry;
  if (field.type === 'group') return entry && toParams(field.fields, entry as Draft);
  if (field.type === 'list') {
    const items = (entry as Draft[]).map((item) => toParams(field.fields, item));
    return items.length > 0 ? items : undefined;
  }
  const text = (entry as string).trim();
  if (!text) return undefined;
  switch (field.type) {
    case 'number':
      return Number.isFinite(Number(text)) ? Number(text) : text;
    case 'lines':
      return text.split(/\s*\n\s*/).join(field.separator);
    case 'time':
      return new Date(text).toISOString();
    case 'choice':
      return typeof field.choices === 'function'
        ? text
        : (field.choices.find(([value]) => String(value) === text)?.[0] ?? text);
    default:
      return text;
  }
}

export function toParams(fields: Fields, draft: Draft): Draft {
  const values = entriesOf(fields).map(([name, field]) => [
    name,
    isShown(field, draft) ? toValue(field, draft[name]) : undefined,
  ]);
  return { ...draft, ...(Object.fromEntries(values) as Draft) };
}

/** The first field on show that had a value and has none now. */
export function findEmptied(fields: Fields, before: Draft, after: Draft): string | undefined {
  const [old, now] = [toParams(fields, before), toParams(fields, after)];
  return entriesOf(fields).find(
    ([name, field]) => isShown(field, after) && old[name] !== undefined && now[name] === undefined,
  )?.[0];
}
