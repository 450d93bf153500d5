// Whether a row names the columns of the rows beneath it.
import { isCommonColumnName } from '../core/words.ts';
import { compareToProfile, isValueKind, type Profile, type ShapedRow } from './rows.ts';

const COMMENT = /^(?:#+|\/\/|%|--) *\S/;
const MAX_NAME_LENGTH = 40;

const numbersIn = (row: ShapedRow): string[] =>
  row.cells.filter((_, column) => row.kinds[column] === 'number').map((cell) => String(cell).trim());

/** Whether the row has no number, date or the like. */
export const isAllText = (row: ShapedRow): boolean => !row.kinds.some(isValueKind);

/** How much the words of a row suggest a header. Comments and labels such as `Account:` suggest none. */
export function scoreNames(row: ShapedRow): number {
  const texts = row.cells.filter((_, column) => row.kinds[column] === 'text').map(String);
  if (COMMENT.test(String(row.cells[0] ?? '')) || texts.some((text) => text.endsWith(':'))) return -1;
  return texts.filter((text) => text.length <= MAX_NAME_LENGTH && isCommonColumnName(text)).length;
}

/** Whether the row has numbers, and all of them could be years. */
export function hasOnlyYears(row: ShapedRow): boolean {
  const numbers = numbersIn(row);
  return numbers.length > 0 && numbers.every((number) => /^(?:18|19|20|21)\d\d$/.test(number));
}

/** Whether the row's numbers are a rising series in their shortest spelling, as tenors and sizes are: 1, 2, 5, 10. */
function isSeries(row: ShapedRow): boolean {
  const numbers = numbersIn(row);
  const isPlain = numbers.every((number) => /^\d{1,3}(?:\.\d?[1-9])?$/.test(number));
  const rises = numbers.every((number, index) => index === 0 || Number(number) > Number(numbers[index - 1]));
  return numbers.length > 1 && isPlain && rises;
}

const hasFraction = (row: ShapedRow): boolean => numbersIn(row).some((number) => /\d[.,]\d/.test(number));

/** Whether the row's numbers are of another sort than those of the rows below, and so are names. */
function hasNumericNames(row: ShapedRow, below: ShapedRow[]): boolean {
  if (below.length === 0) return false;
  if (hasOnlyYears(row)) return !hasOnlyYears(below[0]);
  if (!isSeries(row)) return false;
  const count = numbersIn(row).length;
  const isUnlikeInForm = !hasFraction(row) && below.every(hasFraction);
  const isUnlikeInOrder = count > 2 && !below.some(isSeries) && (count > 3 || scoreNames(row) > 0);
  return (isUnlikeInForm && (count > 2 || scoreNames(row) > 0)) || isUnlikeInOrder;
}

/** Whether the row names the columns of the rows `below`, whose profile is given. */
export function isHeader(row: ShapedRow, below: ShapedRow[], profile: Profile): boolean {
  if (isAllText(row)) return true;
  const { matches, conflicts } = compareToProfile(row, profile);
  if (matches === 0) return conflicts > 0 || scoreNames(row) > 1;
  const hasDateOverDates = row.kinds.some(
    (kind, column) => kind === 'date' && profile.kinds[column] === 'date',
  );
  if (hasDateOverDates) return false;
  if (hasNumericNames(row, below)) return true;
  // A row such as `Pending,Bakery,-3.50` is data that lacks its date.
  const hasAmount = numbersIn(row).some((number) => !/^\d+$/.test(number));
  return !hasAmount && conflicts > 0 && (conflicts > matches || scoreNames(row) > 0);
}
