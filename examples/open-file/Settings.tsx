import { components } from 'gridshell';
import { FILE_ENCODINGS, type DateOrder, type FileChoice, type FileRow } from 'gridshell/files';
import { useState, type ReactNode } from 'react';
import type { Answers, PreviewPartProps } from './kept-file.ts';
import { printRowList, readRowList } from './row-list.ts';

const { Select } = components;

const SEPARATORS = [
  { value: ',', label: 'Comma' },
  { value: ';', label: 'Semicolon' },
  { value: '\t', label: 'Tab' },
  { value: '|', label: 'Vertical bar' },
];
const DATE_ORDERS: { value: DateOrder; label: string }[] = [
  { value: 'day-first', label: 'Day first' },
  { value: 'month-first', label: 'Month first' },
  { value: 'year-first', label: 'Year first' },
];
const MAX_LABEL_LENGTH = 40;

/** Rows and columns are others after a change of sheet or separator, so what was chosen about them is dropped. */
const NO_LAYOUT: Answers = {
  types: undefined,
  headerRow: undefined,
  lastRow: undefined,
  skipRows: undefined,
};

/** The choices, with the current value among them even if it is an unusual one. */
function including(choices: readonly FileChoice[], value: string): FileChoice[] {
  const isListed = choices.some((choice) => choice.value === value);
  return isListed ? [...choices] : [...choices, { value, label: value }];
}

function toHeaderChoice({ number, cells }: FileRow): { value: number; label: string } {
  const text = cells.filter(Boolean).join(', ');
  const shown = text.length > MAX_LABEL_LENGTH ? `${text.slice(0, MAX_LABEL_LENGTH)}…` : text;
  return { value: number, label: `${number}: ${shown}` };
}

/** A box for row numbers, which takes effect on Enter or when the focus leaves it. */
function RowListInput({
  rows,
  onChange,
}: {
  rows: readonly number[];
  onChange(rows: number[]): void;
}): ReactNode {
  const [draft, setDraft] = useState<string>();
  const draftRows = draft === undefined ? undefined : readRowList(draft);
  const isInvalid = draft !== undefined && !draftRows;
  const commit = (): void => {
    if (!draftRows) return;
    setDraft(undefined);
    onChange(draftRows);
  };
  return (
    <label>
      <span>{isInvalid ? 'Write rows as in 5, 9-12' : 'Rows to leave out'}</span>
      <input
        aria-label="Rows to leave out"
        aria-invalid={isInvalid}
        placeholder="For example 5, 9-12"
        value={draft ?? printRowList(rows)}
        onChange={({ target }) => setDraft(target.value)}
        onBlur={commit}
        onKeyDown={({ key }) => key === 'Enter' && commit()}
      />
    </label>
  );
}

function Setting({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <label>
      <span>{label}</span>
      {children}
    </label>
  );
}

/** The settings that played a part in reading the file. */
export function Settings({ table: { detected, excerpt }, answers, onChange }: PreviewPartProps): ReactNode {
  const { sheet, sheets = [], encoding, separator, headerRow } = detected;
  return (
    <div className="open-file-settings">
      {sheets.length > 1 && (
        <Setting label="Sheet">
          <Select
            value={sheet}
            options={sheets.map((value) => ({ label: value, value }))}
            onChange={(name) => onChange({ ...NO_LAYOUT, sheet: name })}
          />
        </Setting>
      )}
      {encoding && (
        <Setting label="Encoding">
          <Select
            value={encoding}
            options={including(FILE_ENCODINGS, encoding)}
            onChange={(value) => onChange({ encoding: value })}
          />
        </Setting>
      )}
      {separator && (
        <Setting label="Separator">
          <Select
            value={separator}
            options={including(SEPARATORS, separator)}
            onChange={(value) => onChange({ ...NO_LAYOUT, separator: value })}
          />
        </Setting>
      )}
      {excerpt && (
        <>
          <Setting label="Header row">
            <Select
              value={headerRow}
              options={[{ value: 0, label: 'None' }, ...excerpt.map(toHeaderChoice)]}
              onChange={(number) => onChange({ headerRow: number, lastRow: undefined })}
            />
          </Setting>
          <RowListInput rows={answers.skipRows ?? []} onChange={(skipRows) => onChange({ skipRows })} />
        </>
      )}
      {answers.dateOrder && (
        <Setting label="Dates">
          <Select
            value={answers.dateOrder}
            options={DATE_ORDERS}
            onChange={(dateOrder) => onChange({ dateOrder })}
          />
        </Setting>
      )}
    </div>
  );
}
