import { actions, getStateDiff, history, selectCanRedo, selectCanUndo } from '../../../../state/index.ts';
import { defineFeature } from '../../core/feature.ts';
import { HistoryContext } from './context.ts';
import { HISTORY_STRINGS } from './strings.ts';
import type { HistoryApis } from './types.ts';
import { UndoRedo } from './UndoRedo.tsx';

export type { StateApi } from './types.ts';
export { HistoryContext } from './context.ts';

/** Undo, redo and reset of the state. */
export const historyFeature = defineFeature({
  id: 'history',
  uses: ['store'],
  strings: HISTORY_STRINGS,
  context: HistoryContext,
  create({ store }) {
    const api: HistoryApis = {
      stateApi: {
        getState: () => store.state,
        getStateDiff: () => getStateDiff(store.defaults, store.state),
        undo: () => store.dispatch(history.undo()),
        redo: () => store.dispatch(history.redo()),
        canUndo: () => selectCanUndo(store.getState()),
        canRedo: () => selectCanRedo(store.getState()),
        transact: store.transact,
        reset: () => store.dispatch(actions.replaceState(store.defaults)),
      },
    };
    return { api };
  },
  widgets: { 'undo-redo': { label: (i18n) => i18n.strings(HISTORY_STRINGS).undoRedo, View: UndoRedo } },
});
