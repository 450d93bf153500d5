import type { ResolvedColumn } from '../../../../state/index.ts';
import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import type { ShellColumn } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import { addPivotValue } from '../view-editor/index.ts';
import { columnListItem } from './column-list.ts';
import { levelsItem, rangeItem, removeLevels, valuesItem } from './levels.ts';
import { MENUS_STRINGS } from './strings.ts';
import type { ShapeServices } from './types.ts';
import { valueItems } from './value-items.ts';

function addValueItem(services: ShapeServices): InfiniteTableMenuItem {
  return columnListItem(services, {
    key: 'add-value',
    label: services.i18n.strings(MENUS_STRINGS).addValue,
    getEntry: (column) => (column.aggregatable ? { onAction: () => addPivotValue(services, column) } : null),
  });
}

function ungroupItem(services: ShapeServices, ids: string[]): InfiniteTableMenuItem {
  return {
    key: 'ungroup',
    label: services.i18n.strings(MENUS_STRINGS).ungroup,
    onAction: () => removeLevels(services, 'rows', ids),
  };
}

/** Groups by a column, or ungroups it if the view is grouped by it already. */
function groupItem(services: ShapeServices, column: ResolvedColumn): InfiniteTableMenuItem {
  const { store, i18n } = services;
  if (store.view.groupBy.includes(column.id)) return ungroupItem(services, [column.id]);
  if (!column.rowGroupable) return null;
  const label = i18n.strings(MENUS_STRINGS).groupByThis;
  return { key: 'group', label, ...valuesItem(services, column, { axis: 'rows' }) };
}

function pivotItem(services: ShapeServices, column: ResolvedColumn): InfiniteTableMenuItem {
  if (!column.pivotable) return null;
  const label = services.i18n.strings(MENUS_STRINGS).pivotByThis;
  return { key: 'pivot', label, ...valuesItem(services, column, { axis: 'columns' }) };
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
    levelsItem(services, 'rows'),
    levelsItem(services, 'columns'),
  ];
  if (column.kind === 'group') {
    const lists = pivotLists ?? [levelsItem(services, 'rows')];
    return [...expansionItems(services), ungroupItem(services, column.groupBy), ...lists];
  }
  if (pivotLists) return [...valueItems(services, column), removeValueItem(services, column), ...pivotLists];
  return [
    groupItem(services, column),
    rangeItem(services, column, { axis: 'rows' }),
    ...valueItems(services, column),
    pivotItem(services, column),
    rangeItem(services, column, { axis: 'columns' }),
  ];
}
