import { components } from 'gridshell';
import type { Table, TableColumn } from 'gridshell/files';
import type { ReactNode } from 'react';
import type { Source } from './kept-file.ts';

const { Button, Select } = components;

const SHOWN_ROWS = 12;
const TYPES: { label: string; value: TableColumn['dataType'] }[] = [
  { label: 'Text', value: 'text' },
  { label: 'Number', value: 'number' },
  { label: 'Date', value: 'date' },
  { label: 'True or false', value: 'boolean' },
  { label: 'List', value: 'array' },
];

const textOf = (value: unknown): string =>
  value === null ? '' : typeof value === 'object' ? JSON.stringify(value) : String(value);

interface PreviewProps {
  source: Source;
  table: Table;
  /** How far a new reading has got, while there is one. */
  fraction?: number;
  onChange(source: Source): void;
  onOpen(): void;
  onCancel(): void;
}

/** The first rows as they were read. A change of type or sheet reads the file again, so `00501` can get its zeros back. */
export function Preview({ source, table, fraction, onChange, onOpen, onCancel }: PreviewProps): ReactNode {
  const { file, options } = source;
  const {
    rows,
    columns,
    columnOrder,
    warnings,
    detected: { sheet, sheets = [] },
  } = table;
  const change = (changes: Source['options']): void =>
    onChange({ file, options: { ...options, ...changes } });
  return (
    <section className="open-file-preview">
      <header>
        <h2>{file.name}</h2>
        <span>
          {rows.length.toLocaleString()} rows, {columnOrder.length} columns. Check the types, then open it.
        </span>
        {sheets.length > 1 && (
          <Select
            aria-label="Sheet"
            value={sheet}
            options={sheets.map((value) => ({ label: value, value }))}
            onChange={(name) => change({ sheet: name, types: {} })}
          />
        )}
        {fraction !== undefined && <progress aria-label="Progress" value={fraction} />}
        <Button onClick={onCancel}>Cancel</Button>
        <Button variant="contained" disabled={fraction !== undefined} onClick={onOpen}>
          Open
        </Button>
      </header>
      {warnings.length > 0 && (
        <ul aria-label="Warnings">
          {warnings.map(({ message }, index) => (
            <li key={index}>{message}</li>
          ))}
        </ul>
      )}
      <div role="region" aria-label="First rows" tabIndex={0}>
        <table>
          <thead>
            <tr>
              {columnOrder.map((id) => (
                <th key={id} scope="col">
                  <div>{columns[id].label ?? id}</div>
                  <Select
                    aria-label={`Type of ${id}`}
                    value={options.types?.[id] ?? columns[id].dataType}
                    options={TYPES}
                    onChange={(type) => change({ types: { ...options.types, [id]: type } })}
                  />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, SHOWN_ROWS).map((row, index) => (
              <tr key={index}>
                {columnOrder.map((id) => (
                  <td key={id} data-type={columns[id].dataType}>
                    {textOf(row[columns[id].field])}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
