import { components } from 'gridshell';
import type { FileRow } from 'gridshell/files';
import { useState, type ReactNode } from 'react';
import type { PreviewPartProps } from './kept-file.ts';

const { Checkbox } = components;

const ROLE_LABELS: Record<FileRow['role'], string> = {
  header: 'Header',
  data: '',
  total: 'Total',
  'left-out': 'Left out',
};

/** The rows at the ends of the file as they are written, each with a box that takes it in or leaves it out. */
export function FileRows({ table: { excerpt, detected }, answers, onChange }: PreviewPartProps): ReactNode {
  const [startsOpen] = useState(excerpt?.some(({ role }) => role === 'left-out' || role === 'total'));
  if (!excerpt) return null;
  const skipRows = answers.skipRows ?? [];
  const lastRow = answers.lastRow ?? detected.lastRow ?? Infinity;

  // What was just chosen shows at once, before the file has been read again.
  const isIncluded = ({ number, role }: FileRow): boolean =>
    !skipRows.includes(number) && (role !== 'left-out' || number === answers.lastRow);
  // Rows above the header, and repeats of it, go by the choice of the header row.
  const canChange = ({ number, role }: FileRow): boolean =>
    role === 'data' || role === 'total' || number >= lastRow || skipRows.includes(number);

  function include({ number }: FileRow, isWanted: boolean): void {
    if (!isWanted) {
      onChange({ skipRows: [...skipRows, number] });
      return;
    }
    const others = skipRows.filter((skipped) => skipped !== number);
    const footerBefore = (excerpt ?? [])
      .map((row) => row.number)
      .filter((other) => other > lastRow && other < number);
    onChange(
      number > lastRow
        ? { skipRows: [...new Set([...others, ...footerBefore])], lastRow: number }
        : { skipRows: others },
    );
  }

  return (
    <details className="open-file-rows" open={startsOpen}>
      <summary>The start and end of the file, as written</summary>
      <ol>
        {excerpt.map((row) => (
          <li key={row.number} data-role={row.role}>
            <Checkbox
              aria-label={`Include row ${row.number}`}
              checked={isIncluded(row)}
              disabled={row.role === 'header' || !canChange(row)}
              onChange={(isWanted) => include(row, isWanted)}
            >
              {row.number}
            </Checkbox>
            <small>{ROLE_LABELS[row.role]}</small>
            <span>{row.cells.filter(Boolean).join('  ·  ')}</span>
          </li>
        ))}
      </ol>
    </details>
  );
}
