import type { ReactNode } from 'react';
import {
  TreeDataSource,
  type DataSourceProps,
  type TreeDataSourceProps,
  type TreeExpandStateValue,
} from '../../../grid/index.ts';
import { useProps } from '../../core/hooks.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import { useExpansion } from '../../core/view-grid/use-expansion.ts';

const OPEN: TreeExpandStateValue = { defaultExpanded: true, collapsedPaths: [] };
const CLOSED: TreeExpandStateValue = { defaultExpanded: false, expandedPaths: [] };

function useOpenNodes(): Partial<TreeDataSourceProps<RowData>> {
  const { startsClosed, remembered, remember } = useExpansion<TreeExpandStateValue>();
  return {
    treeExpandState: remembered ?? (startsClosed ? CLOSED : OPEN),
    onTreeExpandStateChange: (next) => remember(next, !next.defaultExpanded),
  };
}

/** The data source of a shell whose rows are a tree. */
export function TreeSource(props: DataSourceProps<RowData>): ReactNode {
  const { nodesKey, lazyLoad } = useProps();
  const openNodes = useOpenNodes();
  if (lazyLoad)
    throw new Error('<Adaptable.Provider> takes nodesKey or lazyLoad, not both: a tree holds all its nodes.');
  return (
    <TreeDataSource {...props} {...openNodes} nodesKey={nodesKey} emptyNodesAreLeaves aggregateParentNodes />
  );
}
