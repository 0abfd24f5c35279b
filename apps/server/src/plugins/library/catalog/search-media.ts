import { EddycastError } from '@eddycast/media';
import { actions, ApiError, formatTime, type ActionParams, type ActionResult } from '@eddycast/openapi';
import { parseFields, parseMatch, parseSortBy, search, SearchError, type Match } from '@eddycast/search';
import type { Kysely } from 'kysely';
import type { ServerContext } from '../../../core/plugin.js';
import type { Files } from '../library.js';
import { findCategories } from './categories.js';
import { describeAttached, describeImage, describePlayable, toSubjects, type Subject } from './describe.js';
import { readAssets } from './store.js';
import { forSearch, type CatalogDatabase, type Tables } from './tables.js';

type SearchMedia = typeof actions.SearchMedia;
type Row = ActionResult<SearchMedia>['MediaList'][number];

const KINDS = {
  video: { key: 'Video', idField: 'VideoId', describe: describePlayable },
  audio: { key: 'Audio', idField: 'AudioId', describe: describePlayable },
  image: { key: 'Image', idField: 'ImageId', describe: describeImage },
  attached: { key: 'AttachedMedia', idField: 'MediaId', describe: describeAttached },
} as const;

function toRow(subject: Subject, fields: readonly string[]): Row {
  const { id, kind, createdAt } = subject.asset;
  const { key, idField, describe } = KINDS[kind];
  const wanted = Object.entries(describe(subject)).filter(([name]) => fields.includes(name));
  const details = { [idField]: id, ...Object.fromEntries(wanted) };
  return { MediaId: id, MediaType: kind, CreationTime: formatTime(createdAt), [key]: details };
}

/** The index goes on listing an asset under a category that was deleted. */
async function withoutDeletedCategories(db: Kysely<Tables>, match: Match): Promise<Match> {
  if ('operands' in match) {
    return { ...match, operands: await Promise.all(match.operands.map((each) => withoutDeletedCategories(db, each))) };
  }
  if (match.type !== 'exact' || match.property !== 'categories') return match;
  const found = await findCategories(db, match.values.map(Number));
  return { ...match, values: match.values.filter((id) => found.has(Number(id))) };
}

async function searchMedia(
  db: CatalogDatabase,
  files: Files,
  params: ActionParams<SearchMedia>,
): Promise<ActionResult<SearchMedia>> {
  const { SearchType: kind, PageNo: pageNo, PageSize: pageSize, ScrollToken: scrollToken } = params;
  const match = await withoutDeletedCategories(db.read, parseMatch(params.Match ?? '', kind));
  const fields = ['CreationTime', 'ModificationTime', ...parseFields(params.Fields ?? '', kind)];
  const request = { kind, match, sortBy: parseSortBy(params.SortBy ?? '', kind), pageNo, pageSize, scrollToken };
  // In one snapshot, the assets that are shown are as they were when they matched.
  const snapshot = db.search.transaction().setIsolationLevel('repeatable read');
  return snapshot.execute(async (trx) => {
    const found = await search(forSearch(trx, db.dialect), request);
    const subjects = await toSubjects(trx, files, await readAssets(trx, found.ids));
    const MediaList = subjects.map((subject) => toRow(subject, fields));
    return { Total: found.total, ScrollToken: found.scrollToken, MediaList };
  });
}

function toRefusal(error: unknown): unknown {
  if (error instanceof SearchError) {
    const { parameter, message } = error;
    return new ApiError(parameter === 'Match' ? 'ErrorMatchSyntax' : 'InvalidParameter', message, { parameter });
  }
  if (!(error instanceof EddycastError)) return error;
  if (error.code === 'SEARCH_BUSY') return new ApiError('ServiceUnavailable', `${error.message}.`);
  if (error.code !== 'SEARCH_TIMEOUT') return error;
  return new ApiError('SearchTimeout', `${error.message}. Narrow it down, or use terms of 3 characters or more.`);
}

export function serveSearch({ api }: ServerContext, db: CatalogDatabase, files: Files): void {
  api.register(actions.SearchMedia, (params) =>
    searchMedia(db, files, params).catch((error: unknown) => {
      throw toRefusal(error);
    }),
  );
}
