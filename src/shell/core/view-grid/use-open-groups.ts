import { useState } from 'react';
import { isDeepEqual } from '../../../../expressions/values/index.ts';
import { actions, getView, type ResolvedView } from '../../../../state/index.ts';
import type { DataSourcePropGroupRowsStateObject, GroupRowsState } from '../../../grid/index.ts';
import { useIsLazy, useShellState, useShellStore } from '../hooks.ts';
import type { SourceProps } from '../services/grid-types.ts';

interface RememberedGroups {
  /** The view's id, its levels, and whether its groups start closed. */
  key: [string, string[], boolean];
  groups: GroupRowsState;
}

const OPEN: DataSourcePropGroupRowsStateObject = { expandedRows: true, collapsedRows: [] };
const CLOSED: DataSourcePropGroupRowsStateObject = { expandedRows: [], collapsedRows: true };

/**
 * Whether groups start open belongs to the view, and "expand all" and "collapse all" change it. The groups that are the other way
 * are remembered for each view while the page lasts.
 */
export function useOpenGroups({ id, groupBy }: ResolvedView): Partial<SourceProps> {
  const store = useShellStore();
  const isLazy = useIsLazy();
  const isClosed = useShellState((state) => getView(state).groupsCollapsed) ?? isLazy;
  const [remembered, setRemembered] = useState<readonly RememberedGroups[]>([]);
  const isFor = (closed: boolean, entry: RememberedGroups): boolean =>
    isDeepEqual(entry.key, [id, groupBy, closed]);
  return {
    groupRowsState: remembered.find((entry) => isFor(isClosed, entry))?.groups ?? (isClosed ? CLOSED : OPEN),
    onGroupRowsStateChange(next) {
      const groupsCollapsed = next.getState().collapsedRows === true;
      setRemembered((before) => [
        ...before.filter((entry) => !isFor(groupsCollapsed, entry)),
        { key: [id, groupBy, groupsCollapsed], groups: next },
      ]);
      if (groupsCollapsed !== isClosed) store.dispatch(actions.updateView({ changes: { groupsCollapsed } }));
    },
  };
}
