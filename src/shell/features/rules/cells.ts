import type { ColumnSet, CompiledExpression } from '../../../../expressions/index.ts';
import type { ResolvedView, Rule, Scope } from '../../../../state/index.ts';
import type { InfiniteTableCellParams } from '../../../grid/index.ts';
import { figureOf } from '../../core/formats/index.ts';
import { sourceIdOf, type RowData, type ShellColumn } from '../../core/services/grid-types.ts';

export type Cell = InfiniteTableCellParams<RowData>;

/** A condition with nothing typed is no condition. */
export const conditionOf = (rule: Rule): string | undefined => rule.condition?.expression.trim() || undefined;

/** What a condition needs of a cell. The grid's cells have it, and so do those of a file. */
export interface TestedCell {
  isGroupRow: boolean;
  rawValue: unknown;
  column: { id: string; pivotGroupKeys?: readonly unknown[] };
  data?: unknown;
  rowInfo?: {
    totals?: { resultOf(id: string): unknown };
    groupKeys?: readonly unknown[];
    resultOf?: (id: string, pivotKeys?: readonly unknown[]) => unknown;
  };
}

/** The view that a cell is in, and the readers of its columns. */
export interface CellSetting {
  readonly view: ResolvedView;
  readonly columns: ColumnSet;
}

/** What a column stands for in a group row: its key or its aggregate. Undefined if it has neither. */
function groupValue(view: ResolvedView, cell: TestedCell, columnId: string): unknown {
  const row = cell.rowInfo;
  if (!row?.groupKeys) return undefined;
  const level = view.groupBy.indexOf(columnId);
  if (level >= 0 && level < row.groupKeys.length) return row.groupKeys[level] ?? null;
  const keys = cell.column.pivotGroupKeys ?? [];
  const pivotLevel = view.pivot?.columns.findIndex(({ id }) => id === columnId) ?? -1;
  if (pivotLevel >= 0 && pivotLevel < keys.length) return keys[pivotLevel] ?? null;
  const aggregated = (view.pivot?.aggregations ?? view.columns).find((column) => {
    return sourceIdOf(column) === columnId && column.aggregation && figureOf(column, 'aggregate') === 'value';
  });
  return aggregated && row.resultOf?.(aggregated.id, cell.column.pivotGroupKeys);
}

/** In the parent of a tree, a column stands for the aggregate that it shows, or else for the parent's own value. */
function holdsAtParent(
  { view, columns }: CellSetting,
  condition: CompiledExpression,
  { data, rowInfo }: TestedCell,
): boolean {
  const isAggregated = (id: string): boolean =>
    view.columns.some(
      (column) => column.id === id && column.aggregation && figureOf(column, 'aggregate') === 'value',
    );
  if (!condition.columns.some(isAggregated)) return condition.test(data);
  const valueOf = (id: string): unknown =>
    isAggregated(id) ? rowInfo?.totals?.resultOf(id) : columns.reader(id)(data);
  return condition.evaluateGroup(valueOf) === true;
}

/** In a group row, a condition holds only if each column that it names has a key or an aggregate there. */
export function holdsAt(
  setting: CellSetting,
  condition: CompiledExpression,
  source: ShellColumn,
  cell: TestedCell,
): boolean {
  if (cell.rowInfo?.totals) return holdsAtParent(setting, condition, cell);
  if (!cell.isGroupRow) return condition.test(cell.data);
  const ownId =
    'columnId' in source && figureOf(source, 'aggregate') === 'value' ? source.columnId : undefined;
  const valueOf = (id: string): unknown =>
    id === ownId ? cell.rawValue : groupValue(setting.view, cell, id);
  const { columns } = condition;
  return (
    columns.length > 0 &&
    columns.every((id) => valueOf(id) !== undefined) &&
    condition.evaluateGroup(valueOf) === true
  );
}

/** Whether a scope names just this column, as that of a rule made from the column's menu does. */
export function isScopeOfColumn(scope: Scope | undefined, columnId: string): boolean {
  return scope?.columns?.length === 1 && scope.columns[0] === columnId;
}
