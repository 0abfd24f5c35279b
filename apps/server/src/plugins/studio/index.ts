import { hash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { acceptsGzip } from '../../core/http.js';
import type { Plugin } from '../../core/plugin.js';

const asset = (name: string) => (): URL => new URL(`../../../assets/watch/${name}`, import.meta.url);
const player = (): string => createRequire(import.meta.url).resolve('@eddycast/player/eddycast-player.js');

const FILES = [
  { path: '/studio/', type: 'text/html', locate: asset('index.html') },
  { path: '/studio/watch.css', type: 'text/css', locate: asset('watch.css') },
  { path: '/studio/watch.js', type: 'text/javascript', locate: asset('watch.js') },
  { path: '/studio/icon.svg', type: 'image/svg+xml', locate: asset('icon.svg') },
  { path: '/studio/eddycast-player.js', type: 'text/javascript', locate: player },
];

const HEADERS = {
  'content-security-policy': [
    "default-src 'none'",
    ...['script', 'style', 'img', 'connect'].map((kind) => `${kind}-src 'self'`),
    "media-src 'self' blob: data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; '),
  // Other sites load the player as a module, which takes CORS.
  'access-control-allow-origin': '*',
  'cache-control': 'no-cache',
  'x-content-type-options': 'nosniff',
  vary: 'accept-encoding',
};

async function load(file: URL | string): Promise<{ plain: Buffer; gzipped: Buffer; tag: string }> {
  const plain = await readFile(file);
  return { plain, gzipped: await promisify(gzip)(plain), tag: `W/"${hash('sha1', plain, 'base64url')}"` };
}

/** The page that plays a signed link, and the player for other sites to embed. */
export const studio: Plugin = {
  name: 'studio',
  setup({ http }) {
    http.get('/studio', (_request, reply) => reply.redirect('studio/'));
    for (const { path, type, locate } of FILES) {
      let loaded: Awaited<ReturnType<typeof load>> | undefined;
      http.get(path, async ({ headers }, reply) => {
        const { plain, gzipped, tag } = (loaded ??= await load(locate()));
        reply.headers({ ...HEADERS, etag: tag });
        if (headers['if-none-match'] === tag) return reply.code(304).send();
        reply.type(`${type}; charset=utf-8`);
        if (!acceptsGzip(headers['accept-encoding'])) return reply.send(plain);
        return reply.header('content-encoding', 'gzip').send(gzipped);
      });
    }
  },
};
