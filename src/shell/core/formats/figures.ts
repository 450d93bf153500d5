import type { CellKind } from '../../../../state/index.ts';
import type { ShellColumn } from '../services/grid-types.ts';

/** What a cell's number is. Only a `value` is in the unit of its column. */
export type FigureKind = 'value' | 'count' | 'share' | 'rank';

export const isCount = ({ aggregation }: ShellColumn): boolean =>
  aggregation === 'count' || aggregation === 'distinct';

export function figureOf(column: ShellColumn, cell: CellKind): FigureKind {
  if (cell !== 'aggregate' || !column.aggregation) return 'value';
  // Only numbers are compared, and the least of some dates is a date.
  const isNumber = column.kind === 'data' && (column.dataType === 'number' || isCount(column));
  if (!isNumber) return 'value';
  if (column.showAs === 'rank') return 'rank';
  if (column.showAs && column.showAs.startsWith('percentOf')) return 'share';
  return isCount(column) ? 'count' : 'value';
}

/** A column's steps also run in the group column, for the keys of its level. */
export function kindOfCell(
  source: ShellColumn,
  cell: { isGroupRow: boolean; rawValue: unknown; column: { id: string }; rowInfo?: { totals?: unknown } },
): CellKind {
  if ('columnId' in source) return 'aggregate';
  if (!cell.isGroupRow) return source.aggregation && cell.rowInfo?.totals ? 'aggregate' : 'data';
  const isKey =
    source.kind === 'group' ||
    cell.column.id !== source.id ||
    (!source.aggregation && cell.rawValue !== undefined);
  return isKey ? 'group' : 'aggregate';
}
