import { defineStrings } from '../../core/services/i18n.ts';

export const CALCULATED_COLUMNS_STRINGS = defineStrings('calculatedColumns', {
  title: 'Calculated columns',
  widget: 'Calculated column',
  create: 'New calculated column',
  edit: 'Edit calculated column',
  delete: 'Delete calculated column',
  mixedTotals: (label: string) =>
    `“${label}” is now computed from totals that do not fit together, such as an average and a sum. Check the aggregations of the columns that it reads.`,
});
