import { defineStrings } from '../../core/services/i18n.ts';

export const CALCULATED_COLUMNS_STRINGS = defineStrings('calculatedColumns', {
  title: 'Calculated columns',
  widget: 'Calculated column',
  create: 'New calculated column',
  edit: 'Edit calculated column',
  delete: 'Delete calculated column',
});
