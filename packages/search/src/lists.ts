import { SearchError, shown, type Span } from './error.js';
import { findField } from './field-names.js';
import type { MediaKind } from './fields.js';
import { LIMITS } from './limits.js';

/** One field of an order. */
export interface SortKey {
  readonly field: 'CreationTime' | 'ModificationTime';
  readonly descending: boolean;
}

/** The items between commas, with no space around them. */
function items(parameter: 'Fields' | 'SortBy', list: string): (Span & { text: string })[] {
  if (list.length > LIMITS.length) throw new SearchError(parameter, `it may have ${LIMITS.length} characters at most`);
  return [...list.matchAll(/[^,，、\s][^,，、]*/g)].map(({ 0: item, index }) => {
    const text = item.trimEnd();
    return { text, position: index, length: text.length };
  });
}

/** Reads `Title,CoverURL` as the names that the field tables have. Throws `SearchError`. */
export function parseFields(list: string, kind: MediaKind = 'video'): string[] {
  return [...new Set(items('Fields', list).map((item) => findField(kind, 'Fields', item.text, item).name))];
}

/** Reads `CreationTime:Desc,ModificationTime:Asc`. The default order is descending. Throws `SearchError`. */
export function parseSortBy(list: string, kind: MediaKind = 'video'): SortKey[] {
  const keys = new Map<string, SortKey>();
  for (const { text, position } of items('SortBy', list)) {
    const [name] = text.split(/[:：\s]/, 1) as [string];
    const field = findField(kind, 'SortBy', name, { position, length: name.length }).name as SortKey['field'];
    const order = text.slice(name.length).replace(/^\s*[:：]?\s*/, '');
    if (!/^(asc|desc|)$/i.test(order.normalize('NFKC'))) {
      const span = { position: position + text.length - order.length, length: order.length };
      throw new SearchError('SortBy', `expected Asc or Desc, but found ${shown(order)}`, span);
    }
    if (!keys.has(field)) keys.set(field, { field, descending: !/^asc/i.test(order.normalize('NFKC')) });
  }
  return [...keys.values()];
}
