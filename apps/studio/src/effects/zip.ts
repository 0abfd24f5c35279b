import { BlobReader, BlobWriter, Uint8ArrayWriter, ZipReader, ZipWriter } from '@zip.js/zip.js/lib/zip-core-custom.js';
import type { Files } from './saved.js';

const OPTIONS = { useWebWorkers: false, filenameValidation: 'tolerant' } as const;

/** The files are put in a folder named after the zip, which is what names an effect that states no name. */
export async function unzip(zip: File, wanted: (path: string) => boolean): Promise<Files> {
  const folder = zip.name.replace(/\.zip$/i, '');
  const files: Record<string, Uint8Array> = {};
  for (const entry of await new ZipReader(new BlobReader(zip), OPTIONS).getEntries()) {
    const path = entry.filename.replaceAll('\\', '/');
    if (!entry.directory && wanted(path)) files[`${folder}/${path}`] = await entry.getData(new Uint8ArrayWriter());
  }
  return files;
}

/** The folders that wrap all the files are left out. */
export async function zip(files: Files): Promise<Blob> {
  const paths = Object.keys(files);
  let root = paths[0]!.replace(/[^/]*$/, '');
  while (!paths.every((path) => path.startsWith(root))) root = root.replace(/[^/]*\/$/, '');
  const writer = new ZipWriter(new BlobWriter('application/zip'), OPTIONS);
  for (const [path, data] of Object.entries(files)) {
    await writer.add(path.slice(root.length), new BlobReader(new Blob([data as BlobPart])));
  }
  return writer.close();
}
