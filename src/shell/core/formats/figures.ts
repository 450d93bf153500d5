import type { CellKind } from '../../../../state/index.ts';
import type { InfiniteTableCellParams } from '../../../grid/index.ts';
import type { RowData, ShellColumn } from '../services/grid-types.ts';

/** What a cell's number is. Only a `value` is in the unit of its column. */
export type Figure = 'value' | 'count' | 'share' | 'rank';

export const isCount = ({ aggregation }: ShellColumn): boolean =>
  aggregation === 'count' || aggregation === 'distinct';

export function figureOf(column: ShellColumn, cell: CellKind): Figure {
  if (cell !== 'aggregate' || !column.aggregation) return 'value';
  if (column.showAs === 'rank') return 'rank';
  if (column.showAs && column.showAs.startsWith('percentOf')) return 'share';
  return isCount(column) ? 'count' : 'value';
}

/** A column's steps also run in the group column, for the keys of its level. */
export function kindOfCell(source: ShellColumn, cell: InfiniteTableCellParams<RowData>): CellKind {
  if ('columnId' in source) return 'aggregate';
  if (!cell.isGroupRow) return source.aggregation && cell.rowInfo.totals ? 'aggregate' : 'data';
  const isKey =
    source.kind === 'group' ||
    cell.column.id !== source.id ||
    (!source.aggregation && cell.rawValue !== undefined);
  return isKey ? 'group' : 'aggregate';
}
