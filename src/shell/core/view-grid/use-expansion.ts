import { useState } from 'react';
import { actions, getView } from '../../../../state/index.ts';
import { useAccess, useIsLazy, useShellState, useShellStore, useView } from '../hooks.ts';

interface Expansion<State> {
  /** Whether the current view's groups or nodes start closed. */
  startsClosed: boolean;
  /** What the user has opened and closed in this view, if anything. */
  remembered: State | undefined;
  /** `isClosed` is what `state` says of the rows that it does not list. */
  remember: (state: State, isClosed: boolean) => void;
}

/**
 * Whether groups or nodes start open belongs to the view, and "expand all" and "collapse all" change it if the user may.
 * All else is remembered for each view and grouping while the page lasts.
 */
export function useExpansion<State>(): Expansion<State> {
  const view = useView();
  const store = useShellStore();
  const access = useAccess();
  const isLazy = useIsLazy();
  const startsClosed = useShellState((state) => getView(state).groupsCollapsed) ?? isLazy;
  const [states, setStates] = useState<ReadonlyMap<string, State>>(new Map());
  const keyOf = (closed: boolean): string => JSON.stringify([view.id, view.groupBy, closed]);
  return {
    startsClosed,
    remembered: states.get(keyOf(startsClosed)),
    remember(state, isClosed) {
      const groupsCollapsed = access.can('currentView_edit') ? isClosed : startsClosed;
      setStates((before) => new Map(before).set(keyOf(groupsCollapsed), state));
      if (groupsCollapsed !== startsClosed)
        store.dispatch(actions.updateView({ changes: { groupsCollapsed } }));
    },
  };
}
