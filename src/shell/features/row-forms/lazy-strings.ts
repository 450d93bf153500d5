import { extendStrings } from '../../core/services/i18n.ts';
import { ROW_FORMS_STRINGS } from './strings.ts';

/** Adds the words that only the parts loaded on demand use. */
export const ROW_FORMS_LAZY_STRINGS = extendStrings(ROW_FORMS_STRINGS, {
  title: 'Rows',
  deleteMany: (count: string) => `Delete ${count} rows`,
  editTitle: (key: string) => `Edit row ${key}`,
  submitNew: 'Add',
  submitEdit: 'Save',
  saving: 'Saving…',
  noFields: 'No column can be edited.',
  keyHint: 'Leave it blank to have one assigned.',
  keyTaken: 'Another row has this key.',
  chooseRow: 'Choose a row first.',
  notOffered: 'That is not possible here.',
  notPermitted: 'You do not have permission to change rows.',
  rowLocked: (key: string) => `That is not possible for row ${key}.`,
  rowGone: (key: string) => `Row ${key} is no longer there.`,
  tooManyRows: (limit: string) => `At most ${limit} rows can be deleted at a time.`,
  deleteOne: (key: string) => `Row ${key} will be deleted. You can undo this.`,
  deleteAll: (count: string) => `${count} rows will be deleted. You can undo this.`,
  notSaved: (reason: string) => `Nothing was saved. ${reason}`,
  partlyUndone: (reason: string) => `Part of that step was left as it is. ${reason}`,
  changedSince: 'It has changed since.',
  added: 'The row was added.',
  filteredOut: 'The row was added, but the filters hide it.',
  notLoaded:
    'The row was added. It is not among the loaded rows: it lies elsewhere in the list, or a filter hides it.',
  waits: 'The row waits in the batch. It shows in the grid once it is saved.',
});
