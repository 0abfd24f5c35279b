import type { StreamTargetChunk } from 'mediabunny';

/** Where an export is written as it is made. */
export interface ScratchFile {
  readonly writable: WritableStream<StreamTargetChunk>;
  /** What was written, once `writable` is closed. */
  read(): Promise<Blob>;
  remove(): Promise<void>;
}

const FOLDER = 'eddycast-exports';

/** A file in the browser's private storage on disk, or a growing Blob where there is none, as in a private window. */
export function createScratchFile(): Promise<ScratchFile> {
  return onDisk().catch(inBlob);
}

async function onDisk(): Promise<ScratchFile> {
  const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle(FOLDER, { create: true });
  // A file's lock is held until its tab closes, so one with no lock is a leftover.
  const names = [];
  for await (const name of (folder as unknown as { keys(): AsyncIterable<string> }).keys()) names.push(name);
  const { held = [] } = await navigator.locks.query();
  const remove = (name: string): Promise<void> => folder.removeEntry(name).catch(() => undefined);
  await Promise.all(names.filter((name) => !held.some((lock) => lock.name === name)).map(remove));

  const name = `${crypto.randomUUID()}.mp4`;
  await new Promise((locked) => void navigator.locks.request(name, () => new Promise(() => locked(undefined))));
  const handle = await folder.getFileHandle(name, { create: true });
  return { writable: await handle.createWritable(), read: () => handle.getFile(), remove: () => remove(name) };
}

function inBlob(): ScratchFile {
  let blob = new Blob();
  const writable = new WritableStream<StreamTargetChunk>({
    write({ data, position }) {
      const gap = new Uint8Array(Math.max(0, position - blob.size));
      blob = new Blob([blob.slice(0, position), gap, data, blob.slice(position + data.length)]);
    },
  });
  return { writable, read: () => Promise.resolve(blob), remove: () => Promise.resolve() };
}
