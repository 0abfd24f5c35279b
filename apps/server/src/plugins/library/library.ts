import type { Alongside } from '../../core/outbox/store.js';
import type { Asset, AssetChange, AssetDraft, StoredFile, TranscodeMode } from './asset.js';

/** The assets' rows. A change is searchable as soon as its call resolves. */
export interface Catalog {
  /** Throws `InvalidCateId.NotFound`. If the draft has the id of an asset, that asset is the result, unchanged. */
  add<Tables>(draft: AssetDraft, alongside?: Alongside<Tables>): Promise<Asset>;
  get(id: string): Promise<Asset | undefined>;
  /** Reads and writes in one transaction, with `alongside`. `change` may throw. Undefined if there is no such asset. */
  update<Tables>(
    id: string,
    change: (asset: Asset) => AssetChange,
    alongside?: Alongside<Tables>,
  ): Promise<Asset | undefined>;
  /** Gives the asset as it was. Undefined, and `alongside` is not run, if there was none. */
  remove<Tables>(id: string, alongside?: (asset: Asset) => Alongside<Tables>): Promise<Asset | undefined>;
}

/** The assets' objects. */
export interface Files {
  /** A signed URL. For a playlist, its segments can be fetched too. */
  url(asset: Asset, file: StoredFile, options?: { seconds?: number }): string;
  /** Moves a local file into the asset's own folder as `name`, which may have slashes. It replaces what is there. */
  store(asset: Asset, name: string, path: string, signal: AbortSignal): Promise<StoredFile>;
  /**
   * Runs a job on a local copy of the asset's source, which it must not change. The path is always that of a single
   * file and never of a playlist: a recording is joined first.
   */
  withSource<T>(asset: Asset, signal: AbortSignal, job: (path: string) => Promise<T>): Promise<T>;
  /** Removes the asset from the catalog, and its objects surely afterwards. False if there was no such asset. */
  discard(id: string): Promise<boolean>;
}

/** What happens to a source once it is stored. */
export interface Processing {
  /** The group that an id names, or the default one. Throws `InvalidTemplateGroupId.NotFound`. */
  group(id: string | undefined): { id: string; mode: TranscodeMode };
  /**
   * Applies a change that gives the asset its source, and in the same transaction queues the durable job that probes
   * it, takes pictures, transcodes it and moves `status` on. It takes every kind of asset.
   */
  accept(id: string, change: (asset: Asset) => AssetChange): Promise<Asset | undefined>;
  /** Stops and forgets an asset's jobs, and resolves when none of them writes any more. */
  cancel(id: string): Promise<void>;
}

/** The three parts of the library. */
export interface Library {
  readonly catalog: Catalog;
  readonly files: Files;
  readonly processing: Processing;
}
