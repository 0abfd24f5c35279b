import { useState, type ReactNode } from 'react';
import { useSession, useTask } from '../../api/index.js';
import { uploadVideo } from '../../library/index.js';
import { href } from '../../router.js';
import { Button, formatBytes, LinkButton, Notice, Progress, TextField } from '../../ui/index.js';
import { exportJob, type ExportJob } from './state/export-job.js';
import { delivered } from './state/session.js';

/** The link takes the place of the button that had the focus. */
const focus = (element: HTMLElement | null): void => element?.focus();

/** A finished export: watch it, download it, or save it to the library. */
export function ExportResult({ job }: { job: Extract<ExportJob, { state: 'done' }> }): ReactNode {
  const { edit, size, file, url } = job;
  const session = useSession();
  const [title, setTitle] = useState(() => `${edit.clips[0]!.media.name.replace(/\.\w{2,4}$/, '').slice(0, 100)} edit`);
  const [upload, setUpload] = useState<{ share: number; stop: AbortController }>();
  const [savedAs, setSavedAs] = useState<string>();
  const name = title.trim() || 'Edit';
  const fileName = `${name.replace(/[\\/:*?"<>|]/g, '_')}.mp4`;

  const save = useTask(async () => {
    if (session.status !== 'signed-in') return;
    const stop = new AbortController();
    const onProgress = (share: number): void => setUpload({ share, stop });
    try {
      onProgress(0);
      const details = { Title: name, FileName: fileName, MediaSource: 'editing' } as const;
      setSavedAs(await uploadVideo(session.client, file, details, { signal: stop.signal, onProgress }));
      delivered.set(edit);
    } catch (error) {
      if (!stop.signal.aborted) throw error;
    } finally {
      setUpload(undefined);
    }
  });

  return (
    <>
      <video className="edit-result" src={url} controls playsInline aria-label="The exported video" />
      <TextField
        autoFocus
        type="text"
        label="Title"
        hint={`${size.width} × ${size.height}, ${formatBytes(file.size)}`}
        maxLength={128}
        value={title}
        onChange={setTitle}
      />
      {upload && (
        <Notice
          action={
            <Button small onClick={() => upload.stop.abort()}>
              Cancel
            </Button>
          }
        >
          Saving to the library…
          <Progress label="Upload" value={upload.share} />
        </Notice>
      )}
      {save.error && <Notice tone="danger">It could not be saved. {save.error.message}</Notice>}
      <div role="status" hidden={!savedAs}>
        {savedAs && (
          <Notice tone="success">
            Saved.{' '}
            <a ref={focus} href={href(['library', savedAs])}>
              Open it in the library
            </a>
          </Notice>
        )}
      </div>
      <div className="row dialog-actions">
        <Button variant="quiet" onClick={() => exportJob.set(undefined)}>
          Export again
        </Button>
        {session.status === 'signed-in' && !savedAs && (
          <Button icon="library" busy={save.busy} onClick={() => save.run()}>
            Save to library
          </Button>
        )}
        <LinkButton
          variant="primary"
          icon="download"
          href={url}
          download={fileName}
          onClick={() => delivered.set(edit)}
        >
          Download
        </LinkButton>
      </div>
    </>
  );
}
