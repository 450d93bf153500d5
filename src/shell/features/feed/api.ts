import { ValueMap } from '../../../../expressions/values/index.ts';
import type { Services } from '../../core/services/services.ts';
import type { DataApi } from './types.ts';

export function createDataApi({ dataSource, refresher }: Services<'dataSource' | 'refresher'>): DataApi {
  return {
    addRows: (rows) => dataSource.api.addDataArray(rows),
    updateRows: (rows) => dataSource.api.updateDataArray(rows),
    removeRows: (keys) => dataSource.api.removeDataArrayByPrimaryKeys(keys),
    setRows(rows) {
      refresher.invalidate();
      return dataSource.api.replaceAllData(rows);
    },
    getRows: () => dataSource.api.getOriginalDataArray(),
    upsertRows(rows) {
      const source = dataSource.api;
      const added = new ValueMap<object>();
      const updated = [];
      for (const row of rows) {
        const key = dataSource.keyOf(row);
        if (added.get(key) || source.getDataByPrimaryKey(key)) updated.push(row);
        else added.set(key, row);
      }
      // Both join one batch, and so share one promise.
      const fresh = [...added.values()];
      if (fresh.length) void source.addDataArray(fresh);
      return source.updateDataArray(updated);
    },
  };
}
