import { isTyping } from '../../core/index.ts';
import type { InfiniteTableKeyboardShortcut } from '../navigation/index.ts';

/** Ready-made shortcuts. */
export const keyboardShortcuts: { instantEdit: InfiniteTableKeyboardShortcut } = {
  /** Typing in the active cell starts an edit with what was typed. */
  instantEdit: {
    key: '*',
    handler({ api }, event) {
      const [rowIndex, columnIndex] = api.keyboardNavigationApi.getActiveCellIndex() ?? [];
      const column = api.getVisibleColumns()[columnIndex ?? -1];
      if (!column?.computedEditable || !isTyping(event) || event.key === ' ') return undefined;
      event.preventDefault();
      return api.startEdit({ rowIndex, columnId: column.id, value: event.key });
    },
  },
};
