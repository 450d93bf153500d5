import { sameValue } from '../../../../expressions/values/index.ts';
import type { RowServices } from './types.ts';

/** The keys of the rows that Delete means at a row: the selected rows or the rows of the selected cells, if it is one of them. */
export function getKeysToDelete({ selectionApi, gridRef, dataSource }: RowServices, key: unknown): unknown[] {
  const holdsRow = (keys: unknown[]): boolean => keys.some((other) => sameValue(other, key));
  const selectedKeys = selectionApi.getSelectedPrimaryKeys();
  if (key === undefined || holdsRow(selectedKeys)) return selectedKeys;
  const rowIndexes = gridRef.get()?.cellSelectionApi.getSelectedArea().rowIndexes ?? [];
  const keysOfCells = rowIndexes.flatMap((index) => {
    const row = dataSource.api.getRowInfoByIndex(index);
    return row?.selfLoaded && !row.isGroupRow ? [row.id] : [];
  });
  return holdsRow(keysOfCells) ? keysOfCells : [key];
}
