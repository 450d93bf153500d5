import { defineFeature } from '../../core/index.ts';
import { editing } from '../editing/index.ts';
import { navigation } from '../navigation/index.ts';
import { nodeApi } from '../node-api/index.ts';
import { rowSelection } from '../row-selection/index.ts';
import { TreeModel } from './tree-model.ts';
import { Tree } from './tree.tsx';

export type * from './types.ts';

/** Makes the rows a tree. Only `TreeDataSource` lists it, so an app without trees leaves its code out. */
export const tree = /* @__PURE__ */ defineFeature({
  id: 'tree',
  requires: { nodeApi, rowSelection },
  uses: { editing, navigation },
  source: (core, sources) => new TreeModel(core, sources.rowSelection),
  table: (core, { own, tables }) => new Tree(core, own, tables),
});
