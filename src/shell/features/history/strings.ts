import { defineStrings } from '../../core/services/i18n.ts';

export const HISTORY_STRINGS = defineStrings('history', {
  undoRedo: 'Undo and redo',
  undo: 'Undo',
  redo: 'Redo',
});
