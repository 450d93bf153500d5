import { defineStrings } from '../../core/services/i18n.ts';

export const ROW_FORMS_STRINGS = defineStrings('rowForms', {
  add: 'Add row',
  delete: 'Delete row',
  deleteSelected: 'Delete selected rows',
  edit: 'Edit row',
  clone: 'Clone row',
});
