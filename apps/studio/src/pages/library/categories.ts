import type { Client } from '@eddycast/openapi';
import { useClient, useLoad, type Loading } from '../../api/index.js';
import type { Option } from '../../ui/index.js';

export interface Category {
  id: number;
  /** Such as `Sport / Sailing`. */
  path: string;
  /** Its own id, and those of all the categories below it. */
  family: number[];
}

/** A category has 100 children at most, so one page holds them. */
async function categoriesUnder(client: Client, CateId: number, prefix: string): Promise<Category[]> {
  const { SubCategories } = await client.call('GetCategories', { CateId, PageSize: 100 });
  const found: Category[] = [];
  const children = SubCategories.Category.toSorted((a, b) => a.CateName.localeCompare(b.CateName));
  for (const { CateId: id, CateName, SubTotal } of children) {
    const path = prefix + CateName;
    const below = SubTotal > 0 ? await categoriesUnder(client, id, `${path} / `) : [];
    found.push({ id, path, family: [id, ...below.map((each) => each.id)] }, ...below);
  }
  return found;
}

/** The whole tree, as a list in which each category is followed by those below it. */
export function useCategories(): Loading<Category[]> {
  const client = useClient();
  return useLoad(() => categoriesUnder(client, -1, ''), [client]);
}

export const categoryOptions = (categories: readonly Category[] = []): Option<string>[] =>
  categories.map(({ id, path }) => ({ value: String(id), label: path }));
