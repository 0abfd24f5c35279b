import { actions, ApiError, formatTime, type ActionResult } from '@eddycast/openapi';
import type { StreamKey } from '@eddycast/storage';
import type { SelectQueryBuilder } from 'kysely';
import { fromScope, pageFields } from '../../../core/api-helpers.js';
import { streamOf } from '../commands.js';
import { findRule } from '../destination.js';
import type { Db } from '../tables.js';
import { cutPlaylist } from './cut.js';
import { toSeconds } from './extent.js';
import { recordUrl } from './route.js';
import { KIND, RETENTION_DAYS, type BucketTarget } from './rule.js';
import type { Shelf } from './shelf.js';
import type { BucketTables, FileRow } from './tables.js';

type Index = ActionResult<typeof actions.DescribeLiveStreamRecordIndexFile>['RecordIndexInfo'];
type FileQuery = SelectQueryBuilder<BucketTables, 'recording_files', object>;

const describeSpan = (
  row: Pick<FileRow, 'wall_start' | 'wall_end' | 'duration'>,
): Pick<Index, 'StartTime' | 'EndTime' | 'Duration'> => ({
  StartTime: formatTime(row.wall_start),
  EndTime: formatTime(row.wall_end),
  Duration: toSeconds(row.duration),
});

/** The actions that cut, describe, list and delete recorded files. */
export function serveFiles(shelf: Shelf): void {
  const { server, db, catalog } = shelf;
  const { api, logger } = server;
  const filesOf = (stream: StreamKey): FileQuery => db.read.selectFrom('recording_files').where((eb) => eb.and(stream));
  const find = (stream: StreamKey, id: string): Promise<FileRow | undefined> =>
    filesOf(stream).selectAll().where('id', '=', id).executeTakeFirst();
  const describe = (file: FileRow): Index => ({
    ...fromScope(file),
    RecordId: file.id,
    RecordUrl: recordUrl(server, file),
    OssEndpoint: file.endpoint,
    OssBucket: file.bucket,
    OssObject: file.key,
    ...describeSpan(file),
    CreateTime: formatTime(file.created_at),
    Width: file.width,
    Height: file.height,
    Format: file.format,
  });

  api.register(actions.CreateLiveStreamRecordIndexFiles, async (params) => {
    const stream = streamOf(server, params);
    const indexDays = findRule(server, stream)?.plan.target.indexDays ?? RETENTION_DAYS.index;
    return { RecordInfo: describe(await cutPlaylist(shelf, stream, params, indexDays)) };
  });

  api.register(actions.DescribeLiveStreamRecordIndexFile, async (params) => {
    const file = await find(streamOf(server, params), params.RecordId);
    if (!file) throw new ApiError('InvalidRecordId.NotFound', 'The stream has no file with that RecordId.');
    return { RecordIndexInfo: describe(file) };
  });

  api.register(actions.DescribeLiveStreamRecordIndexFiles, async ({ Order, PageNum, PageSize, ...params }) => {
    const files = filesOf(streamOf(server, params))
      .where('wall_end', '>', params.StartTime)
      .where('wall_start', '<', params.EndTime);
    const { total } = await files.select(({ fn }) => fn.countAll().as('total')).executeTakeFirstOrThrow();
    const ordered = files.selectAll().orderBy('wall_start', Order).orderBy('created_at', Order).orderBy('id', Order);
    const page = await ordered
      .limit(PageSize)
      .offset((PageNum - 1) * PageSize)
      .execute();
    const RecordIndexInfo = page.map(describe);
    return { RecordIndexInfoList: { RecordIndexInfo }, Order, ...pageFields(Number(total), PageNum, PageSize) };
  });

  api.register(actions.DeleteLiveStreamRecordIndexFiles, async (params) => {
    const stream = streamOf(server, params);
    const RecordDeleteInfo = [];
    for (const RecordId of new Set(params.RecordId)) {
      const file = await find(stream, RecordId);
      if (file) await catalog.release(file.id, params.RemoveFile);
      RecordDeleteInfo.push({ RecordId, Message: file ? 'OK' : 'The stream has no file with that RecordId.' });
    }
    await catalog.emptyTrash().catch((err) => logger.warn({ err }, 'Recordings will be deleted when that is possible'));
    return { Code: 'OK', Message: 'OK', RecordDeleteInfoList: { RecordDeleteInfo } };
  });
}

/** The action that lists recordings as wholes. */
export function serveContent({ server }: Shelf, { read }: Db): void {
  server.api.register(actions.DescribeLiveStreamRecordContent, async (params) => {
    const stream = streamOf(server, params);
    const rows = await read
      .selectFrom('recordings')
      .selectAll()
      .where((eb) => eb.and(stream))
      .where('wall_end', '>', params.StartTime)
      .where('wall_start', '<', params.EndTime)
      .orderBy('wall_start')
      .execute();
    const RecordContentInfo = rows.flatMap((row) => {
      const { kind, endpoint, store, templates } = JSON.parse(row.target) as BucketTarget;
      if (kind !== KIND) return [];
      const OssObjectPrefix = Object.values(templates)[0]?.file ?? '';
      return { OssEndpoint: endpoint, OssBucket: store, OssObjectPrefix, ...describeSpan(row) };
    });
    return { RecordContentInfoList: { RecordContentInfo } };
  });
}
