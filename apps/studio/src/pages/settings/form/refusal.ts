import { ApiError } from '@eddycast/openapi';
import { messageOf } from '../../../ui/index.js';
import { entriesOf, isShown, type Draft, type Fields } from './fields.js';

/** Why a form was not saved. `path` is the field at fault, such as `RecordFormat.2.Format`. */
export interface Refusal {
  path?: string;
  message: string;
}

/** The path and label of each field on show. Lists count from 1, as the API's do. */
function labelsOf(fields: Fields, draft: Draft, prefix = ''): [string, string][] {
  return entriesOf(fields).flatMap(([name, field]): [string, string][] => {
    if (!isShown(field, draft)) return [];
    const [path, entry] = [prefix + name, draft[name]];
    const own: [string, string] = [path, field.label];
    if (field.type === 'group' && entry) return [own, ...labelsOf(field.fields, entry as Draft, `${path}.`)];
    if (field.type !== 'list') return [own];
    return [own, ...(entry as Draft[]).flatMap((item, i) => labelsOf(field.fields, item, `${path}.${i + 1}.`))];
  });
}

const NAME = /\w+(?:\.\w+)*/g;
/** `EndTime` or `ip_list`: what could not be a plain word of the message. */
const COMPOUND = /[a-z][A-Z]|_/;

/**
 * The API names the parameter at fault at the start of its message, after the name of a domain function if there is
 * one, or else in its code. This finds that parameter's field, and puts the form's labels in place of the API's names.
 */
export function explain(error: unknown, fields: Fields, draft: Draft): Refusal {
  if (!(error instanceof ApiError)) return { message: messageOf(error) };
  const labels = new Map(labelsOf(fields, draft));
  const said = error.message.replace(/^(\w+:|The \w+ argument) /, '');
  const [first = '', ...others] = said.match(NAME) ?? [];
  const suspects = [
    first,
    first.split('.')[0],
    /^Invalid(\w+)\./.exec(error.code)?.[1],
    ...others.filter((name) => COMPOUND.test(name)),
  ];
  const message = said.replace(NAME, (name, at: number) =>
    labels.has(name) && (at === 0 || COMPOUND.test(name)) ? `“${labels.get(name)}”` : name,
  );
  return { path: suspects.find((name) => name && labels.has(name)), message };
}
