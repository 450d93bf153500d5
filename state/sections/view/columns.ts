// The changes to a view's lists of columns. Each function takes a view and returns the changed one.
import { getOwn } from '../../../expressions/values/index.ts';
import { freeId, idOf, patch } from '../../data/index.ts';
import { findDefinition, type ColumnProps, type GlobalEntities } from '../entities/index.ts';
import { parsePivotResultId } from './pivot-ids.ts';
import { withoutOrphans } from './references.ts';
import { resolveColumn } from './resolve-column.ts';
import type {
  AdaptablePivotView,
  AdaptableView,
  AdaptableViewTableCol,
  GroupColumnReference,
} from './types.ts';
import { groupReferences, isGroupReference, isPivotView } from './views.ts';

type ChangesById = Record<string, ColumnProps>;

/** The ids of a table's columns, or of a pivot's group columns, aggregations and changed generated columns. */
export function listedColumnIds(view: AdaptableView): Set<string | undefined> {
  if (!isPivotView(view)) return new Set(view.columns.map(idOf));
  const { pivotGroupColumns = [], pivotAggregationColumns = [], pivotResultColumns = [] } = view;
  return new Set([...pivotGroupColumns, ...pivotAggregationColumns, ...pivotResultColumns].map(idOf));
}

/** A new width replaces a flex, and the other way round. */
function withProps<Column extends ColumnProps>(column: Column, props: ColumnProps | undefined): Column {
  if (!props) return column;
  const isResized = props.width !== undefined || props.flex !== undefined;
  const changes = isResized ? { width: undefined, flex: undefined, ...props } : props;
  return patch(column, changes as Partial<Column>);
}

function withChanges<Column extends ColumnProps>(columns: Column[], changes: ChangesById): Column[] {
  return columns.map((column) => withProps(column, getOwn(changes, idOf(column))));
}

export function withColumnChanges(view: AdaptableView, changes: ChangesById): AdaptableView {
  const listed = listedColumnIds(view);
  const unlisted = Object.keys(changes).filter((id) => !listed.has(id));
  if (isPivotView(view)) return withPivotChanges(view, changes, unlisted);
  const added = unlisted.map((id) => ({ id, visible: false }));
  return { ...view, columns: withChanges<AdaptableViewTableCol>([...view.columns, ...added], changes) };
}

function withPivotChanges(view: AdaptablePivotView, changes: ChangesById, unlisted: string[]): AdaptableView {
  const aggregations = [...(view.pivotAggregationColumns ?? [])];
  const results = [...(view.pivotResultColumns ?? [])];
  const levelChanges = new Map<string, ColumnProps>();
  for (const id of unlisted) {
    const { aggregation } = changes[id];
    if (parsePivotResultId(id)) results.push({ id });
    else if (aggregation) aggregations.push({ columnId: id, aggregation });
    else levelChanges.set(id, changes[id]);
  }

  const kept = withChanges(aggregations, changes).filter(({ aggregation }) => aggregation !== false);
  const changed = patch(view, {
    pivotColumns: view.pivotColumns.map((level) => withProps(level, levelChanges.get(level.columnId))),
    pivotGroupColumns: view.pivotGroupColumns && withChanges(view.pivotGroupColumns, changes),
    pivotAggregationColumns: aggregations.length > 0 ? kept : view.pivotAggregationColumns,
    pivotResultColumns: results.length > 0 ? withChanges(results, changes) : undefined,
  });
  return withoutOrphans(view, changed);
}

export function withAddedColumn(
  global: GlobalEntities,
  view: AdaptableView,
  column: AdaptableViewTableCol,
  index: number | undefined,
): AdaptableView {
  if (isPivotView(view)) return view;
  const old = view.columns.find(({ id }) => id === column.id);
  const others = view.columns.filter((other) => other !== old);
  const isGrouped = groupReferences(view).some(({ groupBy }) => groupBy.includes(column.id));
  const isHidden = isGrouped || (resolveColumn(global, view, column.id, old) ?? old)?.visible === false;
  const added = { ...old, ...(isHidden && { visible: true }), ...column } as AdaptableViewTableCol;
  const position = index ?? (old ? view.columns.indexOf(old) : others.length);
  return patch(view, {
    columns: others.toSpliced(position, 0, added),
    includeColumns: view.includeColumns && [...new Set([...view.includeColumns, column.id])],
    excludeColumns: view.excludeColumns?.filter((id) => id !== column.id),
  });
}

