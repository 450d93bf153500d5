import { UndoHistory } from '../../../base/index.ts';
import { defineFeature } from '../../core/feature.ts';
import { useFeature } from '../../core/feature-context.tsx';
import type { TableProps } from '../../core/services/grid-types.ts';
import { createHistoryApis } from './api.ts';
import { HistoryContext } from './context.ts';
import { HISTORY_STRINGS } from './strings.ts';
import { UndoRedo } from './UndoRedo.tsx';

export type { HistoryApi, StateApi } from './types.ts';
export { HistoryContext } from './context.ts';
export { useUndoKeys } from './keys.ts';

function useSharedHistory(props: TableProps): TableProps {
  return { ...props, undoHistory: useFeature(HistoryContext).undoHistory };
}

/** The one history of changes to the state and edits of cells, and the API of the state as a whole. */
export const historyFeature = defineFeature({
  id: 'history',
  uses: ['store'],
  strings: HISTORY_STRINGS,
  context: HistoryContext,
  create({ store }) {
    const undoHistory = new UndoHistory();
    return { api: createHistoryApis(store, undoHistory), services: { undoHistory } };
  },
  useTableProps: useSharedHistory,
  widgets: { 'undo-redo': { label: (i18n) => i18n.strings(HISTORY_STRINGS).undoRedo, View: UndoRedo } },
});
