import { defineStrings } from '../../core/services/i18n.ts';

export const CALCULATED_COLUMNS_STRINGS = defineStrings('calculatedColumns', {
  title: 'Calculated columns',
  widget: 'Calculated column',
  create: 'New calculated column',
  edit: 'Edit calculated column',
  delete: 'Delete calculated column',
  users: {
    column: 'Column',
    namedQuery: 'Named query',
    gridFilter: 'Grid filter of',
    styledCell: 'Style',
    flashingCell: 'Flashing rule',
    alert: 'Alert',
    columnFilter: 'Filter of',
    sort: 'Sort of',
    group: 'Groups of',
    pivot: 'Pivot',
    chart: 'Chart',
  },
});