export function withoutListedColumn(view: AdaptableView, columnId: string): AdaptableView {
  const isOther = (column: object): boolean => idOf(column) !== columnId;
  if (!isPivotView(view)) return withoutOrphans(view, { ...view, columns: view.columns.filter(isOther) });
  const changed = patch(view, {
    pivotGroupColumns: view.pivotGroupColumns?.filter(isOther),
    pivotAggregationColumns: view.pivotAggregationColumns?.filter(isOther),
  });
  return withoutOrphans(view, changed);
}

function reorder<Column>(columns: Column[], columnIds: string[]): Column[] {
  const ranks = new Map<string | undefined, number>(columnIds.map((id, index) => [id, index]));
  const rankOf = (column: Column): number => ranks.get(idOf(column)) ?? -1;
  const named = columns.filter((column) => rankOf(column) >= 0).sort((a, b) => rankOf(a) - rankOf(b));
  return columns.map((column) => (rankOf(column) >= 0 ? (named.shift() ?? column) : column));
}

export function withColumnOrder(view: AdaptableView, columnIds: string[]): AdaptableView {
  if (!isPivotView(view)) return { ...view, columns: reorder(view.columns, columnIds) };
  const generatedIds = columnIds.filter(parsePivotResultId);
  return patch(view, {
    pivotGroupColumns: view.pivotGroupColumns && reorder(view.pivotGroupColumns, columnIds),
    pivotAggregationColumns: view.pivotAggregationColumns && reorder(view.pivotAggregationColumns, columnIds),
    pivotResultOrder: generatedIds.length > 0 ? generatedIds : view.pivotResultOrder,
  });
}

function createGroupColumns(
  global: GlobalEntities,
  view: AdaptableView,
  levels: string[],
  columnPerLevel: boolean | undefined,
): GroupColumnReference[] {
  const oldGroups = groupReferences(view);
  const takenIds = listedColumnIds(view);
  function create(wantedId: string, groupBy: string[]): GroupColumnReference {
    const id = freeId(wantedId, (other) => takenIds.has(other) || !!findDefinition(global, view, other));
    takenIds.add(id);
    return { id, groupBy };
  }

  if (columnPerLevel ?? oldGroups.length > 1) {
    return levels.map((level) => {
      const old = oldGroups.find(({ groupBy }) => groupBy.length === 1 && groupBy[0] === level);
      return old ?? create(`group-${level}`, [level]);
    });
  }
  if (levels.length === 0) return [];
  return [oldGroups.length === 1 ? { ...oldGroups[0], groupBy: levels } : create('group', levels)];
}

export function withGroupLevels(
  global: GlobalEntities,
  view: AdaptableView,
  columnIds: string[],
  columnPerLevel: boolean | undefined,
): AdaptableView {
  const groups = createGroupColumns(global, view, [...new Set(columnIds)], columnPerLevel);
  if (isPivotView(view)) return withoutOrphans(view, { ...view, pivotGroupColumns: groups });
  const position = Math.max(0, view.columns.findIndex(isGroupReference));
  const oldLevels = groupReferences(view).flatMap(({ groupBy }) => groupBy);
  const others = view.columns
    .filter((column): boolean => !isGroupReference(column))
    .map((column) => {
      // `visible: true` would keep a new level on show beside its group column.
      const isNewLevel = columnIds.includes(column.id) && !oldLevels.includes(column.id);
      const isShownAnyway = isNewLevel && column.visible && resolveColumn(global, view, column.id)?.visible;
      return isShownAnyway ? patch(column, { visible: undefined }) : column;
    });
  return withoutOrphans(view, { ...view, columns: others.toSpliced(position, 0, ...groups) });
}

export function withPivotLevels(view: AdaptableView, columnIds: string[]): AdaptableView {
  if (!isPivotView(view)) return view;
  const pivotColumns = columnIds.map(
    (id) => view.pivotColumns.find(({ columnId }) => columnId === id) ?? { columnId: id },
  );
  return withoutOrphans(view, { ...view, pivotColumns });
}
