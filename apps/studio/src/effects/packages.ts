// From what the user drops or picks to the files of a package.
import { loadEffect } from '@eddycast/gecf';
import type { Files } from './saved.js';

/** Files by their paths, not yet read. */
export type Picked = Map<string, File>;

/** The loader's limits for a zip. It reads only what it needs of a folder, but here every file is kept. */
const MOST = { files: 1024, bytes: 64 * 2 ** 20 };
const CLUTTER = /(^|\/)(__MACOSX\/|\.[^./]|Thumbs\.db$|desktop\.ini$)/;

const tooLarge = (): Error =>
  new Error(
    `A package may hold ${MOST.files} files and ${MOST.bytes / 2 ** 20} MiB at most. Is that the right folder?`,
  );

export const fromInput = (files: File[]): Picked =>
  new Map(files.map((file) => [file.webkitRelativePath || file.name, file]));

/** It must be called during the drop event, after which the browser withdraws the items. */
export async function fromDrop(transfer: DataTransfer): Promise<Picked> {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return fromInput([...transfer.files]);
  const picked: Picked = new Map();
  for (const entry of entries) {
    if (CLUTTER.test(entry.name)) continue;
    if (entry.isFile) {
      const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
      picked.set(entry.fullPath.slice(1), file);
      continue;
    }
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    const readSome = (): Promise<FileSystemEntry[]> =>
      new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    for (let some = await readSome(); some.length > 0; some = await readSome()) {
      if (entries.push(...some) > MOST.files) throw tooLarge();
    }
  }
  return picked;
}

/** Several zips or tables are as many effects. Any other files are one package. */
export function packagesOf(picked: Picked): Picked[] {
  const standAlone = [...picked.keys()].every((path) => /^[^/]*\.(zip|cube|glsl)$/i.test(path));
  return standAlone && picked.size > 1 ? [...picked].map((file) => new Map([file])) : [picked];
}

/** Unzips a zip, so that its shaders can be edited. */
export async function readPackage(picked: Picked): Promise<Files> {
  const kept = [...picked].filter(([path]) => !CLUTTER.test(path));
  if (kept.length > MOST.files || kept.reduce((sum, [, { size }]) => sum + size, 0) > MOST.bytes) throw tooLarge();
  const only = kept.length === 1 ? kept[0]![1] : undefined;
  // The loader goes first, for its limits and its messages.
  await loadEffect(only ?? picked);
  if (only && (await only.slice(0, 2).text()) === 'PK') {
    const { unzip } = await import('./zip.js');
    return unzip(only, (path) => !CLUTTER.test(path));
  }
  const read = async ([path, file]: [string, File]): Promise<[string, Uint8Array]> => [
    path,
    new Uint8Array(await file.arrayBuffer()),
  ];
  return Object.fromEntries(await Promise.all(kept.map(read)));
}
