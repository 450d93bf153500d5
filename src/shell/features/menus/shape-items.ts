import type { Aggregation, ResolvedColumn } from '../../../../state/index.ts';
import type { InfiniteTableMenuEntry, InfiniteTableMenuItem } from '../../../grid/index.ts';
import type { ShellColumn } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import type { StateApi } from '../history/index.ts';
import { addPivotValue, aggregationsFor, VIEW_EDITOR_STRINGS } from '../view-editor/index.ts';
import type { ViewApi } from '../views/index.ts';
import { columnListItem } from './column-list.ts';
import { pivotCurrentView } from './pivot-current-view.ts';
import { MENUS_STRINGS } from './strings.ts';

type ShapeServices = Services<
  'access' | 'store' | 'dataSource' | 'columnModel' | 'gridRef' | 'dialogs' | 'i18n'
> & {
  viewApi: ViewApi;
  stateApi: StateApi;
};

interface Levels {
  /** The columns that are levels now, outermost first. */
  ids: string[];
  canAdd: (column: ResolvedColumn) => boolean;
  set: (ids: string[]) => void;
}

/** Returns the entry that makes a column a level of the groups or the pivot, or takes it out again. */
function getLevelEntry(
  { ids, canAdd, set }: Levels,
  column: ResolvedColumn,
): Partial<InfiniteTableMenuEntry> | null {
  const checked = ids.includes(column.id);
  if (!checked && !canAdd(column)) return null;
  const toggledIds = checked ? ids.filter((id) => id !== column.id) : [...ids, column.id];
  return { checked, hideMenuOnAction: true, onAction: () => set(toggledIds) };
}

function groupLevelsItem(services: ShapeServices): InfiniteTableMenuItem {
  const { store, i18n, viewApi } = services;
  const levels: Levels = {
    ids: store.view.groupBy,
    canAdd: (column) => column.rowGroupable,
    set: viewApi.setGroupBy,
  };
  return columnListItem(services, {
    key: 'group',
    label: i18n.strings(MENUS_STRINGS).groupLevels,
    editorTab: 'groups',
    getEntry: (column) => getLevelEntry(levels, column),
  });
}

function pivotLevelsItem(services: ShapeServices, pivotColumns: ResolvedColumn[]): InfiniteTableMenuItem {
  const { i18n, viewApi } = services;
  const levels: Levels = {
    ids: pivotColumns.map(({ id }) => id),
    canAdd: (column) => column.pivotable,
    set: viewApi.pivotViewApi.setPivotColumns,
  };
  return columnListItem(services, {
    key: 'pivot',
    label: i18n.strings(MENUS_STRINGS).pivotLevels,
    getEntry: (column) => getLevelEntry(levels, column),
  });
}

function addValueItem(services: ShapeServices): InfiniteTableMenuItem {
  return columnListItem(services, {
    key: 'add-value',
    label: services.i18n.strings(MENUS_STRINGS).addValue,
    getEntry: (column) => (column.aggregatable ? { onAction: () => addPivotValue(services, column) } : null),
  });
}

function aggregateItem(services: ShapeServices, column: ResolvedColumn): InfiniteTableMenuItem {
  const { store, columnModel, i18n, viewApi, stateApi } = services;
  const { view } = store;
  const aggregations = aggregationsFor(columnModel, column);
  if (aggregations.length === 0) return null;

  function setAggregation(aggregation: Aggregation | false): void {
    viewApi.updateColumn(column.id, { aggregation });
    // With no groups and no total, the aggregate would have nowhere to show.
    const hasAggregateRows = view.pivot || view.groupBy.length > 0 || view.grandTotalRow || view.isTree;
    if (aggregation && !hasAggregateRows) viewApi.tableViewApi.updateView({ grandTotalRow: 'bottom' });
  }

  // A pivot's value cannot be without an aggregation.
  const choices: (Aggregation | false)[] = view.pivot ? aggregations : [...aggregations, false];
  const items = choices.map((aggregation) => ({
    key: String(aggregation),
    label: i18n.strings(VIEW_EDITOR_STRINGS)[aggregation || 'none'],
    checked: aggregation === column.aggregation,
    hideMenuOnAction: true,
    onAction: () => stateApi.transact(() => setAggregation(aggregation)),
  }));
  return { key: 'aggregate', label: i18n.strings(MENUS_STRINGS).aggregate, menu: { items } };
}

function ungroupItem({ store, i18n, viewApi }: ShapeServices, ids: string[]): InfiniteTableMenuItem {
  const remainingIds = store.view.groupBy.filter((id) => !ids.includes(id));
  return {
    key: 'ungroup',
    label: i18n.strings(MENUS_STRINGS).ungroup,
    onAction: () => viewApi.setGroupBy(remainingIds),
  };
}

/** Groups by a column, or ungroups it if the view is grouped by it already. */
function groupItem(services: ShapeServices, column: ResolvedColumn): InfiniteTableMenuItem {
  const { store, i18n, viewApi } = services;
  const { groupBy } = store.view;
  if (groupBy.includes(column.id)) return ungroupItem(services, [column.id]);
  if (!column.rowGroupable) return null;
  return {
    key: 'group',
    label: i18n.strings(MENUS_STRINGS).groupByThis,
    onAction: () => viewApi.setGroupBy([...groupBy, column.id]),
  };
}

function pivotItem(services: ShapeServices, column: ResolvedColumn): InfiniteTableMenuItem {
  if (!column.pivotable) return null;
  return {
    key: 'pivot',
    label: services.i18n.strings(MENUS_STRINGS).pivotByThis,
    onAction: () => pivotCurrentView(services, column),
  };
}

function removeValueItem({ i18n, viewApi }: ShapeServices, column: ResolvedColumn): InfiniteTableMenuItem {
  return {
    key: 'remove-value',
    label: i18n.strings(MENUS_STRINGS).removeValue,
    onAction: () => viewApi.removeColumnFromView(column.id),
  };
}

/** Returns "Expand all" and "Collapse all", if the view has groups that can open. */
export function expansionItems({
  store,
  gridRef,
  i18n,
}: Services<'store' | 'gridRef' | 'i18n'>): InfiniteTableMenuItem[] {
  const { view } = store;
  const words = i18n.strings(MENUS_STRINGS);
  // A pivot's innermost groups have no rows to open.
  const levelsNeeded = view.pivot ? 2 : 1;
  if (view.groupBy.length < levelsNeeded) return [];
  return [
    { key: 'expand-all', label: words.expandAll, onAction: () => gridRef.get()?.expandAllGroupRows() },
    { key: 'collapse-all', label: words.collapseAll, onAction: () => gridRef.get()?.collapseAllGroupRows() },
  ];
}

/** Returns the items of a column's menu that group, aggregate and pivot the rows. */
export function shapeItems(services: ShapeServices, column: ShellColumn): InfiniteTableMenuItem[] {
  const { pivot } = services.store.view;
  if (!services.access.can('currentView_edit'))
    return column.kind === 'group' ? expansionItems(services) : [];
  const pivotLists = pivot && [
    addValueItem(services),
    groupLevelsItem(services),
    pivotLevelsItem(services, pivot.columns),
  ];
  if (column.kind === 'group') {
    const lists = pivotLists ?? [groupLevelsItem(services)];
    return [...expansionItems(services), ungroupItem(services, column.groupBy), ...lists];
  }
  if (pivotLists) return [aggregateItem(services, column), removeValueItem(services, column), ...pivotLists];
  return [groupItem(services, column), aggregateItem(services, column), pivotItem(services, column)];
}
