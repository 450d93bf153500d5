import { extendStrings } from '../../core/services/i18n.ts';
import { RULE_STRINGS } from './strings.ts';

/** Adds the words that only the parts loaded on demand use. */
export const RULE_LAZY_STRINGS = extendStrings(RULE_STRINGS, {
  onHere: 'On in this view',
  offHere: 'Off in this view',
  orderHint: 'Where rules overlap, the lower one wins.',
  viewIsLocked: 'This view is read-only, so rules cannot be added to it or switched off.',
  manage: 'Manage…',
  editRule: (name: string) => `Edit ${name}`,
  deleteRule: (name: string) => `Delete ${name}`,
  deleteWarning: 'It is removed from every view.',
  appliesTo: 'Applies to',
  wholeRow: 'Whole row',
  columns: 'Columns',
  types: 'Types',
  noColumns: 'No columns',
  dataTypes: { number: 'Numbers', text: 'Text', date: 'Dates', boolean: 'True or false', array: 'Lists' },
  cellKinds: {
    excludeDataCells: 'Data cells',
    excludeAggregatedCells: 'Aggregates',
    excludeRowGroupColumns: 'Group keys',
  },
  condition: 'Condition',
  optionalCondition: 'Condition (optional)',
  preview: 'Preview',
  textColor: 'Text colour',
  background: 'Background',
  border: 'Border',
  otherColor: 'Other colour',
  font: 'Font',
  fonts: { fontWeight: 'Bold', fontStyle: 'Italic', textDecoration: 'Struck out' },
});
