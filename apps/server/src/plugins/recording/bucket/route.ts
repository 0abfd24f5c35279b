import { Readable } from 'node:stream';
import { signPath } from '@eddycast/auth';
import { EddycastError, TICKS_PER_MS } from '@eddycast/media';
import type { StreamKey } from '@eddycast/storage';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { tokenTime } from '../../../core/playback/segment-tokens.js';
import type { ServerContext } from '../../../core/plugin.js';
import { writePlaylist } from './playlist.js';
import { CONTENT_TYPES, FILE_EXTENSIONS, sliceExtension, type Shelf } from './shelf.js';
import type { FileRow, MediaRow, SliceRow } from './tables.js';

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

/** RFC 9110 14.2: a header that is not one lawful range of bytes is ignored. */
function parseRange(header: string | undefined, size: number): { start: number; end: number } | undefined {
  const [, first = '', last = ''] = /^bytes=(\d{0,15})-(\d{0,15})$/i.exec(header ?? '') ?? [];
  if (first === '') return last === '' ? undefined : { start: Math.max(0, size - Number(last)), end: size };
  if (last !== '' && Number(last) < Number(first)) return undefined;
  return { start: Number(first), end: last === '' ? size : Math.min(size, Number(last) + 1) };
}

async function sendObject(
  { buckets }: ServerContext,
  reply: FastifyReply,
  name: string,
  key: string,
): Promise<unknown> {
  const bucket = buckets.open(name);
  const size = (await bucket.stat(key))?.size;
  if (size === undefined) throw missing();
  const range = parseRange(reply.request.headers.range, size);
  const { start, end } = range ?? { start: 0, end: size };
  reply.header('accept-ranges', 'bytes');
  if (range && start >= end) return reply.code(416).header('content-range', `bytes */${size}`).send();
  if (range) reply.code(206).header('content-range', `bytes ${start}-${end - 1}/${size}`);
  reply.header('content-length', end - start);
  return reply.send(
    reply.request.method === 'HEAD' ? undefined : Readable.from(bucket.read(key, range), { objectMode: false }),
  );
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
    reply.type(CONTENT_TYPES[extension]).header('access-control-allow-origin', '*');
    if (extension !== 'm3u8') return sendObject(server, reply, row.bucket, key);
    return reply.header('cache-control', 'no-cache').send(signedPlaylist(server, await catalog.slicesOf(id)));
  }
  http.route({ method: ['GET', 'HEAD'], url: '/:app/:name/recordings/:file', handler });
}
