import type { InfiniteTableMenuEntry, InfiniteTableMenuItem } from '../../../grid/index.ts';
import type { CellMenuTarget, ColumnMenuTarget } from '../../core/menus.ts';
import type { Services } from '../../core/services/services.ts';
import { EDIT_VIEW_ITEM_KEY, holdsNumbers } from '../view-editor/index.ts';
import type { ViewApi } from '../views/index.ts';
import { columnListItem } from './column-list.ts';
import { renameColumnDialog } from './dialogs.ts';
import { MENUS_STRINGS } from './strings.ts';

type LayoutServices = Services<'store' | 'dialogs' | 'i18n'> & { viewApi: ViewApi };

/** Replaces the grid's own list of columns, which has every defined column, where a table view may offer fewer. */
function visibilityItem(services: LayoutServices, label: string): InfiniteTableMenuItem {
  const { store, viewApi } = services;
  const shownIds = new Set(
    store.view.columns.filter(({ visible, repeatsGroup }) => visible && !repeatsGroup).map(({ id }) => id),
  );

  function getEntry({ id }: { id: string }): Partial<InfiniteTableMenuEntry> {
    const isShown = shownIds.has(id);
    const hide = (): void => viewApi.updateColumn(id, { visible: false });
    const show = (): void => viewApi.addColumnToCurrentView(id);
    return { checked: isShown, disabled: isShown && shownIds.size === 1, onAction: isShown ? hide : show };
  }

  return columnListItem(services, { key: 'columns', label, getEntry });
}

function findItem(items: InfiniteTableMenuItem[], key: string): InfiniteTableMenuEntry | null {
  return (
    items.find((item): item is InfiniteTableMenuEntry => !!item && item !== '-' && item.key === key) ?? null
  );
}

/** Sorts by size with the largest first. If the column is sorted by size already, its signs count again. */
function sortBySizeItem(
  { store, i18n, viewApi }: LayoutServices,
  { column, columnId }: ColumnMenuTarget,
): InfiniteTableMenuItem {
  if (!holdsNumbers(column) || !column.sortable) return null;
  const { columnSorting } = store.view;
  const checked = columnSorting.some((sort) => sort.columnId === columnId && sort.absolute);
  const signed = columnSorting.map((sort) =>
    sort.columnId === columnId ? { columnId, dir: sort.dir } : sort,
  );
  return {
    key: 'sort-absolute',
    label: i18n.strings(MENUS_STRINGS).sortBySize,
    checked,
    hideMenuOnAction: true,
    onAction: () => viewApi.setColumnSorting(checked ? signed : [{ columnId, dir: 'desc', absolute: true }]),
  };
}

/** Returns the sorting items. Most are picked from the grid's own menu. */
export function sortItems(services: LayoutServices, target: ColumnMenuTarget): InfiniteTableMenuItem[] {
  const { gridItems } = target;
  const clearSort = findItem(gridItems, 'sort-none');
  return [
    findItem(gridItems, 'sort-asc'),
    findItem(gridItems, 'sort-desc'),
    sortBySizeItem(services, target),
    clearSort?.disabled ? null : clearSort,
  ];
}

/** Returns the items that pin, size, rename and hide columns. Most are picked from the grid's own menu. */
export function layoutItems(
  services: LayoutServices,
  { column, gridItems }: ColumnMenuTarget,
): InfiniteTableMenuItem[] {
  const { store, dialogs, i18n } = services;
  const words = i18n.strings(MENUS_STRINGS);
  const find = (key: string): InfiniteTableMenuEntry | null => findItem(gridItems, key);
  const columns = find('columns');
  return [
    { key: 'pin', label: words.pin, menu: { items: ['pin-start', 'pin-end', 'unpin'].map(find) } },
    find('auto-size'),
    { key: 'rename', label: words.rename, onAction: () => dialogs.open(renameColumnDialog, column) },
    find('hide'),
    columns && !store.view.pivot ? visibilityItem(services, columns.label as string) : columns,
  ];
}

/** Returns the column's menu as a submenu for a cell's menu. */
export function columnSubmenu(
  { gridRef, i18n }: Services<'gridRef' | 'i18n'>,
  { column, cell }: CellMenuTarget,
): InfiniteTableMenuItem {
  // The cell's menu has "Edit view…" itself.
  const isWanted = (item: InfiniteTableMenuItem): boolean => item === '-' || item?.key !== EDIT_VIEW_ITEM_KEY;
  return {
    key: 'column',
    label: i18n.strings(MENUS_STRINGS).column(column.label),
    menu: () => ({
      items: gridRef.get()?.getColumnApi(cell.column.id)?.getMenuItems().filter(isWanted) ?? [],
    }),
  };
}
