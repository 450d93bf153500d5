import type { Aggregation, ResolvedColumn } from '../../../../state/index.ts';
import type { InfiniteTableMenuEntry as Entry, InfiniteTableMenuItem as Item } from '../../../grid/index.ts';
import type { CellMenuTarget, ColumnMenuTarget } from '../../core/menus.ts';
import type { ShellColumn } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import type { StateApi } from '../history/index.ts';
import {
  addPivotValue,
  aggregationsFor,
  EDIT_VIEW_ITEM_KEY,
  VIEW_EDITOR_STRINGS,
  viewDialog,
  type ViewEditorOptions,
} from '../view-editor/index.ts';
import type { ViewApi } from '../views/index.ts';
import { renameColumnDialog } from './dialogs.ts';
import { pivotCurrentView } from './pivot-current-view.ts';
import { MENUS_STRINGS } from './strings.ts';

/** A submenu lists this many columns. The view editor, which can search, has the rest. */
const MAX_LISTED = 30;

const action = (key: string, label: string, onAction: () => unknown): Entry => ({ key, label, onAction });
const toggled = (ids: string[], id: string): string[] =>
  ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id];

function columnList(
  { store, dialogs, i18n }: Services<'store' | 'dialogs' | 'i18n'>,
  key: string,
  label: string,
  itemOf: (column: ResolvedColumn) => Partial<Entry> | false,
): Item {
  const items = store.view.availableColumns.flatMap((column): Entry[] => {
    const item = itemOf(column);
    return item ? [{ key: `column:${column.id}`, label: column.label, ...item }] : [];
  });
  const editor: ViewEditorOptions = { tab: key === 'group' ? 'groups' : undefined };
  const more =
    items.length > MAX_LISTED
      ? action('more', i18n.strings(MENUS_STRINGS).moreColumns, () => dialogs.open(viewDialog, editor))
      : null;
  return items.length ? { key, label, menu: { items: [...items.slice(0, MAX_LISTED), '-', more] } } : null;
}

function levelList(
  services: Services<'store' | 'dialogs' | 'i18n'> & { viewApi: ViewApi },
  kind: 'group' | 'pivot',
): Item {
  const { store, i18n, viewApi } = services;
  const { view } = store;
  const isGroup = kind === 'group';
  const ids = isGroup ? view.groupBy : view.pivot!.columns.map(({ id }) => id);
  const setLevels = isGroup ? viewApi.setGroupBy : viewApi.pivotViewApi.setPivotColumns;
  return columnList(
    services,
    kind,
    i18n.strings(MENUS_STRINGS)[`${kind}Levels`],
    ({ id, rowGroupable, pivotable }) => {
      const checked = ids.includes(id);
      return (
        (checked || (isGroup ? rowGroupable : pivotable)) && {
          checked,
          hideMenuOnAction: true,
          onAction: () => setLevels(toggled(ids, id)),
        }
      );
    },
  );
}

function aggregateItem(
  {
    store,
    columnModel,
    i18n,
    viewApi,
    stateApi,
  }: Services<'store' | 'columnModel' | 'i18n'> & { viewApi: ViewApi; stateApi: StateApi },
  column: ResolvedColumn,
): Item {
  const { view } = store;
  const choose = (aggregation: Aggregation | false): void =>
    stateApi.transact(() => {
      viewApi.updateColumn(column.id, { aggregation });
      // With no groups and no total, the aggregate would have nowhere to show.
      if (aggregation && !view.pivot && !view.groupBy.length && !view.grandTotalRow)
        viewApi.tableViewApi.updateView({ grandTotalRow: 'bottom' });
    });
  const offered = aggregationsFor(columnModel, column);
  const items = [...offered, ...(view.pivot ? [] : [false as const])].map((aggregation) => ({
    ...action(`${aggregation}`, i18n.strings(VIEW_EDITOR_STRINGS)[aggregation || 'none'], () =>
      choose(aggregation),
    ),
    checked: aggregation === column.aggregation,
    hideMenuOnAction: true,
  }));
  return offered.length
    ? { key: 'aggregate', label: i18n.strings(MENUS_STRINGS).aggregate, menu: { items } }
    : null;
}

export function expansionItems({ store, gridRef, i18n }: Services<'store' | 'gridRef' | 'i18n'>): Item[] {
  const { view } = store;
  // A pivot's innermost groups have no rows to open.
  if (view.groupBy.length < (view.pivot ? 2 : 1)) return [];
  return [
    action('expand-all', i18n.strings(MENUS_STRINGS).expandAll, () => gridRef.get()!.expandAllGroupRows()),
    action('collapse-all', i18n.strings(MENUS_STRINGS).collapseAll, () =>
      gridRef.get()!.collapseAllGroupRows(),
    ),
  ];
}

