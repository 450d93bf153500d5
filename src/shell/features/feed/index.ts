import { ValueMap } from '../../../../expressions/values/index.ts';
import { useProps } from '../../core/context.ts';
import type { Feature } from '../../core/feature.ts';
import type { Shell } from '../../core/shell.ts';
import type { DataApi } from './types.ts';

/** Nobody reads a number that changes more than twenty times a second, and each batch costs a render. */
const DEFAULT_BATCH_MS = 50;

function createDataApi(shell: Shell): DataApi {
  return {
    addRows: (rows) => shell.dataSourceApi.addDataArray(rows),
    updateRows: (rows) => shell.dataSourceApi.updateDataArray(rows),
    removeRows: (keys) => shell.dataSourceApi.removeDataArrayByPrimaryKeys(keys),
    setRows(rows) {
      shell.freshness.noteNewRows();
      return shell.dataSourceApi.replaceAllData(rows);
    },
    getRows: () => shell.dataSourceApi.getOriginalDataArray(),
    upsertRows(rows) {
      const source = shell.dataSourceApi;
      const added = new ValueMap<object>();
      const updated = [];
      for (const row of rows) {
        const key = shell.keyOf(row);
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

/** Adding, updating and removing rows. */
export const feedFeature: Feature = {
  api: (shell) => ({ dataApi: createDataApi(shell) }),
  useSourceProps(props) {
    return { ...props, batchOperationDelay: useProps().batchOperationDelay ?? DEFAULT_BATCH_MS };
  },
};
