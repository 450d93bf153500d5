import { useState } from 'react';
import { actions, getView, type ResolvedView } from '../../../../state/index.ts';
import type { DataSourcePropGroupRowsStateObject, GroupRowsState } from '../../../grid/index.ts';
import { useIsLazy, useShellState, useShellStore } from '../hooks.ts';
import type { SourceProps } from '../services/grid-types.ts';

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
  const [remembered, setRemembered] = useState<ReadonlyMap<string, GroupRowsState>>(new Map());
  const keyOf = (closed: boolean): string => JSON.stringify([id, groupBy, closed]);
  return {
    groupRowsState: remembered.get(keyOf(isClosed)) ?? (isClosed ? CLOSED : OPEN),
    onGroupRowsStateChange(next) {
      const groupsCollapsed = next.getState().collapsedRows === true;
      setRemembered((before) => new Map(before).set(keyOf(groupsCollapsed), next));
      if (groupsCollapsed !== isClosed) store.dispatch(actions.updateView({ changes: { groupsCollapsed } }));
    },
  };
}
