import {
  matchesScope,
  type ActiveRules,
  type CellFormat,
  type CellKind,
  type ResolvedColumn,
} from '../../../../state/index.ts';
import { conditionOf, isCount } from '../rules/index.ts';

/** The format that all of a column's cells of one kind have. Conditional formats do not count, as they need a row. */
export function columnFormatOf(
  rules: ActiveRules,
  column: ResolvedColumn,
  cell: CellKind,
): CellFormat | undefined {
  // A count is not in the unit of its column.
  if (cell === 'aggregate' && isCount(column)) return undefined;
  const rule = rules.styledCell.findLast(
    (each) =>
      each.format?.cellFormatType === column.dataType &&
      !conditionOf(each) &&
      matchesScope(each.scope, column, cell),
  );
  return rule?.format;
}
