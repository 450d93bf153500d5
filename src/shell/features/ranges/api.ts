import type { InfiniteTableApi } from '../../../grid/index.ts';
import { requireGrid } from '../../core/services/grid-ref.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import { bulkEditDialog } from './dialogs.ts';
import type { RangeApi } from './types.ts';

export function createRangeApi({ gridRef, dialogs }: Services<'gridRef' | 'dialogs'>): RangeApi {
  const grid = (): InfiniteTableApi<RowData> => requireGrid(gridRef, 'rangeApi');
  return {
    getSummary: async () => grid().cellSelectionApi.summarize(),
    setValue: async (value) => grid().editApi.setSelectedCells(value),
    add: async (amount) => grid().editApi.addToSelectedCells(amount),
    multiply: async (factor) => grid().editApi.multiplySelectedCells(factor),
    showBulkEditDialog: () => dialogs.open(bulkEditDialog),
  };
}
