import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import type { CellMenuTarget } from '../../core/menus.ts';
import { appliesTo, listOffers } from './offers.ts';
import { ROW_FORMS_STRINGS } from './strings.ts';
import type { RowAction, RowServices } from './types.ts';

/** The items of a cell's menu. A group or a total offers only a new row. */
export function rowItems(
  { host, i18n, changeStore, gridRef, selectionApi }: RowServices,
  { cell: { rowInfo } }: CellMenuTarget,
  run: (action: RowAction, key: unknown) => void,
): InfiniteTableMenuItem[] {
  const offers = listOffers(host.props);
  if (offers.length === 0) return [];
  const words = i18n.strings(ROW_FORMS_STRINGS);
  const data = rowInfo.isGroupRow ? undefined : changeStore.getRow(rowInfo.id);

  function getLabel(action: RowAction): string {
    if (action !== 'delete') return words[action];
    const rowIndexes = gridRef.get()?.cellSelectionApi.getSelectedArea().rowIndexes ?? [];
    const isAmongSelected = rowInfo.rowSelected
      ? selectionApi.getSelectedPrimaryKeys().length > 1
      : rowIndexes.length > 1 && rowIndexes.includes(rowInfo.indexInAll);
    return isAmongSelected ? words.deleteSelected : words.delete;
  }

  return offers
    .filter((action) => data || action === 'add')
    .map((action) => ({
      key: `row-${action}`,
      label: getLabel(action),
      disabled: !appliesTo(host.props, action, data),
      onAction: () => run(action, rowInfo.id),
    }));
}
