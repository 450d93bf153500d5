import { matchesScope } from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';
import { ruleApi } from '../rules/index.ts';
import type { StyledCellsApi } from './types.ts';

export function createStyledCellsApi({
  store,
  columnModel,
}: Services<'store' | 'columnModel'>): StyledCellsApi {
  const { create, update, remove, all } = ruleApi(store, 'styledCell');
  return {
    createStyledCell: create,
    updateStyledCell: update,
    deleteStyledCell: remove,
    getStyledCells: all,
    getStyledCellsForColumn(columnId) {
      const column = columnModel.find(columnId);
      return store.rules.styledCell.filter(({ scope }) => column && matchesScope(scope, column));
    },
  };
}
