import type { DataType } from '../../../expressions/values/index.ts';
import type { Scope } from './types.ts';

/** What a scope needs to know of a column. A pivot's aggregation matches by the column that it reads. */
export interface ScopeColumn {
  id: string;
  columnId?: string;
  columnTypes: readonly string[];
  dataType?: DataType;
}

/** A cell of a data row, an aggregate (of a group, a total or a pivot), or a cell of a group column. */
export type CellKind = 'data' | 'aggregate' | 'group';

/** True if the scope names no columns, types or data types. An empty list is not that: it matches nothing. */
export function isRowScope(scope: Scope | undefined): boolean {
  return !scope?.columns && !scope?.columnTypes && !scope?.dataTypes;
}

/** Whether a scope covers a column, or with `cell`, that kind of cell in it. */
export function matchesScope(scope: Scope | undefined, column: ScopeColumn, cell?: CellKind): boolean {
  if (!scope) return true;
  const excluded = {
    data: scope.excludeDataCells,
    aggregate: scope.excludeAggregatedCells,
    group: scope.excludeRowGroupColumns,
  };
  if (cell && excluded[cell]) return false;
  return (
    isRowScope(scope) ||
    !!scope.columns?.some((id) => id === column.id || id === column.columnId) ||
    !!scope.columnTypes?.some((type) => column.columnTypes.includes(type)) ||
    !!scope.dataTypes?.some((type) => type === column.dataType)
  );
}
