export const HISTORY_STRINGS = {
  undoRedo: 'Undo and redo',
  undo: 'Undo',
  redo: 'Redo',
};
