import '../open-file/open-file.css';
import { components } from 'gridshell';
import { useState, type DragEvent, type ReactNode } from 'react';
import { FileGrid } from '../open-file/FileGrid.tsx';
import { forget, keepSource } from '../open-file/kept-file.ts';
import { Preview } from '../open-file/Preview.tsx';
import { PickButton, Prompt } from '../open-file/Prompt.tsx';
import { reasonOf, useOpening, type Opened } from '../open-file/use-opening.ts';

const { Button } = components;

export default function OpenFile(): ReactNode {
  const [opened, setOpened] = useState<Opened>();
  const [note, setNote] = useState<string>();
  const [isOver, setOver] = useState(false);
  const { opening, pick, read, cancel } = useOpening(setOpened);

  function open({ source, table }: Opened): void {
    setOpened({ source, table });
    cancel();
    setNote('Keeping a copy…');
    keepSource(source).then(
      () => setNote(undefined),
      (error) => setNote(`This browser did not keep the file for your next visit. ${reasonOf(error)}`),
    );
  }

  function close({ source: { file } }: Opened): void {
    if (!confirm(`Forget ${file.name} and its views? The file on your disk is not touched.`)) return;
    cancel();
    forget(file).then(
      () => setOpened(undefined),
      (error) => setNote(`The file is not forgotten. ${reasonOf(error)}`),
    );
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
      {opening?.step === 'preview' ? (
        <Preview {...opening} onChange={read} onOpen={() => open(opening)} onCancel={cancel} />
      ) : opened && opening?.step === 'pick' ? (
        <>
          <div className="example-bar">
            <PickButton onPick={pick}>Open another file…</PickButton>
            <Button onClick={() => close(opened)}>Forget this file</Button>
            <span role="status">{note ?? 'Kept in this browser for your next visit.'}</span>
          </div>
          <FileGrid {...opened} />
        </>
      ) : (
        opening && <Prompt opening={opening} onPick={pick} onRead={read} onCancel={cancel} />
      )}
    </div>
  );
}
