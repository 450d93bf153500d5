import { parseDate } from './dates.ts';
import { parseNumeral } from './numerals.ts';

/** A row that is not empty, with its number in the file. */
export interface NumberedRow {
  cells: unknown[];
  number: number;
}

type Kind = 'blank' | 'text' | 'number' | 'date' | 'boolean' | 'array';

const MOST_TITLE_ROWS = 30;

/** Whether a cell has nothing but spaces. */
export const isEmptyCell = (cell: unknown): boolean =>
  cell === null || cell === undefined || (typeof cell === 'string' && !cell.trim());

function kindOfCell(cell: unknown): Kind {
  if (isEmptyCell(cell)) return 'blank';
  if (Array.isArray(cell)) return 'array';
  const text = String(cell).trim();
  if (parseNumeral(text)) return 'number';
  if (parseDate(text)) return 'date';
  return /^(?:true|false)$/i.test(text) ? 'boolean' : 'text';
}

const filledIn = (kinds: Kind[]): number => kinds.filter((kind) => kind !== 'blank').length;
const extentOf = (kinds: Kind[]): number => kinds.findLastIndex((kind) => kind !== 'blank') + 1;
const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];
const allText = (kinds: Kind[]): boolean => kinds.every((kind) => kind === 'text' || kind === 'blank');

/** Whether some cell of the row stands above a column of numbers, dates or booleans without being one. */
function standsOut(kinds: Kind[][], index: number): boolean {
  return kinds[index].some((own, column) => {
    const below = kinds.slice(index + 1).map((row) => row[column] ?? 'blank');
    const values = below.filter((kind) => kind !== 'blank' && kind !== 'text' && kind !== own);
    return own !== 'blank' && values.length > filledIn(below) / 2;
  });
}

/** Whether the row has numbers, and all of them could be years. */
function hasYears(row?: NumberedRow): boolean {
  const numbers = row?.cells.filter((cell) => kindOfCell(cell) === 'number').map(Number) ?? [];
  return (
    numbers.length > 0 && numbers.every((year) => Number.isInteger(year) && year >= 1800 && year <= 2200)
  );
}

/** Where the table starts among the first rows of a sheet, and whether that row names the columns. */
export function findHeader(rows: NumberedRow[]): { index: number; named: boolean } {
  const kinds = rows.map(({ cells }) => Array.from(cells, kindOfCell));
  const filled = kinds.map(filledIn);
  const [usual, extent] = [median(filled), median(kinds.map(extentOf))];
  let index = kinds.findIndex((row, at) => filled[at] > usual / 2 || extentOf(row) >= extent);

  // Export details, or a row of group names, may be wide too. The header is then a fuller row of names further down.
  let fullest = Math.max(...filled.slice(0, index + 1));
  for (let at = index + 1; at < Math.min(rows.length - 1, MOST_TITLE_ROWS); at++) {
    const afterGap = rows[at].number > rows[at - 1].number + 1;
    if (
      filled[at] > fullest &&
      filled[at] >= usual &&
      allText(kinds[at]) &&
      (afterGap || standsOut(kinds, at))
    )
      index = at;
    fullest = Math.max(fullest, filled[at]);
  }
  const namesYears = hasYears(rows[index]) && !hasYears(rows[index + 1]);
  return { index, named: allText(kinds[index]) || standsOut(kinds, index) || namesYears };
}
