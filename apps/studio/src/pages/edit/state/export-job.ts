import { exportEdit } from '../export/export.js';
import { createScratchFile, type ScratchFile } from '../export/scratch-file.js';
import type { Edit, Size } from '../model/edit.js';
import { createStore } from '../../../store.js';

export type ExportJob = { edit: Edit; size: Size } & (
  | { state: 'running'; frames: number; secondsEach: number | undefined; cancel: () => void }
  | { state: 'failed'; message: string }
  | { state: 'done'; file: Blob; url: string }
);

/** The latest export. It carries on while another page of the studio is shown. */
export const exportJob = createStore<ExportJob | undefined>(undefined);

/** The frames to see before saying how long the rest will take. */
const WARM_UP = 15;

let scratch: ScratchFile | undefined;
let url = '';

export async function startExport(edit: Edit, size: Size): Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  const report = (job: ExportJob): void => void (signal.aborted || exportJob.set(job));
  const cancel = (): void => {
    controller.abort();
    exportJob.set(undefined);
  };
  let began = 0;
  const onProgress = (frames: number): void => {
    // The first frame waits for downloads and compilers, and says nothing of the pace.
    if (frames === 1) began = performance.now();
    const secondsEach = frames > WARM_UP ? (performance.now() - began) / 1000 / (frames - 1) : undefined;
    report({ edit, size, state: 'running', frames, secondsEach, cancel });
  };
  onProgress(0);

  URL.revokeObjectURL(url);
  await scratch?.remove();
  const file = (scratch = await createScratchFile());
  try {
    const blob = await exportEdit(edit, { size, file, signal, onProgress });
    url = URL.createObjectURL(blob);
    report({ edit, size, state: 'done', file: blob, url });
  } catch (error) {
    await file.remove();
    report({ edit, size, state: 'failed', message: explain(error) });
  }
}

function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.name === 'QuotaExceededError'
    ? 'The browser has no more disk space for it. Free some, or choose a smaller size.'
    : error.message;
}
