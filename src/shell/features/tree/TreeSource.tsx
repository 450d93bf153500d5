import { useState, type ReactNode } from 'react';
import { actions, getView } from '../../../../state/index.ts';
import {
  TreeDataSource,
  type DataSourceProps,
  type TreeDataSourceProps,
  type TreeExpandStateValue,
} from '../../../grid/index.ts';
import { useAccess, useProps, useShellState, useShellStore, useView } from '../../core/hooks.ts';
import type { RowData } from '../../core/services/grid-types.ts';

const OPEN: TreeExpandStateValue = { defaultExpanded: true, collapsedPaths: [] };
const CLOSED: TreeExpandStateValue = { defaultExpanded: false, expandedPaths: [] };

/** As with groups, the view says whether nodes start open, and the exceptions are remembered while the page lasts. */
function useOpenNodes(): Partial<TreeDataSourceProps<RowData>> {
  const store = useShellStore();
  const access = useAccess();
  const { id } = useView();
  const isClosed = useShellState((state) => getView(state).groupsCollapsed) ?? false;
  const [remembered, setRemembered] = useState<ReadonlyMap<string, TreeExpandStateValue>>(new Map());
  const keyOf = (closed: boolean): string => `${closed} ${id}`;
  return {
    treeExpandState: remembered.get(keyOf(isClosed)) ?? (isClosed ? CLOSED : OPEN),
    onTreeExpandStateChange(next) {
      const groupsCollapsed = access.can('currentView_edit') ? !next.defaultExpanded : isClosed;
      setRemembered((before) => new Map(before).set(keyOf(groupsCollapsed), next));
      if (groupsCollapsed !== isClosed) store.dispatch(actions.updateView({ changes: { groupsCollapsed } }));
    },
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
