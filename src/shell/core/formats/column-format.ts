import { toText } from '../../../../expressions/values/index.ts';
import {
  matchesScope,
  type ActiveRules,
  type CellFormat,
  type CellKind,
  type NumberFormat,
  type ResolvedColumn,
  type StyledCell,
} from '../../../../state/index.ts';
import { figureOf } from './figures.ts';
import { formatterOf } from './formatter.ts';
import { shownFactorOf } from './number-format.ts';

/** The styled cells that a view has switched on. */
export type StyleRules = Pick<ActiveRules, 'styledCell'>;

const SHARE_FORMAT: NumberFormat = {
  cellFormatType: 'number',
  style: 'percent',
  minFractionDigits: 1,
  maxFractionDigits: 1,
};

/** The format that a column itself gives its cells of one kind, before any styled cell. */
export function ownFormatOf(column: ResolvedColumn, cell: CellKind): CellFormat | undefined {
  const figure = figureOf(column, cell);
  if (figure !== 'value') return column.figureFormat ?? (figure === 'share' ? SHARE_FORMAT : undefined);
  return column.format && column.format.cellFormatType === column.dataType ? column.format : undefined;
}

/**
 * Whether a styled cell's format is meant for a column's cells of one kind. A count, a share and a rank are not in the
 * column's unit. They take the format of a rule that names their own id in a pivot, and a share takes a percentage too.
 */
export function ruleFormatFits(
  { format, scope, figure: ruleFigure }: StyledCell,
  column: ResolvedColumn,
  cell: CellKind,
): boolean {
  if (!format || !matchesScope(scope, column, cell)) return false;
  const figure = figureOf(column, cell);
  if (ruleFigure) return ruleFigure === figure && format.cellFormatType === 'number';
  if (figure === 'value') return format.cellFormatType === column.dataType;
  if (format.cellFormatType !== 'number') return false;
  const hasOwnId = 'columnId' in column && column.columnId !== column.id;
  if (hasOwnId && scope?.columns?.includes(column.id)) return true;
  return figure === 'share' && shownFactorOf(format) === 100;
}

/** The format that all of a column's cells of one kind have. Conditional formats do not count, as they need a row. */
export function columnFormatOf(
  rules: StyleRules,
  column: ResolvedColumn,
  cell: CellKind,
): CellFormat | undefined {
  const rule = rules.styledCell.findLast(
    (each) => !each.condition?.expression.trim() && ruleFormatFits(each, column, cell),
  );
  return rule?.format ?? ownFormatOf(column, cell);
}

/** Compiles `columnFormatOf`, if there is one. The function returns undefined for a blank or a value of another type. */
export function columnFormatterOf(
  rules: StyleRules,
  column: ResolvedColumn,
  cell: CellKind,
  locale?: string,
): ((value: unknown) => string | undefined) | undefined {
  const format = columnFormatOf(rules, column, cell);
  if (!format) return undefined;
  const write = formatterOf(format, locale);
  return (value) => write(value, format.cellFormatType);
}

/**
 * Returns a function that writes a value as the column's cells of one kind show it. A blank is `''`.
 * For an aggregate that the view does not show, pass `{ ...column, aggregation }`.
 */
export function columnTextOf(
  rules: StyleRules,
  column: ResolvedColumn,
  cell: CellKind,
  locale?: string,
): (value: unknown) => string {
  const write = columnFormatterOf(rules, column, cell, locale);
  const type = figureOf(column, cell) === 'value' ? column.dataType : 'number';
  return (value) => write?.(value) ?? toText(value, type);
}
