import { getCellParams } from '../cells/values.ts';
import type { CoreTableApi, InfiniteTableApi } from '../types/index.ts';
import type { TableModel } from './table-model.ts';

/** Joins the core's API with that of each feature. */
export function createTableApi<T>(table: TableModel<T>): InfiniteTableApi<T> {
  const { viewport, columns, data } = table;

  const getCellValues: CoreTableApi<T>['getCellValues'] = (cell) => {
    const row = data.findRow(cell);
    const column = columns.byId.get(cell.columnId);
    if (!row?.selfLoaded || !column) return null;
    const { value, rawValue } = getCellParams(row, column);
    return { value, rawValue, formattedValue: value };
  };

  const hasRow = (rowIndex: number): boolean => {
    table.rows.refresh();
    // A write that was just made may have added the row, and reading it applies that write.
    if (rowIndex >= table.rows.count) data.findRow({ rowIndex });
    return rowIndex >= 0 && rowIndex < table.rows.count;
  };

  const reveal = (rowIndex?: number, column?: string | number): boolean => {
    const columnIndex = column === undefined ? undefined : (columns.find(column)?.computedVisibleIndex ?? -1);
    const exists = columnIndex !== -1 && (rowIndex === undefined || hasRow(rowIndex));
    if (exists) viewport.reveal(rowIndex, columnIndex);
    return exists;
  };

  const api: CoreTableApi<T> = {
    ...columns.api,
    get scrollContainer() {
      return viewport.scroller;
    },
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
    getVerticalRenderRange: () => ({ renderStartIndex: table.frame.start, renderEndIndex: table.frame.end }),
    getCellValues,
    getCellValue: (cell) => getCellValues(cell)?.value ?? null,
    getColumnApi(name) {
      const column = columns.find(name);
      return column ? columns.getColumnApi(column.id) : null;
    },
    refreshCells() {
      table.cellRefreshes++;
      table.invalidate();
    },
    focus: () => viewport.focus(),
  };
  return Object.assign(api, ...table.parts.all.map((part) => part.api));
}
