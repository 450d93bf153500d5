// What a row of a sheet looks like, and how well it fits the columns of a table.
import { parseDate } from '../../../../expressions/values/index.ts';
import { parseAmount } from '../core/amounts.ts';
import { readCompactDate } from '../core/dates.ts';
import { isBooleanWord, isPlaceholder } from '../core/words.ts';

/** A row that is not empty, with its number in the file. */
export interface NumberedRow {
  cells: unknown[];
  number: number;
}

/** A placeholder such as `n/a` counts as blank, because it fits any column. */
export type CellKind = 'blank' | 'text' | 'number' | 'date' | 'boolean' | 'array';

/** A row with what the search for the table needs to know about it. */
export interface ShapedRow extends NumberedRow {
  kinds: CellKind[];
  /** How many cells are not empty. */
  filled: number;
  /** How many cells there are up to the last that is not empty. */
  extent: number;
  /** Whether empty rows set it apart from the row before. */
  isAfterGap: boolean;
}

/** What the rows of a table have in common. */
export interface Profile {
  /** The most common kind in each column. */
  kinds: CellKind[];
  /** How many cells a typical row fills. */
  filled: number;
  /** How many fields a typical row has, the empty ones included. */
  width: number;
}

/** A table shows its shape in its first columns, and looking at thousands would be slow. */
const MAX_EXAMINED_COLUMNS = 100;

/** Whether a cell has nothing but spaces. */
export const isEmptyCell = (cell: unknown): boolean =>
  cell === null || cell === undefined || (typeof cell === 'string' && !cell.trim());

/** Whether cells of this kind are values that a column name would not be. */
export const isValueKind = (kind: CellKind = 'blank'): boolean => kind !== 'blank' && kind !== 'text';

/** What a cell would be read as, by itself. */
export function kindOfCell(cell: unknown): CellKind {
  if (isEmptyCell(cell)) return 'blank';
  if (Array.isArray(cell)) return 'array';
  const text = String(cell).trim();
  if (parseAmount(text)) return 'number';
  if (parseDate(text) || readCompactDate(text)) return 'date';
  if (isBooleanWord(text)) return 'boolean';
  return isPlaceholder(text) ? 'blank' : 'text';
}

/** Examines consecutive rows. Where every row is followed by an empty one, those are no gaps. */
export function shapeRows(rows: NumberedRow[]): ShapedRow[] {
  const steps = rows.map((row, index) => (index ? row.number - rows[index - 1].number : 0));
  const usualStep = rows.length > 2 ? Math.min(...steps.slice(1)) : 1;
  return rows.map(({ cells, number }, index) => ({
    cells,
    number,
    kinds: Array.from(cells.slice(0, MAX_EXAMINED_COLUMNS), kindOfCell),
    filled: cells.filter((cell) => !isEmptyCell(cell)).length,
    extent: cells.findLastIndex((cell) => !isEmptyCell(cell)) + 1,
    isAfterGap: steps[index] > usualStep,
  }));
}

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0;

/** The kind of at least half of the cells that are not blank, or else text. */
function commonKind(rows: ShapedRow[], column: number): CellKind {
  const kinds = rows.map((row) => row.kinds[column] ?? 'blank').filter((kind) => kind !== 'blank');
  if (kinds.length === 0) return 'blank';
  const isCommon = (kind: CellKind): boolean =>
    kinds.filter((other) => other === kind).length * 2 >= kinds.length;
  return [...new Set(kinds)].filter(isValueKind).find(isCommon) ?? 'text';
}

/** What the rows have in common. Lines of one text cell are notes, and count only if there is nothing else. */
export function profileRows(rows: ShapedRow[]): Profile {
  const withoutNotes = rows.filter((row) => row.filled > 1 || row.kinds.some(isValueKind));
  const typical = withoutNotes.length > 0 ? withoutNotes : rows;
  const columnCount = Math.max(0, ...typical.map(({ kinds }) => kinds.length));
  return {
    kinds: Array.from({ length: columnCount }, (_, column) => commonKind(typical, column)),
    filled: median(typical.map(({ filled }) => filled)),
    width: median(typical.map(({ cells }) => cells.length)),
  };
}

/** How many of the row's cells in columns of numbers, dates and the like are of that kind, and how many are not. */
export function compareToProfile(row: ShapedRow, profile: Profile): { matches: number; conflicts: number } {
  const comparison = { matches: 0, conflicts: 0 };
  row.kinds.forEach((kind, column) => {
    if (kind === 'blank' || !isValueKind(profile.kinds[column])) return;
    if (kind === profile.kinds[column]) comparison.matches++;
    else comparison.conflicts++;
  });
  return comparison;
}

/** Whether two rows have the same cells. Joining files leaves the byte-order mark of each before its header. */
export function haveSameCells(first: unknown[], second: unknown[]): boolean {
  for (let column = 0; column < Math.max(first.length, second.length); column++) {
    const cell = first[column] ?? '';
    const unmarked = column === 0 && typeof cell === 'string' ? cell.replace('\uFEFF', '') : cell;
    if (unmarked !== (second[column] ?? '')) return false;
  }
  return true;
}
