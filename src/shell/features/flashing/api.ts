import type { Services } from '../../core/services/services.ts';
import { ruleApi } from '../rules/index.ts';
import type { ViewApi } from '../views/index.ts';
import type { FlashingCellsApi } from './types.ts';

const defaultIdOf = (columnId: string): string => `flash-${columnId}`;

export function createFlashingCellsApi({
  store,
  viewApi,
}: Services<'store'> & { viewApi: ViewApi }): FlashingCellsApi {
  const { create, update, remove, all } = ruleApi(store, 'flashingCell');
  return {
    createFlashingCell: create,
    updateFlashingCell: update,
    deleteFlashingCell: remove,
    deleteStyledCell: remove,
    getFlashingCells: all,
    getCurrentViewFlashingCells: () => store.rules.flashingCell,
    createDefaultFlashingCellForColumn(columnId) {
      const column = store.view.columnsById[columnId];
      if (!column) throw new Error(`There is no column "${columnId}".`);
      const id = defaultIdOf(columnId);
      if (all().some((rule) => rule.id === id)) viewApi.addFlashingCellToView(id);
      else create({ id, label: column.label, scope: { columns: [columnId] } });
      return id;
    },
  };
}
