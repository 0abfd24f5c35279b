import { useEffect, useState, type ReactNode } from 'react';
import { useClient } from '../../../api/index.js';
import { FileButton, Icon, toast } from '../../../ui/index.js';
import { upload } from './uploads.js';

export function UploadButton({ label }: { label: string }): ReactNode {
  const client = useClient();
  return (
    <FileButton multiple variant="primary" icon="upload" onFiles={(files) => upload(client, files)}>
      {label}
    </FileButton>
  );
}

/** Uploads the files that are dropped anywhere on the page. */
export function DropZone(): ReactNode {
  const client = useClient();
  // A drag enters each element before it leaves the last, so it is over the page while it has entered more than it left.
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const stop = new AbortController();
    const on = (type: 'dragenter' | 'dragleave' | 'dragover' | 'drop', then?: (data: DataTransfer) => void): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        then?.(event.dataTransfer);
      };
      addEventListener(type, listener, { signal: stop.signal });
    };
    on('dragenter', () => setDepth((last) => last + 1));
    on('dragleave', () => setDepth((last) => Math.max(0, last - 1)));
    on('dragover');
    on('drop', ({ items }) => {
      setDepth(0);
      const isFolder = (item: DataTransferItem): boolean => !!item.webkitGetAsEntry()?.isDirectory;
      if ([...items].some(isFolder)) toast.error('A folder cannot be uploaded. Drop the files that are in it.');
      upload(
        client,
        [...items].flatMap((item) => (isFolder(item) ? [] : (item.getAsFile() ?? []))),
      );
    });
    return () => stop.abort();
  }, [client]);

  return (
    depth > 0 && (
      <div className="library-drop">
        <Icon name="upload" size={36} />
        Drop to upload
      </div>
    )
  );
}
