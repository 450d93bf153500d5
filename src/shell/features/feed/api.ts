import type { Emitter } from '../../../base/index.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import type { DataApi } from './types.ts';

export function createDataApi(
  { dataSource, refresher }: Services<'dataSource' | 'refresher'>,
  rowReplacements: Emitter<[rows: readonly RowData[]]>,
): DataApi {
  return {
    addRows: (rows) => dataSource.api.addDataArray(rows),
    updateRows: (rows) => dataSource.api.updateDataArray(rows),
    removeRows: (keys) => dataSource.api.removeDataArrayByPrimaryKeys(keys),
    setRows(rows) {
      refresher.invalidate();
      rowReplacements.emit(rows);
      return dataSource.api.replaceAllData(rows);
    },
    getRows: () => dataSource.api.getOriginalDataArray(),
    upsertRows: (rows) => dataSource.api.upsertDataArray(rows),
  };
}
