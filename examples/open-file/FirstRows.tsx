import { components } from 'gridshell';
import type { ColumnFormat, TableColumn } from 'gridshell/files';
import type { ReactNode } from 'react';
import type { PreviewPartProps } from './kept-file.ts';

const { Select } = components;

const SHOWN_ROWS = 10;
const TYPES: { label: string; value: TableColumn['dataType'] }[] = [
  { label: 'Text', value: 'text' },
  { label: 'Number', value: 'number' },
  { label: 'Date', value: 'date' },
  { label: 'True or false', value: 'boolean' },
  { label: 'List', value: 'array' },
];

function formatNumber(value: number, format: ColumnFormat): string {
  const { prefix = '', suffix = '', multiplyBy = 1 } = format;
  const digits = Math.abs(value * multiplyBy).toLocaleString(undefined, {
    minimumFractionDigits: format.minFractionDigits,
    maximumFractionDigits: format.maxFractionDigits,
  });
  return `${value < 0 ? '-' : ''}${prefix}${digits}${suffix}`;
}

function toCellText(value: unknown, format?: ColumnFormat): string {
  if (value === null) return '';
  if (typeof value === 'number' && format) return formatNumber(value, format);
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** The first rows of the table, under a choice of type for each column. */
export function FirstRows({ table, answers: { types }, onChange }: PreviewPartProps): ReactNode {
  const { rows, columns, columnOrder } = table;
  const formats = new Map(Object.entries(table.formats ?? {}));
  const chosenTypes = new Map(Object.entries(types ?? {}));
  return (
    <div role="region" aria-label="First rows" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columnOrder.map((id) => (
              <th key={id} scope="col">
                <div>{columns[id].label ?? id}</div>
                <Select
                  aria-label={`Type of ${id}`}
                  value={chosenTypes.get(id) ?? columns[id].dataType}
                  options={TYPES}
                  onChange={(type) => onChange({ types: { ...types, [id]: type } })}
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
                  {toCellText(row[id], formats.get(id))}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
