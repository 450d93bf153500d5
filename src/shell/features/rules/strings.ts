import { defineStrings } from '../../core/services/i18n.ts';

/** The words that the three kinds of rule share. Hosts find them in the section `styledCells`. */
export const RULE_STRINGS = defineStrings('styledCells', {
  ruleFailed: (name: string, reason: string) => `The rule "${name}" cannot run: ${reason}`,
  onHere: 'On in this view',
  offHere: 'Off in this view',
  orderHint: 'Where rules overlap, the lower one wins.',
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
  none: 'None',
  otherColor: 'Other colour',
  font: 'Font',
  fonts: { fontWeight: 'Bold', fontStyle: 'Italic', textDecoration: 'Struck out' },
});
