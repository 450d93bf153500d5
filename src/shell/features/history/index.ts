import { actions, getStateDiff, history, selectCanRedo, selectCanUndo } from '../../../../state/index.ts';
import type { Feature } from '../../core/feature.ts';
import { UndoRedo } from './UndoRedo.tsx';

/** Undo, redo and reset of the state. */
export const historyFeature: Feature = {
  api: (shell) => ({
    stateApi: {
      getState: () => shell.state,
      getStateDiff: () => getStateDiff(shell.store.defaults, shell.state),
      undo: () => shell.dispatch(history.undo()),
      redo: () => shell.dispatch(history.redo()),
      canUndo: () => selectCanUndo(shell.store.getState()),
      canRedo: () => selectCanRedo(shell.store.getState()),
      transact: shell.store.transact,
      reset: () => shell.dispatch(actions.replaceState(shell.store.defaults)),
    },
  }),
  widgets: { 'undo-redo': { label: (strings) => strings.history.undoRedo, View: UndoRedo } },
};
