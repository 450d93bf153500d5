import '../open-file/open-file.css';
import { components } from 'gridshell';
import { useState, type DragEvent, type ReactNode } from 'react';
import { FileGrid } from '../open-file/FileGrid.tsx';
import { forget, loadJournal, type Journal } from '../open-file/kept-file.ts';
import {
  hasEditsSinceDownload,
  markDownloaded,
  openDocument,
  reasonOf,
  type OpenDocument,
} from '../open-file/open-document.ts';
import { Preview } from '../open-file/Preview.tsx';
import { PickButton, Prompt } from '../open-file/Prompt.tsx';
import { SaveDialog } from '../open-file/SaveDialog.tsx';
import { useOpening, type Opened } from '../open-file/use-opening.ts';

const { Button } = components;

function describeStatus({ keepFailure, journal }: OpenDocument): string {
  if (keepFailure !== undefined)
    return `This browser did not keep the file, so it cannot be edited. ${keepFailure}`;
  if (hasEditsSinceDownload(journal))
    return 'Kept in this browser, with edits that are not saved to a file yet.';
  return journal.stepCount > 0
    ? 'Kept in this browser. A download with your edits was started.'
    : 'Kept in this browser for your next visit.';
}

/**
 * Warns of the edits that go with the kept file. A download may have been cancelled, so those in one count too. It asks the
 * store, because the edits may be another tab's, or those of a file that has not been read again.
 */
async function describeLostEdits(): Promise<string | undefined> {
  const journal = await loadJournal().catch(() => undefined);
  if (!journal?.stepCount) return undefined;
  return hasEditsSinceDownload(journal)
    ? `Your edits of ${journal.fileName} are not saved to a file, and will be lost.`
    : `Your edits of ${journal.fileName} will be lost unless their download has finished, so check that you have it.`;
}

export default function OpenFile(): ReactNode {
  const [opened, setOpened] = useState<OpenDocument>();
  // The document changes in place, so its journal is put here to have the status line shown anew.
  const [, setJournal] = useState<Journal>();
  const [failure, setFailure] = useState<string>();
  const [isOver, setOver] = useState(false);
  const [isKeeping, setKeeping] = useState(false);
  const [isSaving, setSaving] = useState(false);
  const { opening, pick, read, cancel } = useOpening(setOpened);
  const showJournal = (): void => setJournal(opened?.journal);

  async function open({ source, table }: Opened): Promise<void> {
    const loss = await describeLostEdits();
    if (loss && !confirm(`${loss} Open ${source.file.name} all the same?`)) {
      cancel();
      return;
    }
    setKeeping(true);
    setOpened(await openDocument(source, table));
    setKeeping(false);
    setFailure(undefined);
    cancel();
  }

  async function close({ source: { file }, table, viewsKey }: OpenDocument): Promise<void> {
    const loss = (await describeLostEdits()) ?? 'The file on your disk is not touched.';
    if (!confirm(`Forget ${file.name}, and the views of files with its columns? ${loss}`)) return;
    cancel();
    await forget(file, table, viewsKey).then(
      () => setOpened(undefined),
      (error) => setFailure(`The file is not forgotten. ${reasonOf(error)}`),
    );
  }

  function onDownloaded(saved: OpenDocument): void {
    if (hasEditsSinceDownload(saved.journal))
      markDownloaded(saved).then(showJournal, (error) => setFailure(reasonOf(error)));
  }

  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setOver(event.type === 'dragover');
    if (event.type === 'drop' && event.dataTransfer.files[0]) pick(event.dataTransfer.files[0]);
  }

  return (
    <div
      className="open-file"
      data-over={isOver || undefined}
      onDragOver={onDrag}
      onDragLeave={onDrag}
      onDrop={onDrag}
    >
      {opening?.step === 'pick' && opening.error && (
        <p role="alert" className="open-file-error">
          {opening.error}
        </p>
      )}
      {isKeeping ? (
        <output className="open-file-prompt">Keeping a copy…</output>
      ) : opening?.step === 'preview' ? (
        <Preview {...opening} onChange={read} onOpen={() => open(opening)} onCancel={cancel} />
      ) : opened && opening?.step === 'pick' ? (
        <>
          <div className="example-bar">
            <Button onClick={() => setSaving(true)}>Save file…</Button>
            <PickButton onPick={pick}>Open another file…</PickButton>
            <Button onClick={() => close(opened)}>Forget this file</Button>
            <span role="status">{failure ?? describeStatus(opened)}</span>
          </div>
          <FileGrid opened={opened} onEdited={showJournal} />
          {isSaving && (
            <SaveDialog
              opened={opened}
              onDownloaded={() => onDownloaded(opened)}
              onClose={() => setSaving(false)}
            />
          )}
        </>
      ) : (
        opening && <Prompt opening={opening} onPick={pick} onRead={read} onCancel={cancel} />
      )}
    </div>
  );
}
