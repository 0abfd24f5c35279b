import { fail, show } from '../errors.js';
import { LIMITS } from '../limits.js';

/** Where a package's files come from. */
export interface Files {
  /** A name for an effect that states none. */
  readonly name: string;
  /** The paths of the files, where they can be listed. */
  readonly paths?: readonly string[];
  /** `path` has passed {@link pathInside}. Gives undefined if there is no such file. */
  read(path: string, maxBytes: number): Promise<Uint8Array | undefined> | Uint8Array | undefined;
}

/** The contents of a file. */
export type FileData = string | Uint8Array | ArrayBuffer | Blob;

/** A path in its plainest form, or undefined if it leads out of the package. */
export function pathInside(path: string): string | undefined {
  if (/^([/\\]|[a-z][a-z\d+.-]*:)|\0/i.test(path)) return undefined;
  const parts: string[] = [];
  for (const part of path.split(/[/\\]/)) {
    if (part === '..' && parts.pop() === undefined) return undefined;
    if (part !== '..' && part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

export function failTooLarge(name: string): never {
  fail('EFFECT_TOO_LARGE', `${name}: a package may hold ${LIMITS.packageBytes >> 20} MiB at most, unzipped`);
}

export function baseName(path: string): string {
  return path.split(/[/\\]/).findLast(Boolean) ?? '';
}

export function isFileData(value: unknown): value is FileData {
  return (
    typeof value === 'string' || ArrayBuffer.isView(value) || value instanceof ArrayBuffer || value instanceof Blob
  );
}

export async function toBytes(name: string, data: FileData, maxBytes: number): Promise<Uint8Array> {
  if (!isFileData(data)) fail('INVALID_ARGUMENT', `${name} must be a string, bytes or a Blob, not ${show(data)}`);
  const size = typeof data === 'string' ? data.length : data instanceof Blob ? data.size : data.byteLength;
  if (size > maxBytes) failTooLarge(name);
  if (typeof data === 'string') return new TextEncoder().encode(data);
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength).slice();
  return new Uint8Array(data instanceof Blob ? await data.arrayBuffer() : data.slice(0));
}

const CLUTTER = /(^|\/)(__MACOSX\/|\.|Thumbs\.db$|desktop\.ini$)/;
const ENTRY_POINT = /(^|\/)(config\.json|lookup\.png)$/;

/** The files of an archive or a dropped folder, without the folders that wrap them or what file managers add. */
export function listedFiles(
  name: string,
  entries: [path: string, read: (maxBytes: number) => Promise<Uint8Array>][],
): Files {
  const readers = new Map<string, (maxBytes: number) => Promise<Uint8Array>>();
  for (const [written, read] of entries) {
    // Browsers give the files of a dropped folder a leading slash. macOS decomposes accents.
    const path =
      pathInside(written.replace(/^\//, '')) ?? fail('INVALID_EFFECT', `${name}: ${show(written)} leaves the package`);
    if (!CLUTTER.test(path)) readers.set(path.normalize(), read);
  }
  const all = [...readers.keys()];
  const markers = all.some((path) => ENTRY_POINT.test(path)) ? all.filter((path) => ENTRY_POINT.test(path)) : all;
  const folders = [...new Set(markers.map((path) => path.replace(/[^/]*$/, '')))].sort((a, b) => a.length - b.length);
  const [root = ''] = folders;
  if (!folders.every((folder) => folder.startsWith(root))) {
    fail('INVALID_EFFECT', `${name} holds several packages, and one is loaded at a time: ${show(folders)}`);
  }
  return {
    name: baseName(root) || name.replace(/\.zip$/i, ''),
    paths: all.filter((path) => path.startsWith(root)).map((path) => path.slice(root.length)),
    read: (path, maxBytes) => readers.get((root + path).normalize())?.(maxBytes),
  };
}

export function memoryFiles(name: string, files: Iterable<readonly [string, FileData]>): Files {
  return listedFiles(
    name,
    [...files].map(([path, data]) => [path, (maxBytes) => toBytes(path, data, maxBytes)]),
  );
}
