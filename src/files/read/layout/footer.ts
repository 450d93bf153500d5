// The rows of a table that are not data: its footer, its totals and the headings of its sections.
import { endsInTotal, isPlaceholder, mentionsTotal } from '../core/words.ts';
import {
  compareToProfile,
  isValueKind,
  shapeRows,
  type NumberedRow,
  type Profile,
  type ShapedRow,
} from './rows.ts';

const SENTENCE = /\S\s+\S+\s+\S/;
const MAX_LABEL_LENGTH = 60;

const isLabel = (cell: unknown): cell is string =>
  typeof cell === 'string' && cell.length <= MAX_LABEL_LENGTH && mentionsTotal(cell);

/** Whether the row has a label such as `Total`, and numbers where the table has them. */
export function isTotalRow(row: NumberedRow, profile: Profile): boolean {
  // Looking at every text of a large file would be slow, and a label is among the first cells that are filled.
  const labelColumn = row.cells.findIndex(
    (cell, column) => (column < 3 || !row.cells[column - 1]) && isLabel(cell),
  );
  if (labelColumn < 0) return false;
  const [shaped] = shapeRows([row]);
  const agrees = (kind: string) => (column: number) =>
    profile.kinds[column] === kind && shaped.kinds[column] === kind;
  const columns = [...profile.kinds.keys()];
  if (!columns.some(agrees('number'))) return false;
  const label = String(row.cells[labelColumn]);
  // A payment to `Total` has a date like any other row, whereas a closing balance may have one too.
  if (columns.some(agrees('date'))) return /balance|saldo|solde/i.test(label);
  return endsInTotal(label) || isValueKind(profile.kinds[labelColumn]) || shaped.filled < profile.filled;
}

/** Whether the row is one piece of text that stands in a column of values, as the heading of a section does. */
export function isHeadingRow(row: NumberedRow, profile: Profile): boolean {
  const [first] = row.cells;
  if (profile.filled < 2 || !isValueKind(profile.kinds[0]) || typeof first !== 'string') return false;
  if (row.cells.some((cell, column) => column > 0 && cell !== '' && cell !== null)) return false;
  return !isPlaceholder(first) && shapeRows([row])[0].kinds[0] === 'text';
}

/** Whether the row cannot be data. One that a gap sets apart from the table needs to show less. */
function isForeign(row: ShapedRow, profile: Profile, isSetApart: boolean): boolean {
  if (isTotalRow(row, profile)) return false;
  const { matches, conflicts } = compareToProfile(row, profile);
  const isShort = row.cells.length < profile.width;
  const isSparse = row.filled < profile.filled;
  if (matches > 0) return isSetApart && (conflicts > matches || (conflicts > 0 && isShort));
  if (conflicts > 0) return isSparse || isSetApart;
  const isSentence = row.filled === 1 && isSparse && SENTENCE.test(row.cells.join(' ').trim());
  return isSetApart ? isSentence || (isShort && isSparse) : isSentence && isShort;
}

/** How many of the last rows of a sheet belong to the table. The rest are notes, balances or another table. */
export function countBeforeFooter(rows: ShapedRow[], profile: Profile): number {
  let count = rows.length;
  while (count > 0) {
    const gap = rows.slice(0, count).findLastIndex(({ isAfterGap }) => isAfterGap);
    if (gap >= 0 && rows.slice(gap, count).every((row) => isForeign(row, profile, true))) count = gap;
    else if (isForeign(rows[count - 1], profile, false)) count--;
    else break;
  }
  return count;
}
