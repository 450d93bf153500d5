import { actions, getStateDiff, selectIsSettled, selectLasting } from '../../../../state/index.ts';
import type { UndoHistory, UndoKind } from '../../../base/index.ts';
import type { ShellStore } from '../../core/services/store.ts';
import type { HistoryApi, HistoryApis } from './types.ts';

const STATE_KIND = 'state';

/** Walks the steps of one kind, or all steps. It does nothing while a preview or a transaction is open. */
function createWalker(store: ShellStore, history: UndoHistory, kind?: UndoKind): HistoryApi {
  const isAllowed = (): boolean => selectIsSettled(store.getState());
  return {
    canUndo: () => isAllowed() && history.canUndo(kind),
    canRedo: () => isAllowed() && history.canRedo(kind),
    async undo() {
      if (isAllowed()) await history.undo(kind);
    },
    async redo() {
      if (isAllowed()) await history.redo(kind);
    },
  };
}

/** Records the store's changes in `history`, and returns the namespaces that walk it. */
export function createHistoryApis(store: ShellStore, history: UndoHistory): HistoryApis {
  store.reportSteps({
    record: (step) => history.record({ ...step, kind: STATE_KIND }),
    clear: () => history.clear(STATE_KIND),
  });
  const stateSteps = createWalker(store, history, STATE_KIND);
  return {
    historyApi: createWalker(store, history),
    stateApi: {
      getState: () => store.state,
      getStateDiff: () => getStateDiff(store.defaults, selectLasting(store.getState())),
      // A step of the state is synchronous and cannot fail, so there is nothing to wait for.
      undo() {
        void stateSteps.undo();
      },
      redo() {
        void stateSteps.redo();
      },
      canUndo: stateSteps.canUndo,
      canRedo: stateSteps.canRedo,
      transact: store.transact,
      reset: () => store.dispatch(actions.replaceState(store.defaults)),
    },
  };
}
