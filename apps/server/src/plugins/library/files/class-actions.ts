import { actions, ApiError } from '@eddycast/openapi';
import type { Bucket } from '@eddycast/storage';
import type { ServerContext } from '../../../core/plugin.js';
import { codeOf } from '../../recording/job.js';
import type { Asset } from '../asset.js';
import type { FileLibrary } from './asset-files.js';
import type { ChoreTables } from './chores.js';
import { bucketOf, folderOf } from './names.js';
import { classOf } from './storage-classes.js';

/** It is stored. `from` and `to` are values of `StorageClass`. */
interface Move {
  readonly id: string;
  readonly from: string;
  readonly to: string;
}

const isChanging = ({ storageClass }: Asset): boolean => storageClass.endsWith('Changing');

function obstacle(asset: Asset): string | undefined {
  if (isChanging(asset)) return 'Its storage class is being changed.';
  if (asset.source?.borrowed) return 'Its file was registered where it lay, and the library leaves it alone.';
  const probing = asset.status === 'UploadSucc' && !asset.failure;
  const busy = !asset.source || probing || asset.status === 'Transcoding' || asset.preprocessStatus === 'Preprocessing';
  return busy ? 'Its files are still being made.' : undefined;
}

async function applyClass(bucket: Bucket, id: string, label: string, signal: AbortSignal): Promise<void> {
  let archived: Error | undefined;
  for (const key of await bucket.list(folderOf(id))) {
    await bucket.setStorageClass(key, classOf(label, id, key), { signal }).catch((error: Error) => {
      // A restore takes hours, so all of them are asked for in one round.
      if (codeOf(error) === 'OBJECT_ARCHIVED') archived = error;
      else if (codeOf(error) !== 'OBJECT_NOT_FOUND') throw error;
    });
  }
  if (archived) throw archived;
}

/** The action that moves assets' objects between the store's classes. */
export function serveStorageClasses({ api, buckets, logger }: ServerContext, { catalog, files }: FileLibrary): void {
  const moves = files.chores.define('storage-class', async ({ id, from, to }: Move, stop) => {
    const asset = await catalog.get(id);
    if (!asset || !isChanging(asset)) return;
    const bucket = buckets.open(bucketOf(asset.storageLocation));
    const reach = async (label: string): Promise<void> => {
      await files.folders.write(id, stop, (signal) => applyClass(bucket, id, label, signal));
      await catalog.update(id, () => ({ storageClass: label }));
    };
    await reach(to).catch((err) => {
      if (codeOf(err) !== 'UNSUPPORTED_STORAGE_CLASS') throw err;
      logger.error({ err, id, to }, 'An asset keeps its storage class, since the store refused the new one');
      return reach(from);
    });
  });

  api.register(actions.UpdateMediaStorageClass, async ({ MediaIds, StorageClass, Scope }) => {
    const prefix = Scope === 'SourceFile' ? 'Source' : '';
    const to = StorageClass === 'Standard' ? StorageClass : prefix + StorageClass;
    const ids = new Set(MediaIds);
    const ignored: string[] = [];
    const forbidden: { MediaId: string; Reason: string }[] = [];
    for (const id of ids) {
      let from = '';
      const begin = (asset: Asset): Partial<Asset> => {
        const reason = obstacle(asset);
        if (reason) throw new ApiError('Forbidden', reason);
        from = asset.storageClass;
        return { storageClass: `${prefix}Changing` };
      };
      try {
        if (!(await catalog.update<ChoreTables>(id, begin, (trx) => moves.note({ id, from, to })(trx))))
          ignored.push(id);
      } catch (error) {
        if (!(error instanceof ApiError)) throw error;
        forbidden.push({ MediaId: id, Reason: error.message });
      }
      moves.start();
    }
    return {
      Status: ignored.length + forbidden.length < ids.size ? 'Success' : 'Failed',
      IgnoredList: { MediaId: ignored },
      ForbiddenList: { MediaForbiddenReasonDTO: forbidden },
    };
  });
}
