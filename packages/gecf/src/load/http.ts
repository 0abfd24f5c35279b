import { errorMessage } from '@eddycast/media';
import { fail, hasCode } from '../errors.js';
import { LIMITS } from '../limits.js';
import { baseName, failTooLarge, memoryFiles, type Files } from './files.js';

const TIMEOUT_MS = 60_000;
const SINGLE_FILE = /\.(zip|cube|glsl|png)$/i;
// Object stores answer 403 for a missing key when listing is not allowed.
const MISSING = [403, 404, 410];

/** The package at a URL: a folder, its `config.json`, or a single file. A query is sent with every request. */
export async function urlFiles(url: URL, signal?: AbortSignal): Promise<Files> {
  const path = url.pathname.replace(/\/config\.json$/, '/');
  const name = url.host ? readable(baseName(path)) : 'effect';
  if (url.host && !SINGLE_FILE.test(path)) {
    const fetched = new Map<string, Uint8Array | undefined>();
    const read = async (file: string, maxBytes: number): Promise<Uint8Array | undefined> => {
      const target = new URL(url);
      target.pathname = path.replace(/\/?$/, '/') + file.split('/').map(encodeURIComponent).join('/');
      if (!fetched.has(file)) fetched.set(file, await download(target, maxBytes, signal));
      return fetched.get(file);
    };
    for (const file of ['config.json', 'lookup.png']) {
      if (await read(file, LIMITS.packageBytes)) return { name, read };
    }
  }
  const bytes = path.endsWith('/') && url.host ? undefined : await download(url, LIMITS.packageBytes, signal);
  if (!bytes)
    fail('EFFECT_NOT_FOUND', `There is no effect package at ${withoutSecrets(url)}, or access to it is denied`);
  return memoryFiles(name, [[name, bytes]]);
}

async function download(url: URL, maxBytes: number, signal?: AbortSignal): Promise<Uint8Array | undefined> {
  const timeout = AbortSignal.timeout(TIMEOUT_MS);
  let reader: ReadableStreamDefaultReader<Uint8Array<ArrayBuffer>> | undefined;
  try {
    const response = await fetch(url, { signal: signal ? AbortSignal.any([signal, timeout]) : timeout });
    reader = response.body?.getReader();
    if (MISSING.includes(response.status)) return undefined;
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    // Servers of single-page apps answer every unknown path with their page.
    if (response.headers.get('content-type')?.startsWith('text/html')) return undefined;
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    let size = 0;
    for (let chunk; (chunk = (await reader?.read())?.value); chunks.push(chunk)) {
      if ((size += chunk.length) > maxBytes) failTooLarge(withoutSecrets(url));
    }
    return new Uint8Array(await new Blob(chunks).arrayBuffer());
  } catch (error) {
    if (signal?.aborted || hasCode(error, 'EFFECT_TOO_LARGE')) throw error;
    const reason = errorMessage((error as Error).cause ?? error);
    return fail('EFFECT_UNREADABLE', `${withoutSecrets(url)} could not be fetched: ${reason}`, error);
  } finally {
    reader?.cancel().catch(() => undefined);
  }
}

function withoutSecrets(url: URL): string {
  return url.host ? `${url.protocol}//${url.host}${url.pathname}` : `a ${url.protocol} URL`;
}

function readable(segment: string): string {
  try {
    return baseName(decodeURIComponent(segment)).replace(/[:\0]/g, ' ');
  } catch {
    return segment;
  }
}
