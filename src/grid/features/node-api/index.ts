import { defineFeature } from '../../core/index.ts';
import { rowSelection } from '../row-selection/index.ts';
import { createTreeApi, createTreeDataApi } from './api.ts';

export { createTreeApi } from './api.ts';
export type * from './types.ts';

/** A cell that is shared between a flat grid and a tree may call this in either. */
const NO_NODE = { toggleCurrentTreeNode: () => {} };

/** The members of `DataSourceApi` that name nodes by their paths. Every data source has them. */
export const nodeApi = defineFeature({
  id: 'node-api',
  requires: { rowSelection },
  source: (core, sources) => ({
    api: { ...createTreeDataApi(core), treeApi: createTreeApi(core, sources.rowSelection) },
  }),
  table: () => ({ getCellContext: () => NO_NODE }),
});
