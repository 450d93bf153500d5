import type { UnknownAction } from '@reduxjs/toolkit';
import {
  createSelectors,
  selectState,
  type ActiveRules,
  type AdaptableState,
  type AdaptableStore,
  type ResolvedView,
  type Selectors,
} from '../../../../state/index.ts';

/** The state of one shell. Every member gives the latest value, and reading one does not subscribe to it. */
export interface ShellStore extends Omit<AdaptableStore, 'dispatch'> {
  /** The state on screen, previews included. */
  readonly state: AdaptableState;
  /** The current view, with its columns resolved. */
  readonly view: ResolvedView;
  /** The rules that the current view has switched on. */
  readonly rules: ActiveRules;
  readonly selectors: Selectors;
  /** Throws a `StateError`, and changes nothing, if the action is not valid. */
  readonly dispatch: (action: UnknownAction) => void;
}

export function createShellStore(
  store: AdaptableStore,
  adaptView?: (view: ResolvedView) => ResolvedView,
): ShellStore {
  const selectors = createSelectors(adaptView);
  // A paste reads the state several times for each of its cells.
  let present: { root: unknown; state: AdaptableState } | undefined;
  const getPresent = (): AdaptableState => {
    const root = store.getState();
    if (present?.root !== root) present = { root, state: selectState(root) };
    return present.state;
  };
  return {
    ...store,
    selectors,
    get state() {
      return getPresent();
    },
    get view() {
      return selectors.selectResolvedView(getPresent());
    },
    get rules() {
      return selectors.selectActiveRules(getPresent());
    },
    dispatch(action) {
      store.dispatch(action);
    },
  };
}
