import { components } from 'gridshell';
import type { ReactNode } from 'react';
import { FileRows } from './FileRows.tsx';
import { FirstRows } from './FirstRows.tsx';
import type { Answers, Source } from './kept-file.ts';
import { Settings } from './Settings.tsx';
import type { Previewed } from './use-opening.ts';

const { Button } = components;

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString()} ${noun}${count === 1 ? '' : 's'}`;

interface PreviewProps extends Previewed {
  onChange(source: Source): void;
  onOpen(): void;
  onCancel(): void;
}

/** The file as it was read. Every change reads it again, so that `00501` can get its zeros back. */
export function Preview({
  source,
  table,
  fraction,
  error,
  onChange,
  onOpen,
  onCancel,
}: PreviewProps): ReactNode {
  const { file, options } = source;
  const change = (changes: Answers): void => onChange({ file, options: { ...options, ...changes } });
  return (
    <section className="open-file-preview">
      <header>
        <h2>{file.name}</h2>
        <span>
          {counted(table.rows.length, 'row')}, {counted(table.columnOrder.length, 'column')}. Check them, then
          open the file.
        </span>
        {fraction !== undefined && <progress aria-label="Progress" value={fraction} />}
        <Button onClick={onCancel}>Cancel</Button>
        <Button variant="contained" disabled={fraction !== undefined} onClick={onOpen}>
          Open
        </Button>
      </header>
      <Settings table={table} answers={options} onChange={change} />
      {error && <p role="alert">{error}</p>}
      {table.warnings.length > 0 && (
        <ul aria-label="Warnings">
          {table.warnings.map(({ message }) => (
            <li key={message}>{message}</li>
          ))}
        </ul>
      )}
      <FirstRows table={table} answers={options} onChange={change} />
      <FileRows table={table} answers={options} onChange={change} />
    </section>
  );
}
