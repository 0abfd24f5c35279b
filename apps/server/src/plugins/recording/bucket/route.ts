import { signPath } from '@eddycast/auth';
import { EddycastError, TICKS_PER_MS } from '@eddycast/media';
import type { StreamKey } from '@eddycast/storage';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { ComposedFile } from '../../../core/compose/index.js';
import { tokenTime } from '../../../core/playback/segment-tokens.js';
import type { ServerContext } from '../../../core/plugin.js';
import { sendFile } from '../../../core/download/send-file.js';
import { writePlaylist } from './playlist.js';
import { CONTENT_TYPES, FILE_EXTENSIONS, sliceExtension, type Shelf } from './shelf.js';
import { openTables, type FileRow, type MediaRow, type SliceRow } from './tables.js';

type Request = FastifyRequest<{ Params: Record<'app' | 'name' | 'file', string> }>;

const HEADER_SUFFIX = 'init.mp4';

const missing = (): EddycastError => new EddycastError('NOT_FOUND', 'There is no such recording');
const folderOf = ({ app, name }: Omit<StreamKey, 'domain'>): string => `/${app}/${name}/recordings/`;

/** A file's name, with a token for the moment it is needed if its domain has any access control. */
function signed({ domains, playback }: ServerContext, stream: StreamKey, file: string, neededAt: number): string {
  const domain = domains.find(stream.domain);
  const key = domain && playback.tokens.keyFor(domain);
  return key ? `${file}?auth_key=${signPath(folderOf(stream) + file, { key, timestamp: tokenTime(neededAt) })}` : file;
}

/** A URL that plays a file from now on, for as long as the domain's signed URLs hold. */
export function recordUrl(server: ServerContext, file: FileRow): string {
  // A player reads an MP4 in ranges as it goes, so the token has to outlast the viewing.
  const neededAt = server.clock.now() + file.duration / TICKS_PER_MS;
  return (
    server.addresses.url + folderOf(file) + signed(server, file, `${file.id}.${FILE_EXTENSIONS[file.format]}`, neededAt)
  );
}

/** The listed file that a path from {@link recordUrl} stands for. */
export async function findRecorded({ database }: ServerContext, path: string): Promise<FileRow | undefined> {
  const [, app, name, id] = /^\/([^/]+)\/([^/]+)\/recordings\/([\da-f-]{36})\.\w+$/.exec(path) ?? [];
  if (!id) return undefined;
  const { read } = await openTables(database);
  return read
    .selectFrom('recording_files')
    .selectAll()
    .where((eb) => eb.and({ id, app, name }))
    .executeTakeFirst();
}

function signedPlaylist(server: ServerContext, slices: SliceRow[]): Uint8Array {
  const now = server.clock.now();
  const end = now + slices.reduce((sum, { duration }) => sum + duration, 0) / TICKS_PER_MS;
  const headers = new Map<string | null, string | undefined>([[null, undefined]]);
  return writePlaylist(slices, (slice, offset) => {
    const { id, format, init_id: init } = slice;
    if (!headers.has(init)) headers.set(init, signed(server, slice, `${id}.${HEADER_SUFFIX}`, end));
    const media = signed(server, slice, `${id}.${sliceExtension(format)}`, now + offset / TICKS_PER_MS);
    return { media, init: headers.get(init) };
  });
}

async function sendObject(
  server: ServerContext,
  reply: FastifyReply,
  row: MediaRow,
  key: string,
  contentType: string,
): Promise<unknown> {
  const bucket = server.buckets.open(row.bucket);
  const size = (await bucket.stat(key))?.size;
  if (size === undefined) throw missing();
  const bytes: ComposedFile['bytes'] = (range) => bucket.read(key, range);
  return sendFile(reply.request, reply, {
    file: { size, contentType, bytes },
    etag: `"${row.id}-${size}"`,
    headers: { 'access-control-expose-headers': 'accept-ranges, content-range, etag' },
    onError: (err) => server.logger.warn({ err, bucket: row.bucket, key }, 'A download of a recording was cut short'),
  });
}

/** Serves listed files and their slices by id, so that nothing else in a bucket can be reached. */
export function serveRecordings({ server, db, catalog }: Shelf): void {
  const { http, playback, access, domains } = server;

  async function handler(request: Request, reply: FastifyReply): Promise<unknown> {
    const { app, name, file } = request.params;
    const viewer = playback.describe(request, 'segment', { app, name, path: folderOf(request.params) + file });
    const [, id = '', suffix = ''] = /^([\da-f-]{36})\.(.+)$/.exec(file) ?? [];
    const ofSlice = ['ts', 'm4s', HEADER_SUFFIX].includes(suffix);
    const row: (MediaRow & Partial<SliceRow>) | undefined = await db.read
      .selectFrom(ofSlice ? 'recording_slices' : 'recording_files')
      .selectAll()
      .where((eb) => eb.and({ id, app, name }))
      .executeTakeFirst();
    const domain = row && domains.find(row.domain);
    if (!row || !domain) throw missing();
    // The recording's own domain guards it, by whatever host it is asked for.
    const guarded = { ...viewer, domain, stream: { domain: row.domain, app, name } };
    playback.tokens.check(guarded);
    await access.check(guarded);

    const extension = ofSlice ? sliceExtension(row.format) : FILE_EXTENSIONS[row.format];
    const key = suffix === HEADER_SUFFIX ? row.init_key : suffix === extension && row.key;
    if (!key) throw missing();
    const type = CONTENT_TYPES[extension];
    reply.header('access-control-allow-origin', '*');
    if (extension !== 'm3u8') return sendObject(server, reply, row, key, type);
    const playlist = signedPlaylist(server, await catalog.slicesOf(id));
    return reply.type(type).header('cache-control', 'no-cache').send(playlist);
  }
  http.route({ method: ['GET', 'HEAD'], url: '/:app/:name/recordings/:file', handler });
}
