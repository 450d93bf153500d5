import { toExactNumber, toTypedText, type DataType } from '../../../../expressions/values/index.ts';
import type { Forms } from '../../../base/index.ts';
import type { Row } from '../../../engine/index.ts';
import {
  getCellParams,
  getColumnLabel,
  getInheritedColumn,
  getRawValue,
  getValueType,
  type GridColumn,
} from '../../core/index.ts';
import type { Area } from '../cell-selection/index.ts';
import { toHtml, toTabbedText, type CopiedCell } from './table-text.ts';
import type { ClipboardCore } from './types.ts';

const MAX_COPIED_CELLS = 2_000_000;
/** The table form is some twenty times as long as plain text. Past this, it is added only if a cell needs its marks. */
const MAX_ALWAYS_MARKED_CELLS = 50_000;
/** Past this, only plain text is copied. */
const MAX_MARKED_CELLS = 250_000;

const EMPTY: CopiedCell = { text: '', isText: false };
const NUMBER_OR_DATE = /^-?[\d .,:-]{1,23}$/;
/** Text that a spreadsheet may take for a formula, an error, a number, a date or a truth value. */
const MISREAD_TEXT = /^\s*[=+\-@'#]|\d|^(true|false)$/i;

/** Whether a spreadsheet should keep a value as text. That includes numbers that are longer than its own 15 digits. */
function isTextValue(value: unknown, text: string, type: DataType | undefined): boolean {
  if (typeof value === 'number') return false;
  if (Array.isArray(value) || typeof toExactNumber(value) === 'string') return true;
  if (typeof value !== 'string' && typeof value !== 'bigint') return false;
  const isOfColumnType = (type === 'number' || type === 'date') && NUMBER_OR_DATE.test(text);
  return !isOfColumnType || /\d{16}/.test(text);
}

function copyCell<T>(grid: ClipboardCore<T>, row: Row<T>, column: GridColumn<T>): CopiedCell {
  try {
    const value = getRawValue(row, column);
    const label = (getInheritedColumn(row, column) ?? column).showsLabels && getCellParams(row, column).value;
    if (typeof label === 'string' && label !== value) return { text: label, isText: true };
    const type = getValueType(grid, row, column);
    const text = toTypedText(value, type, grid.data.props.locale);
    return { text, isText: isTextValue(value, text, type) };
  } catch {
    return { text: grid.strings.cellError, isText: true };
  }
}

/** Reads an area's cells, row by row. Past the limit it tells the user, and returns no rows. */
export function copyCells<T>(
  grid: ClipboardCore<T>,
  area: Area<T> | undefined,
  withHeaders = false,
): CopiedCell[][] {
  if (!area) return [];
  const { rowIndexes, columns, has } = area;
  const size = rowIndexes.length * columns.length;
  if (size > MAX_COPIED_CELLS) {
    grid.notice.set(grid.strings.tooManyCells(size, MAX_COPIED_CELLS));
    return [];
  }
  const body = rowIndexes.map((index) => {
    const row = grid.rows.rowAt(index);
    return columns.map((column) => (row && has(row, column) ? copyCell(grid, row, column) : EMPTY));
  });
  if (!withHeaders) return body;
  const headers = columns.map((column) => ({ text: getColumnLabel(column), isText: true }));
  return [headers, ...body];
}

function needsMark({ text, isText }: CopiedCell): boolean {
  return isText && MISREAD_TEXT.test(text);
}

/** Returns what goes on the clipboard. It tells the user if text had to go without the marks that it needs. */
export function toForms<T>(grid: ClipboardCore<T>, cells: CopiedCell[][]): Forms {
  const plain = { 'text/plain': toTabbedText(cells) };
  const size = cells.length * cells[0].length;
  if (size > MAX_ALWAYS_MARKED_CELLS && !cells.some((row) => row.some(needsMark))) return plain;
  if (size <= MAX_MARKED_CELLS) return { ...plain, 'text/html': toHtml(cells) };
  grid.notice.set(grid.strings.copiedWithoutMarks(MAX_MARKED_CELLS));
  return plain;
}
