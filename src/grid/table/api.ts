import type { Row } from '../../engine/index.ts';
import { cellValues } from '../core/cells/values.ts';
import type { Grid } from './grid.ts';
import type { CellLocator, InfiniteTableApi, InfiniteTableColumnApi } from './types.ts';

export function rowOf<T>(
  { data }: Grid<T>,
  { rowIndex, primaryKey }: Omit<CellLocator, 'columnId'>,
): Row<T> | null {
  return rowIndex === undefined
    ? data.api.getRowInfoByPrimaryKey(primaryKey)
    : data.api.getRowInfoByIndex(rowIndex);
}

export function columnApiOf<T>(grid: Grid<T>, id: string): InfiniteTableColumnApi {
  const { menus, sorting } = grid.features;
  return {
    showContextMenu: (target) => menus.openColumnMenu(id, target as Element),
    getMenuItems: () => menus.itemsOf(id),
    hideContextMenu: () => menus.close(),
    toggleContextMenu: (target) => menus.toggleColumnMenu(id, target as Element),
    setSort: (dir) => sorting.api.setSortingForColumn(id, dir),
    toggleSort: (options) => sorting.api.toggleSortingForColumn(id, options),
    clearSort: () => sorting.api.setSortingForColumn(id, null),
    getSortDir: () => sorting.api.getSortingForColumn(id),
    isSortable: () => sorting.isSortable(grid.columns.byId.get(id)),
  };
}

export function createApi<T>(grid: Grid<T>): InfiniteTableApi<T> {
  const { features, viewport, columns } = grid;

  const getCellValues: InfiniteTableApi<T>['getCellValues'] = (cell) => {
    const [row, column] = [rowOf(grid, cell), columns.byId.get(cell.columnId)];
    if (!row?.selfLoaded || !column) return null;
    const { value, rawValue } = cellValues(row, column);
    return { value, rawValue, formattedValue: value };
  };

  const reveal = (rowIndex?: number, column?: string | number): boolean => {
    const columnIndex = column === undefined ? undefined : (columns.find(column)?.computedVisibleIndex ?? -1);
    // A write that was just made may have added the row.
    if (rowIndex !== undefined && rowIndex >= grid.rows.count) grid.data.api.getRowInfoByIndex(rowIndex);
    const exists =
      columnIndex !== -1 && (rowIndex === undefined || (rowIndex >= 0 && rowIndex < grid.rows.count));
    if (exists) viewport.reveal(rowIndex, columnIndex);
    return exists;
  };

  return {
    ...columns.api,
    ...features.sorting.api,
    ...features.filtering.api,
    ...features.grouping.api,
    ...features.pivoting.api,
    ...features.editing.api,
    rowSelectionApi: features.rowPicking.api,
    selectionApi: features.rowPicking.api,
    cellSelectionApi: features.cellSelection.api,
    keyboardNavigationApi: features.navigation.api,
    rowDetailApi: features.details.api,
    editApi: features.bulkEditing.api,
    clipboardApi: features.clipboard.api,
    get scrollTop() {
      return viewport.y.position;
    },
    set scrollTop(top) {
      viewport.scrollTo({ top });
    },
    get scrollLeft() {
      return viewport.x.position;
    },
    set scrollLeft(left) {
      viewport.scrollTo({ left });
    },
    scrollRowIntoView: (rowIndex) => reveal(rowIndex),
    scrollColumnIntoView: (columnId) => reveal(undefined, columnId),
    scrollCellIntoView: reveal,
    getVerticalRenderRange: () => ({ renderStartIndex: grid.frame.start, renderEndIndex: grid.frame.end }),
    getCellValues,
    getCellValue: (cell) => getCellValues(cell)?.value ?? null,
    getColumnApi(name) {
      const column = columns.find(name);
      return column ? columnApiOf(grid, column.id) : null;
    },
    autoSizeColumns: (columnsToResize) => features.autoSize.fit({ columnsToResize }),
    hideContextMenu: () => features.menus.close(),
    refreshCells() {
      grid.refreshes++;
      grid.invalidate();
    },
    focus: () => grid.focus(),
  };
}
