import { defineFeature } from '../../core/feature.ts';
import { createAdaptableQLApi } from './adaptable-ql-api.ts';
import { createColumnApi } from './column-api.ts';
import { ColumnsContext } from './context.ts';
import { createGridApi } from './grid-api.ts';
import type { ColumnsApis } from './types.ts';

export type { AdaptableQLApi, ColumnApi, GridApi } from './types.ts';
export { ColumnsContext } from './context.ts';

/** Reading columns, cells and expressions through the API. */
export const columnsFeature = defineFeature({
  id: 'columns',
  uses: ['store', 'dataSource', 'columnModel', 'refresher'],
  context: ColumnsContext,
  create(services) {
    const api: ColumnsApis = {
      columnApi: createColumnApi(services),
      gridApi: createGridApi(services),
      adaptableQLApi: createAdaptableQLApi(services),
    };
    return { api };
  },
});
