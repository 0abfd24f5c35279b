import type { Effect } from '../effect.js';
import { fail, show } from '../errors.js';
import { readCube } from './cube.js';
import { baseName, isFileData, memoryFiles, type FileData, type Files } from './files.js';
import { readGecf } from './gecf.js';
import { readGlTransition } from './gl-transition.js';
import { urlFiles } from './http.js';
import { imageHeader } from './image.js';
import { parseJson } from './json.js';
import { readLegacy } from './legacy.js';
import { readLookup } from './lookup.js';
import { Package } from './package.js';
import { decodeText } from './text.js';

/**
 * Where an effect is: the URL of a folder or file (in Node, also a path); one file's bytes; the files of a package by
 * their paths; or the `File`s of a folder that the user picked.
 */
export type EffectSource =
  | string
  | URL
  | Uint8Array
  | ArrayBuffer
  | Blob
  | Readonly<Record<string, FileData>>
  | ReadonlyMap<string, FileData>
  | Iterable<File>;

export interface LoadOptions {
  /** Stops downloads. */
  signal?: AbortSignal;
}

type Reader = (pack: Package, file: string, name: string) => Promise<Effect>;

/** The formats that are one file, by extension. `looksLike` is for a file that came without a name. */
const SINGLE_FILES: { extension: RegExp; looksLike: (text: string, bytes: Uint8Array) => boolean; read: Reader }[] = [
  { extension: /\.zip$/i, looksLike: (_, bytes) => bytes[0] === 0x50 && bytes[1] === 0x4b, read: readZip },
  { extension: /\.png$/i, looksLike: (_, bytes) => Boolean(imageHeader(bytes)), read: readLookup },
  { extension: /\.json$/i, looksLike: (text) => /"(nodeTree|filters)"/.test(text), read: readConfig },
  { extension: /\.cube$/i, looksLike: (text) => /LUT_[13]D_SIZE/.test(text), read: readCube },
  { extension: /\.glsl$/i, looksLike: (text) => /\btransition\s*\(/.test(text), read: readGlTransition },
];

/**
 * Loads a GECF package, one of the SDK's older `filters` packages, a `lookup.png`, a `.cube` table or a gl-transitions
 * shader, zipped or not. It needs no GPU. Shaders are compiled later, by a renderer.
 */
export async function loadEffect(source: EffectSource, options: LoadOptions = {}): Promise<Effect> {
  return readPackage(await filesOf(source, options));
}

async function filesOf(source: EffectSource, { signal }: LoadOptions): Promise<Files> {
  if (typeof source === 'string' || source instanceof URL) {
    const base = typeof document === 'object' ? document.baseURI : globalThis.location?.href;
    if (!URL.canParse(source, base)) fail('INVALID_ARGUMENT', `${show(source)} is not a URL`);
    return urlFiles(new URL(source, base), signal);
  }
  if (isFileData(source)) {
    const name = baseName((source as Partial<File>).name ?? '') || 'effect';
    return memoryFiles(name, [[name, source]]);
  }
  if (typeof source !== 'object' || !source)
    fail('INVALID_ARGUMENT', `Expected a URL, bytes or files, not ${show(source)}`);
  const entries = Symbol.iterator in source ? Array.from<File | [string, FileData]>(source) : Object.entries(source);
  return memoryFiles(
    'effect',
    entries.map((entry) => (Array.isArray(entry) ? entry : [entry.webkitRelativePath || entry.name, entry])),
  );
}

export async function readPackage(files: Files, zipped = false): Promise<Effect> {
  const pack = new Package(files);
  if (await pack.has('config.json')) return readConfig(pack, 'config.json');
  if (await pack.has('lookup.png')) return readLookup(pack, 'lookup.png', pack.name);

  const { paths = [] } = files;
  const candidates = paths.length === 1 ? paths : paths.filter((path) => /\.(cube|glsl)$/i.test(path));
  if (candidates.length > 1)
    fail('INVALID_EFFECT', `${pack.name} holds several effects; choose one of ${show(candidates)}`);
  const [file] = candidates;
  if (file !== undefined) {
    let format = SINGLE_FILES.find(({ extension }) => extension.test(file));
    if (!format) {
      const bytes = await pack.bytes(file, pack.name);
      const text = decodeText(bytes.subarray(0, 1 << 18), () => undefined);
      format = SINGLE_FILES.find(({ looksLike }) => looksLike(text, bytes));
    }
    if (format?.read === readZip && zipped) fail('INVALID_EFFECT', `${file} is a zip inside a zip`);
    if (format) return format.read(pack, file, baseName(file).replace(format.extension, ''));
  }
  return fail(
    'EFFECT_NOT_FOUND',
    `${pack.name} is no effect: it has no config.json, lookup.png, .cube table or .glsl transition`,
  );
}

async function readZip(pack: Package, file: string): Promise<Effect> {
  const { zipFiles } = await import('./zip.js');
  return readPackage(await zipFiles(file, await pack.bytes(file, pack.name)), true);
}

async function readConfig(pack: Package, file: string): Promise<Effect> {
  const config = await parseJson(file, await pack.text(file));
  if (config.get('module').present || config.get('nodeTree').present) return readGecf(pack, config);
  const filters = config.get('filters');
  if (!(filters.present && [filters.value].flat().length) && (await pack.has('lookup.png'))) {
    return readLookup(pack, 'lookup.png', config.get('name').present ? config.get('name').string() : pack.name);
  }
  return filters.present ? readLegacy(pack, config) : readGecf(pack, config);
}
