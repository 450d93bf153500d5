import { defineStrings } from '../../core/services/i18n.ts';

export const CELL_NOTES_STRINGS = defineStrings('cellNotes', {
  add: 'Add note…',
  edit: 'Edit note…',
  remove: 'Delete note',
  note: 'Note',
  save: 'Save',
  title: (column: string, row: string) => `Note on ${column}, row ${row}`,
  mark: (text: string) => `Note: ${text}`,
});
