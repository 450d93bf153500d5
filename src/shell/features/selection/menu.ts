import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import type { CellMenuTarget } from '../../core/menus.ts';
import type { Services } from '../../core/services/services.ts';
import { isEmpty, type SelectedRows } from './selected-rows.ts';
import { SELECTION_STRINGS } from './strings.ts';

/** The items that select the rows of the selected cells, which the menu's own cell is one of. */
export function selectionItems(
  { dataSource, gridRef, i18n }: Services<'dataSource' | 'gridRef' | 'i18n'>,
  selectedRows: SelectedRows,
  { cell: { rowInfo } }: CellMenuTarget,
): InfiniteTableMenuItem[] {
  if (rowInfo.isGroupRow) return [];
  const words = i18n.strings(SELECTION_STRINGS);
  const { api } = dataSource;
  const selectedIndexes = gridRef.get()?.cellSelectionApi.getSelectedArea().rowIndexes ?? [];
  const indexes = selectedIndexes.includes(rowInfo.indexInAll) ? selectedIndexes : [];
  const selects = rowInfo.rowSelected !== true;

  function toggle(): void {
    const rows = indexes.length > 1 ? indexes.map((index) => api.getRowInfoByIndex(index)) : [rowInfo];
    const keys = rows.flatMap((row) => (row?.selfLoaded && !row.isGroupRow ? [row.id] : []));
    api.rowSelectionApi.setRowsSelected(keys, selects);
  }

  const count = Math.max(1, indexes.length);
  return [
    { key: 'select-rows', label: selects ? words.select(count) : words.deselect(count), onAction: toggle },
    isEmpty(selectedRows.value.get())
      ? null
      : { key: 'deselect-all-rows', label: words.clear, onAction: () => selectedRows.setKeys([]) },
  ];
}
