import { ApiError } from '@eddycast/openapi';
import type { Asset, AssetChange, AssetKind } from '../asset.js';
import type { Library } from '../library.js';
import { requireCategories } from './categories.js';
import { toSubjects, type Subject } from './describe.js';
import { readAssets } from './store.js';
import type { CatalogDatabase } from './tables.js';

/** The parameters that change an asset. What is absent stays. */
export interface Edit {
  readonly id: string;
  readonly Title?: string;
  readonly Description?: string;
  readonly Tags?: string[];
  readonly CateId?: number;
  readonly CateIds?: number[];
  readonly CoverURL?: string;
  readonly DownloadSwitch?: 'on' | 'off';
}

function toChange({ Title, Description, Tags, CateId, CateIds, CoverURL, DownloadSwitch }: Edit): AssetChange {
  const categories = CateIds ?? (CateId === undefined ? undefined : [CateId]);
  return {
    title: Title,
    description: Description?.trim() === '' ? '' : Description,
    tags: Tags,
    categories: categories && [...new Set(categories)].filter((id) => id > 0),
    downloadable: DownloadSwitch && DownloadSwitch === 'on',
    ...(CoverURL && { coverUrl: CoverURL }),
  };
}

export function noSuchAsset(noun: 'Video' | 'Image', id: string): ApiError {
  return new ApiError(`Invalid${noun}.NotFound`, `There is no ${noun.toLowerCase()} ${id}.`);
}

/** The assets of some kinds. Those of another kind count as missing, so that `DeleteImage` deletes no video. */
export class Assets {
  readonly #db: CatalogDatabase;
  readonly #library: Library;
  readonly #kinds: readonly AssetKind[];

  constructor(db: CatalogDatabase, library: Library, ...kinds: AssetKind[]) {
    this.#db = db;
    this.#library = library;
    this.#kinds = kinds;
  }

  async find(ids: readonly string[]): Promise<{ found: Asset[]; missing: string[] }> {
    const unique = [...new Set(ids)];
    const found = (await readAssets(this.#db.read, unique)).filter(({ kind }) => this.#kinds.includes(kind));
    return { found, missing: unique.filter((id) => !found.some((asset) => asset.id === id)) };
  }

  async subjects(ids: readonly string[], seconds?: number): Promise<{ subjects: Subject[]; missing: string[] }> {
    const { found, missing } = await this.find(ids);
    return { subjects: await toSubjects(this.#db.read, this.#library.files, found, seconds), missing };
  }

  /** Gives the ids that name nothing. A category that does not exist refuses all the edits. */
  async edit(edits: readonly Edit[]): Promise<string[]> {
    const { missing } = await this.find(edits.map(({ id }) => id));
    const changes = edits.filter(({ id }) => !missing.includes(id)).map((edit) => [edit.id, toChange(edit)] as const);
    const categories = changes.flatMap(([, change]) => change.categories ?? []);
    await requireCategories(this.#db.read, categories);
    for (const [id, change] of changes) if (!(await this.#library.catalog.update(id, () => change))) missing.push(id);
    return missing;
  }

  /** Gives the ids that name nothing. */
  async delete(ids: readonly string[]): Promise<string[]> {
    const { found, missing } = await this.find(ids);
    for (const { id } of found) {
      await this.#library.processing.cancel(id);
      if (!(await this.#library.files.discard(id))) missing.push(id);
    }
    return missing;
  }
}
