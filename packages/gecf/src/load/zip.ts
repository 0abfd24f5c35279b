import { errorMessage } from '@eddycast/media';
import { ZipReader, Uint8ArrayReader, Uint8ArrayWriter, type FileEntry } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { fail } from '../errors.js';
import { LIMITS } from '../limits.js';
import { failTooLarge, listedFiles, type Files } from './files.js';

/** Entries are inflated when they are read, and never past the size that they declare. */
export async function zipFiles(name: string, bytes: Uint8Array): Promise<Files> {
  const refuse = (what: string, error: unknown): never =>
    fail('INVALID_EFFECT', `${what} cannot be unzipped: ${errorMessage(error)}`, error);
  const options = { useWebWorkers: false, checkCrc32: true, filenameValidation: 'tolerant' } as const;
  const listing = new ZipReader(new Uint8ArrayReader(bytes), options).getEntriesGenerator();
  const entries: FileEntry[] = [];
  let size = 0;
  for (let count = 1; ; count++) {
    const next = await listing.next().catch((error: unknown) => refuse(name, error));
    if (next.done) break;
    if (count > LIMITS.zipEntries)
      fail('EFFECT_TOO_LARGE', `${name}: a zip may have ${LIMITS.zipEntries} entries at most`);
    if ((size += next.value.uncompressedSize) > LIMITS.packageBytes) failTooLarge(name);
    if (!next.value.directory) entries.push(next.value);
  }
  return listedFiles(
    name,
    entries.map((entry) => [
      entry.filename,
      () =>
        entry.getData(new Uint8ArrayWriter()).catch((error: unknown) => refuse(`${name}: ${entry.filename}`, error)),
    ]),
  );
}
