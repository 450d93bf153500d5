import { TreeDataSource, TreeGrid, useDataSourceApi, type InfiniteTablePropColumns } from 'gridshell';
import type { ReactNode } from 'react';
import url from '../../node_modules/vega-datasets/data/flare.json?url';
import { read } from '../data/read.ts';

interface Module {
  id: number;
  name: string;
  size?: number;
  children?: Module[];
}

async function loadModules(): Promise<Module[]> {
  const rows = await read(url, 'flare.json');
  const under = (parent?: number): Module[] =>
    rows
      .filter((row) => row.parent === parent)
      .map(({ id, name, size }) => (size ? { id, name, size } : { id, name, children: under(id) }));
  return under(undefined);
}

const sizeOf = (module: Module): number =>
  module.size ?? module.children!.reduce((sum, child) => sum + sizeOf(child), 0);

const columns: InfiniteTablePropColumns<Module> = {
  name: {
    field: 'name',
    header: 'Name',
    defaultWidth: 380,
    renderTreeIcon: true,
    renderSelectionCheckBox: true,
  },
  size: {
    header: 'Size',
    type: 'number',
    valueGetter: ({ data }) => sizeOf(data),
    valueFormatter: ({ value }) => value.toLocaleString(),
  },
};

function Buttons(): ReactNode {
  const { treeApi } = useDataSourceApi();
  return (
    <p className="example-bar">
      <button onClick={treeApi.expandAll}>Expand all</button>
      <button onClick={treeApi.collapseAll}>Collapse all</button>
    </p>
  );
}

export default function Tree(): ReactNode {
  return (
    <TreeDataSource<Module>
      primaryKey="id"
      data={loadModules}
      filterMode="local"
      defaultFilterValue={[]}
      selectionMode="multi-row"
    >
      <Buttons />
      <TreeGrid<Module> columns={columns} rowHeight={30} stickyGroupRows />
    </TreeDataSource>
  );
}
