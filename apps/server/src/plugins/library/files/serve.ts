import { crc32 } from 'node:zlib';
import { EddycastError } from '@eddycast/media';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { AccessDenied } from '../../../core/access.js';
import { sendFile } from '../../../core/download/send-file.js';
import { rawQuery } from '../../../core/http.js';
import type { ServerContext } from '../../../core/plugin.js';
import { codeOf } from '../../recording/job.js';
import type { Asset } from '../asset.js';
import type { FileLibrary } from './asset-files.js';
import { noSuchAsset } from './folders.js';
import { ROOT, type Grant } from './links.js';
import { contentTypeOf, findPlace, isPicture, isPlaylist, nameOf } from './names.js';
import { StoredPlaylist } from './playlists.js';

export type ObjectRequest = FastifyRequest<{ Params: { id: string; '*': string } }>;

export const OBJECT_ROUTE = `${ROOT}/:id/*`;

const HEADERS = {
  'access-control-allow-origin': '*',
  'access-control-expose-headers': 'accept-ranges, content-disposition, content-range, etag',
  'x-content-type-options': 'nosniff',
  // A cache must ask each time, since an asset can be blocked or deleted. The ETag spares it the bytes.
  'cache-control': 'no-cache',
};

/** An SVG that is opened as a page runs no script, and has an origin of its own. */
const SANDBOX = "sandbox; default-src 'none'; img-src data:; style-src 'unsafe-inline'";

const missing = (): EddycastError => new EddycastError('NOT_FOUND', 'The asset has no such file');

/** RFC 8187 3.2.1. */
function attachment(fileName: string): string {
  const escape = (sign: string): string => `%${sign.charCodeAt(0).toString(16)}`;
  const plain = Buffer.from(fileName.replace(/.*[/\\]/s, '')).toString();
  return `attachment; filename*=UTF-8''${encodeURIComponent(plain).replace(/['()*]/g, escape)}`;
}

function checkAllowed(asset: Asset, name: string, { purpose }: Grant): void {
  if (purpose === 'download' && !asset.downloadable) throw new AccessDenied("the asset's DownloadSwitch is off");
  if (purpose === 'play' && asset.status === 'Blocked' && !isPicture(name)) {
    throw new AccessDenied('the asset is blocked');
  }
}

/** A store's own words name paths and hosts, so they go to the log and not to the viewer. */
export function explainStore({ logger }: ServerContext, err: unknown): never {
  const code = codeOf(err);
  if (code === 'OBJECT_NOT_FOUND') throw missing();
  if (code === 'OBJECT_ARCHIVED') throw new AccessDenied('the file is archived. Move it to another storage class');
  if (!['STORE_UNAVAILABLE', 'BUCKET_NOT_FOUND', 'DISK_FULL'].includes(code)) throw err;
  logger.error({ err }, "The library's store cannot be used");
  throw new EddycastError('UNAVAILABLE', `The store is ${code === 'DISK_FULL' ? 'full' : 'out of reach'}`);
}

/** Serves assets' objects to those who have a signed URL. */
export function serveObjects(server: ServerContext, { catalog, files: { links } }: FileLibrary): void {
  const { http, buckets, logger } = server;

  async function answer(request: ObjectRequest, reply: FastifyReply): Promise<FastifyReply> {
    const { id, '*': name } = request.params;
    const grant = links.check(id, name, rawQuery(request.url), ['play', 'download']);
    const asset = await catalog.get(id);
    if (!asset) throw noSuchAsset();
    checkAllowed(asset, name, grant);
    const place = findPlace(asset, name);
    if (!place) throw missing();
    const contentType = place === asset.source ? asset.source.contentType : contentTypeOf(place.key);

    if (isPlaylist(place)) {
      const playlist = await StoredPlaylist.read(buckets, place);
      // Whoever gets the playlist in time can watch it to its end.
      const lasting = { ...grant, expires: grant.expires + Math.ceil(playlist.duration) };
      const text = playlist.rewrite((piece) => links.path(id, nameOf(asset, piece), lasting));
      return reply.type(contentType).headers(HEADERS).send(text);
    }
    const bucket = buckets.open(place.bucket);
    const size = (await bucket.stat(place.key))?.size;
    if (size === undefined) throw missing();
    const headers: Record<string, string> = { ...HEADERS };
    // Browsers cannot play a sandboxed file in a tab of its own, and sound and video hold no script.
    if (!/^(audio|video)\//.test(contentType)) headers['content-security-policy'] = SANDBOX;
    if (grant.purpose === 'download' && place === asset.source) {
      headers['content-disposition'] = attachment(asset.fileName);
    }
    return sendFile(request, reply, {
      file: { size, contentType, bytes: (range) => bucket.read(place.key, range) },
      etag: `"${size}-${crc32(place.key).toString(36)}"`,
      headers,
      onError: (err) => logger.warn({ err, id, name }, 'A download from the library was cut short'),
    });
  }
  http.route({
    method: ['GET', 'HEAD'],
    url: OBJECT_ROUTE,
    handler: (request: ObjectRequest, reply) => answer(request, reply).catch((error) => explainStore(server, error)),
  });
}
