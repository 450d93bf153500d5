import { matchesScope, type NumberFormat } from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';
import { conditionOf, isCount } from '../rules/index.ts';
import { DEFAULT_DATE_PATTERN, partsOf } from './date-pattern.ts';
import { fractionDigitsOf } from './formats.ts';

const quoted = (text: string): string => text && `"${text.replaceAll('"', '"\\""')}"`;

/** Each comma after the digits divides by a thousand. */
const SCALES = new Map([
  [1, ''],
  [1e-3, ','],
  [1e-6, ',,'],
  [1e-9, ',,,'],
]);

function numberCode(format: NumberFormat): string | undefined {
  const { prefix = '', suffix = '', multiplyBy = 1, minIntegerDigits = 1 } = format;
  if (format.truncate || format.floor || format.ceiling) return undefined;
  const isPercent = multiplyBy === 100 && suffix.includes('%');
  const scale = isPercent ? '' : SCALES.get(multiplyBy);
  if (scale === undefined) return undefined;
  const [least, most] = format.round ? [0, 0] : fractionDigitsOf(format);
  // Excel shows the point even with no decimals after it, so optional decimals start with a fixed one.
  const fraction = most ? `.${'0'.repeat(Math.max(least, 1)).padEnd(most, '#')}` : '';
  const whole = '0'.repeat(minIntegerDigits).padStart(4, '#').replace(/.{3}$/, ',$&');
  const at = suffix.indexOf('%');
  const end = isPercent ? `${quoted(suffix.slice(0, at))}%${quoted(suffix.slice(at + 1))}` : quoted(suffix);
  const code = quoted(prefix) + whole + fraction + scale + end;
  return format.absolute ? `${code};${code}` : code;
}

function dateField(letter: string, length: number): string | undefined {
  if (letter === 'y') return length === 2 ? 'yy' : 'yyyy';
  if (letter === 'M' || letter === 'L') return 'm'.repeat(Math.min(length, 5));
  if (letter === 'E') return length === 4 ? 'dddd' : 'ddd';
  if (letter === 'a') return 'AM/PM';
  if (letter === 'S') return '0'.repeat(Math.min(length, 3));
  return 'dHhms'.includes(letter) ? letter.toLowerCase().repeat(Math.min(length, 2)) : undefined;
}

function dateCode(pattern: string): string | undefined {
  const codes = partsOf(pattern).map((part) =>
    part.letter === undefined
      ? /^[-:. ]+$/.test(part.text)
        ? part.text
        : quoted(part.text)
      : dateField(part.letter, part.length),
  );
  return codes.includes(undefined) ? undefined : codes.join('');
}

/**
 * The Excel code of the format that a column has in the current view, by its id or the grid's. Conditional formats do not count,
 * and there is none for a format that Excel cannot show without changing the value.
 */
export function excelFormatOf(
  { store, columnModel }: Services<'store' | 'columnModel'>,
  columnId: string,
): string | undefined {
  const column =
    columnModel.find(columnId) ?? store.view.pivot?.aggregations.find(({ id }) => id === columnId);
  if (column?.kind !== 'data') return undefined;
  const cell = 'columnId' in column ? 'aggregate' : 'data';
  if (cell === 'aggregate' && isCount(column)) return undefined;
  const format = store.rules.styledCell.findLast(
    (rule) =>
      rule.format?.cellFormatType === column.dataType &&
      !conditionOf(rule) &&
      matchesScope(rule.scope, column, cell),
  )?.format;
  if (format?.cellFormatType === 'number') return numberCode(format);
  return format?.cellFormatType === 'date' ? dateCode(format.dateFormat || DEFAULT_DATE_PATTERN) : undefined;
}
