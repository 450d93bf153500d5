import { components } from 'gridshell';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { reasonOf, type OpenDocument } from './open-document.ts';
import type { WrittenFile } from './write-file.ts';

const { Button } = components;

/** The browser reads a download from its address some time after the click. */
const DOWNLOAD_LIFETIME = 60_000;

function download({ name, blob }: WrittenFile): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFETIME);
}

interface SaveDialogProps {
  opened: OpenDocument;
  onDownloaded(): void;
  onClose(): void;
}

/** Writes the file, and says how it differs from the opened one before the user takes it. */
export function SaveDialog({ opened, onDownloaded, onClose }: SaveDialogProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const [written, setWritten] = useState<WrittenFile>();
  const [failure, setFailure] = useState<string>();

  useEffect(() => {
    dialog.current?.showModal();
    const { source, table, rows } = opened;
    import('./write-file.ts')
      .then(({ writeFile }) => writeFile({ source, table, rows: rows.list(), keyField: rows.keyField }))
      .then(setWritten, (error) => setFailure(reasonOf(error)));
  }, [opened]);

  function save(): void {
    if (!written) return;
    download(written);
    onDownloaded();
    dialog.current?.close();
  }

  return (
    <dialog ref={dialog} className="open-file-save" aria-labelledby="open-file-save-title" onClose={onClose}>
      <h2 id="open-file-save-title">Save {written?.name ?? 'the file'}</h2>
      <p>
        You get a copy with your edits. It has all the rows and columns in the file’s order, whatever the view
        shows, and no calculated columns.
      </p>
      <div aria-live="polite">
        {failure && <p className="open-file-failure">The file could not be written. {failure}</p>}
        {!written && !failure && <progress aria-label="Writing the file" />}
        {written && written.notes.length > 0 && (
          <>
            <h3>How it differs from the file that you opened</h3>
            <ul>
              {written.notes.map((note) => (
                <li key={note}>{note}</li>
              ))}
            </ul>
          </>
        )}
      </div>
      <footer>
        <Button onClick={() => dialog.current?.close()}>Cancel</Button>
        <Button variant="contained" disabled={!written} onClick={save}>
          Download
        </Button>
      </footer>
    </dialog>
  );
}