/** What changes the rows: grouping, aggregating and pivoting. */
export function shapeItems(
  services: Services<'store' | 'dataSource' | 'columnModel' | 'gridRef' | 'dialogs' | 'i18n'> & {
    viewApi: ViewApi;
    stateApi: StateApi;
  },
  column: ShellColumn,
): Item[] {
  const { store, i18n, viewApi } = services;
  const { view } = store;
  const words = i18n.strings(MENUS_STRINGS);
  const ungroup = (ids: string[]): Entry =>
    action('ungroup', words.ungroup, () =>
      viewApi.setGroupBy(view.groupBy.filter((id) => !ids.includes(id))),
    );
  const own =
    column.kind === 'group'
      ? [...expansionItems(services), ungroup(column.groupBy)]
      : [aggregateItem(services, column)];
  if (view.pivot) {
    return [
      ...own,
      column.kind === 'group'
        ? null
        : action('remove-value', words.removeValue, () => viewApi.removeColumnFromView(column.id)),
      columnList(
        services,
        'add-value',
        words.addValue,
        (value) => value.aggregatable && { onAction: () => addPivotValue(services, value) },
      ),
      levelList(services, 'group'),
      levelList(services, 'pivot'),
    ];
  }
  if (column.kind === 'group') return [...own, levelList(services, 'group')];
  const group = column.rowGroupable
    ? action('group', words.groupByThis, () => viewApi.setGroupBy([...view.groupBy, column.id]))
    : null;
  return [
    view.groupBy.includes(column.id) ? ungroup([column.id]) : group,
    ...own,
    column.pivotable ? action('pivot', words.pivotByThis, () => pivotCurrentView(services, column)) : null,
  ];
}

/** The grid's own list has every defined column, and a table view may offer fewer. */
function visibilityList(
  services: Services<'store' | 'dialogs' | 'i18n'> & { viewApi: ViewApi },
  label: string,
): Item {
  const { store, viewApi } = services;
  const shown = new Set(store.view.columns.filter(({ visible }) => visible).map(({ id }) => id));
  return columnList(services, 'columns', label, ({ id }) => ({
    checked: shown.has(id),
    disabled: shown.has(id) && shown.size === 1,
    onAction: () =>
      shown.has(id) ? viewApi.updateColumn(id, { visible: false }) : viewApi.addColumnToCurrentView(id),
  }));
}

function findItem(items: Item[], key: string): Entry | null {
  return items.find((item): item is Entry => !!item && item !== '-' && item.key === key) ?? null;
}

export function sortItems({ gridItems }: ColumnMenuTarget): Item[] {
  const clearSort = findItem(gridItems, 'sort-none');
  return [
    findItem(gridItems, 'sort-asc'),
    findItem(gridItems, 'sort-desc'),
    clearSort?.disabled ? null : clearSort,
  ];
}

/** What changes where and how a column shows: the grid's own items, shortened, among those that only a view can give. */
export function layoutItems(
  services: Services<'store' | 'dialogs' | 'i18n'> & { viewApi: ViewApi },
  { column, gridItems }: ColumnMenuTarget,
): Item[] {
  const { store, dialogs, i18n } = services;
  const words = i18n.strings(MENUS_STRINGS);
  const find = (key: string): Entry | null => findItem(gridItems, key);
  const columns = find('columns');
  return [
    { key: 'pin', label: words.pin, menu: { items: ['pin-start', 'pin-end', 'unpin'].map(find) } },
    find('auto-size'),
    action('rename', words.rename, () => dialogs.open(renameColumnDialog, column)),
    find('hide'),
    columns && !store.view.pivot ? visibilityList(services, columns.label as string) : columns,
  ];
}

/** The column's menu, inside that of a cell. */
export function columnSubmenu(
  { gridRef, i18n }: Services<'gridRef' | 'i18n'>,
  { column, cell }: CellMenuTarget,
): Item {
  // The cell's menu has this one itself.
  const isWanted = (item: Item): boolean => item === '-' || item?.key !== EDIT_VIEW_ITEM_KEY;
  return {
    key: 'column',
    label: i18n.strings(MENUS_STRINGS).column(column.label),
    menu: () => ({
      items: gridRef.get()?.getColumnApi(cell.column.id)?.getMenuItems().filter(isWanted) ?? [],
    }),
  };
}
