import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { EddycastError, errorMessage } from '@eddycast/media';
import type { Effect } from '../effect.js';
import { fail } from '../errors.js';
import { failTooLarge, type Files } from '../load/files.js';
import { loadEffect as loadPortable, readPackage, type EffectSource, type LoadOptions } from '../load/load.js';

/** Loads an effect as in a browser. A `file:` URL, or a string that is no URL, is a folder or file on disk. */
export async function loadEffect(source: EffectSource, options?: LoadOptions): Promise<Effect> {
  if (typeof source !== 'string' && !(source instanceof URL)) return loadPortable(source, options);
  const text = String(source);
  if (/^(https?|blob|data):/i.test(text)) return loadPortable(source, options);
  const path = /^file:/i.test(text) ? fileURLToPath(text) : text;
  const files = await onDisk(path, () => diskFiles(path));
  return readPackage(files ?? fail('EFFECT_NOT_FOUND', `There is no folder or file ${path}`));
}

async function diskFiles(path: string): Promise<Files> {
  const real = await realpath(path);
  const isFolder = (await stat(real)).isDirectory();
  const root = isFolder ? real : dirname(real);
  const read: Files['read'] = (file, maxBytes) => onDisk(file, () => readInside(root, file, maxBytes));
  if (isFolder) {
    const paths = (await readdir(root)).filter((file) => !file.startsWith('.'));
    return { name: basename(resolve(path)), paths, read };
  }
  // A file that is named is the effect, whatever other effects lie beside it.
  const file = basename(real);
  const isRival = (other: string): boolean =>
    other !== file && file !== 'config.json' && /^(config\.json|lookup\.png)$/.test(other);
  return {
    name: basename(root),
    paths: [file],
    read: (other, maxBytes) => (isRival(other) ? undefined : read(other, maxBytes)),
  };
}

async function readInside(root: string, file: string, maxBytes: number): Promise<Uint8Array | undefined> {
  const path = await realpath(join(root, file));
  const inside = relative(root, path);
  if (inside.split(sep)[0] === '..' || isAbsolute(inside))
    fail('INVALID_EFFECT', `${file} is a link that leaves the package`);
  const stats = await stat(path);
  if (!stats.isFile()) return undefined;
  if (stats.size > maxBytes) failTooLarge(file);
  return readFile(path);
}

async function onDisk<T>(name: string, work: () => Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof EddycastError) throw error;
    if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    return fail('EFFECT_UNREADABLE', `${name} cannot be read: ${errorMessage(error)}`, error);
  }
}
