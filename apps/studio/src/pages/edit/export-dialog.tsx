import { useState, type ReactNode } from 'react';
import { createStore, useStore } from '../../store.js';
import { Button, Dialog, Facts, Form, formatBytes, formatDuration, Notice, Progress, Select } from '../../ui/index.js';
import { AAC_BITRATE } from './export/browser-aac.js';
import { hasSound } from './export/export.js';
import { bitrateFor } from './export/h264.js';
import { ExportResult } from './export-result.js';
import { lengthOf, scaleTo, type Edit } from './model/edit.js';
import { formatRate, formatTimecode } from './model/timecode.js';
import { exportJob, startExport, type ExportJob } from './state/export-job.js';

const SHORTER_SIDES = [2160, 1440, 1080, 720, 480, 360];

const seen = createStore<ExportJob | undefined>(undefined);

/** It tells how far an export is while the dialog is closed. */
export function ExportButton({ onClick }: { onClick: () => void }): ReactNode {
  const job = useStore(exportJob);
  const isNew = useStore(seen) !== job && job !== undefined;
  const running = job?.state === 'running' && `Exporting ${Math.floor((100 * job.frames) / lengthOf(job.edit))}%`;
  return (
    <Button variant="primary" className="numeric" icon={running ? 'spinner' : 'download'} onClick={onClick}>
      {running || (isNew ? `Export ${job.state}` : 'Export')}
    </Button>
  );
}

export function ExportDialog({ edit, onClose }: { edit: Edit; onClose: () => void }): ReactNode {
  const latest = useStore(exportJob);
  // The outcome of an earlier version's export is shown once.
  const job = latest?.edit === edit || latest !== seen.get() ? latest : undefined;
  const close = (): void => {
    if (latest?.state !== 'running') seen.set(latest);
    onClose();
  };
  return (
    <Dialog title="Export" onClose={close}>
      {job && job.state !== 'failed' && job.edit !== edit && (
        <Notice tone="warning">This export does not have your latest changes.</Notice>
      )}
      {job?.state === 'running' ? (
        <Running job={job} />
      ) : job?.state === 'done' ? (
        <ExportResult job={job} />
      ) : (
        <Settings edit={edit} failure={job?.message} />
      )}
    </Dialog>
  );
}

function Settings({ edit, failure }: { edit: Edit; failure: string | undefined }): ReactNode {
  const own = Math.min(edit.size.width, edit.size.height);
  const [side, setSide] = useState(own);
  const size = scaleTo(edit.size, side);
  const options = [...new Set([own, ...SHORTER_SIDES])]
    .sort((a, b) => b - a)
    .map((each) => {
      const { width, height } = scaleTo(edit.size, each);
      return { value: String(each), label: `${width} × ${height} (${each === own ? 'as edited' : `${each}p`})` };
    });
  const bitrate = bitrateFor(size.width, size.height, edit.rate) + (hasSound(edit) ? AAC_BITRATE : 0);
  return (
    <Form onSubmit={() => void startExport(edit, size)}>
      <Select label="Size" value={String(side)} options={options} onChange={(value) => setSide(Number(value))} />
      <Facts
        facts={{
          Format: hasSound(edit) ? 'MP4, H.264 and AAC' : 'MP4, H.264, with no sound',
          Length: `${formatTimecode(lengthOf(edit), edit.rate)} at ${formatRate(edit.rate)}`,
          'Rough file size': formatBytes((bitrate * lengthOf(edit)) / edit.rate / 8),
        }}
      />
      {failure && <Notice tone="danger">The export failed. {failure}</Notice>}
      <div className="row dialog-actions">
        <Button type="submit" variant="primary">
          Start export
        </Button>
      </div>
    </Form>
  );
}

function Running({ job }: { job: Extract<ExportJob, { state: 'running' }> }): ReactNode {
  const { edit, frames, secondsEach, cancel } = job;
  const total = lengthOf(edit);
  const step = frames === total ? 'Finishing…' : `Frame ${frames.toLocaleString()} of ${total.toLocaleString()}`;
  return (
    <>
      <Progress label="Export" value={frames / total || undefined} />
      <div className="heading numeric">
        <span>{frames === 0 ? 'Preparing…' : step}</span>
        {secondsEach && <span className="muted">{formatDuration((total - frames) * secondsEach)} left</span>}
      </div>
      <p className="muted small">The export goes on for as long as this tab stays open.</p>
      <div className="row dialog-actions">
        <Button autoFocus onClick={cancel}>
          Cancel export
        </Button>
      </div>
    </>
  );
}
