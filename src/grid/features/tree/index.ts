import { defineFeature } from '../../core/index.ts';
import { editing } from '../editing/index.ts';
import { navigation } from '../navigation/index.ts';
import { rowSelection } from '../row-selection/index.ts';
import { createTreeApi, createTreeDataApi } from './api.ts';
import { TreeModel } from './tree-model.ts';
import { Tree } from './tree.tsx';

export type * from './types.ts';

/** A cell that is shared between a flat grid and a tree may call this in either. */
const NO_NODE = { toggleCurrentTreeNode: () => {} };

/** The members of `DataSourceApi` that name nodes by their paths. Every data source has them. */
export const nodeApi = defineFeature({
  id: 'node-api',
  requires: { rowSelection },
  source: (core, sources) => ({
    api: { ...createTreeDataApi(core), treeApi: createTreeApi(sources.rowSelection) },
  }),
  table: () => ({ getCellContext: () => NO_NODE }),
});

/** Makes the rows a tree. Only `TreeDataSource` lists it, so an app without trees leaves its code out. */
export const tree = /* @__PURE__ */ defineFeature({
  id: 'tree',
  requires: { nodeApi, rowSelection },
  uses: { editing, navigation },
  source: (core, sources) => new TreeModel(core, sources.rowSelection),
  table: (core, { own, tables }) => new Tree(core, own, tables),
});
