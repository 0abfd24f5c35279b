import { messageOf } from '../../../ui/index.js';
import { openMedia } from '../media/open.js';
import { addClip, nextId } from '../model/changes.js';
import { change, currentEdit, selection } from './session.js';
import { createStore } from '../../../store.js';

/** A file on its way to the timeline. */
export interface Import {
  readonly id: number;
  readonly name: string;
  /** The share that ffmpeg has converted, if it is needed. */
  readonly converted?: number;
  readonly error?: string;
  /** Stops it, or puts away its error. */
  readonly dismiss: () => void;
}

export const imports = createStore<readonly Import[]>([]);

let lastId = 0;
let queue = Promise.resolve();

/** Adds a clip at the end of the timeline. Files are opened one at a time, so that they keep their order. */
export function importMedia(name: string, locate: (signal: AbortSignal) => Blob | Promise<string>): void {
  const id = ++lastId;
  const controller = new AbortController();
  const { signal } = controller;
  const update = (changes: Partial<Import>): void =>
    imports.set(imports.get().map((each) => (each.id === id ? { ...each, ...changes } : each)));
  const dismiss = (): void => {
    controller.abort();
    imports.set(imports.get().filter((each) => each.id !== id));
  };
  imports.set([...imports.get(), { id, name, dismiss }]);

  queue = queue.then(async () => {
    try {
      signal.throwIfAborted();
      const onConvert = (converted: number): void => update({ converted });
      const media = await openMedia(await locate(signal), { name, signal, onConvert });
      signal.throwIfAborted();
      selection.set({ kind: 'clip', id: nextId(currentEdit()) });
      change((edit) => addClip(edit, media));
      dismiss();
    } catch (error) {
      update({ error: messageOf(error) });
    }
  });
}

export function importFiles(files: Iterable<File>): void {
  for (const file of files) importMedia(file.name, () => file);
}
