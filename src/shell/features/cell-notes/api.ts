import { getOwn, toText } from '../../../../expressions/values/index.ts';
import { actions, type CellNotesState } from '../../../../state/index.ts';
import { defineDialog } from '../../core/services/dialogs.ts';
import type { Services } from '../../core/services/services.ts';
import type { CellNotesApi } from './types.ts';

const noteDialog = defineDialog('cell-note', async () => (await import('./NoteDialog.tsx')).NoteDialog, {
  needs: 'cellNote_edit',
});

export function findNote(notes: CellNotesState, primaryKey: unknown, columnId: string): string | undefined {
  const notesOfColumn = getOwn(notes, columnId);
  return notesOfColumn && getOwn(notesOfColumn, toText(primaryKey));
}

export function createCellNotesApi({ store, dialogs }: Services<'store' | 'dialogs'>): CellNotesApi {
  return {
    getNote: ({ primaryKey, columnId }) => findNote(store.state.cellNotes, primaryKey, columnId),
    setNote({ primaryKey, columnId }, text) {
      store.dispatch(actions.setCellNote({ columnId, rowKey: toText(primaryKey), text: text.trim() }));
    },
    showNoteDialog: (cell) => dialogs.open(noteDialog, cell),
  };
}
