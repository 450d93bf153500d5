import type { CompiledExpression } from '../../../../expressions/index.ts';
import { sameValue } from '../../../../expressions/values/index.ts';
import { matchesScope, type Rule, type Scope } from '../../../../state/index.ts';
import type { InfiniteTableCellParams } from '../../../grid/index.ts';
import { isCount } from '../../core/formats/index.ts';
import type { ColumnModel } from '../../core/services/column-model.ts';
import type { RowData, ShellColumn } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import type { ShellStore } from '../../core/services/store.ts';

export type Cell = InfiniteTableCellParams<RowData>;

/** A condition with nothing typed is no condition. */
export const conditionOf = (rule: Rule): string | undefined => rule.condition?.expression.trim() || undefined;

const pivotKeysOf = (cell: Cell): unknown[] | undefined =>
  (cell.column as { pivotGroupKeys?: unknown[] }).pivotGroupKeys;

/** What a column stands for in a group row: its key or its aggregate. Undefined if it has neither. */
function groupValue(store: ShellStore, cell: Cell, columnId: string): unknown {
  const { view } = store;
  const row = cell.rowInfo;
  if (!row.isGroupRow) return undefined;
  const level = view.groupBy.indexOf(columnId);
  if (level >= 0 && level < row.groupKeys.length) return row.groupKeys[level] ?? null;
  const keys = pivotKeysOf(cell) ?? [];
  const pivotLevel = view.pivot?.columns.findIndex(({ id }) => id === columnId) ?? -1;
  if (pivotLevel >= 0 && pivotLevel < keys.length) return keys[pivotLevel] ?? null;
  const aggregated = (view.pivot?.aggregations ?? view.columns).find((column) => {
    const sourceId = 'columnId' in column ? column.columnId : column.id;
    return sourceId === columnId && column.aggregation && !isCount(column);
  });
  return aggregated && row.resultOf(aggregated.id, pivotKeysOf(cell));
}

/** In the parent of a tree, a column stands for the aggregate that it shows, or else for the parent's own value. */
function holdsAtParent(
  store: ShellStore,
  columnModel: ColumnModel,
  condition: CompiledExpression,
  { data, rowInfo }: Cell,
): boolean {
  const isAggregated = (id: string): boolean =>
    store.view.columns.some((column) => column.id === id && column.aggregation && !isCount(column));
  if (!condition.columns.some(isAggregated)) return condition.test(data);
  const valueOf = (id: string): unknown =>
    isAggregated(id) ? rowInfo.totals?.resultOf(id) : columnModel.set.reader(id)(data);
  return condition.evaluateGroup(valueOf) === true;
}

/** In a group row, a condition holds only if each column that it names has a key or an aggregate there. */
export function holdsAt(
  { store, columnModel }: Services<'store' | 'columnModel'>,
  condition: CompiledExpression,
  source: ShellColumn,
  cell: Cell,
): boolean {
  if (cell.rowInfo.totals) return holdsAtParent(store, columnModel, condition, cell);
  if (!cell.isGroupRow) return condition.test(cell.data);
  const ownId = 'columnId' in source && !isCount(source) ? source.columnId : undefined;
  const valueOf = (id: string): unknown => (id === ownId ? cell.rawValue : groupValue(store, cell, id));
  const { columns } = condition;
  return (
    columns.length > 0 &&
    columns.every((id) => valueOf(id) !== undefined) &&
    condition.evaluateGroup(valueOf) === true
  );
}

/** How one column differs between two copies of a row. */
export interface CellChange {
  columnId: string;
  oldValue: unknown;
  value: unknown;
}

/** Returns undefined if the column's value is the same in both copies, or cannot be read. */
export function changeIn(
  columnModel: ColumnModel,
  columnId: string,
  data: unknown,
  previous: unknown,
): CellChange | undefined {
  const read = columnModel.set.reader(columnId);
  try {
    const oldValue = read(previous);
    const value = read(data);
    return sameValue(oldValue, value) ? undefined : { columnId, oldValue, value };
  } catch {
    // The column's own cells say why it fails.
    return undefined;
  }
}

/** The ids of the columns whose data cells a scope covers, shown or not. */
export function columnsIn(store: ShellStore, scope: Scope | undefined): string[] {
  const { view } = store;
  return Object.values(view.columnsById).flatMap((column) =>
    matchesScope(scope, column, 'data') ? column.id : [],
  );
}

/** Whether a scope names just this column, as that of a rule made from the column's menu does. */
export function isScopeOfColumn(scope: Scope | undefined, columnId: string): boolean {
  return scope?.columns?.length === 1 && scope.columns[0] === columnId;
}
