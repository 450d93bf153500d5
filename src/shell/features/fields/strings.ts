import { defineStrings } from '../../core/services/i18n.ts';

export const FIELDS_STRINGS = defineStrings('fields', {
  title: 'Fields',
  searchFields: 'Search fields',
  rows: 'Rows',
  columns: 'Columns',
  values: 'Values',
  filters: 'Filters',
  dropHere: 'Drag fields here',
  dropToPivot: 'Drag a field here to start a pivot',
  groupLevels: 'Group levels',
  dropToGroup: 'Drag a column’s header here to group by it',
  addLevel: 'Choose group levels',
  addTo: (zone: string) => `Add to ${zone}`,
  moveTo: (zone: string) => `Move to ${zone}`,
  moveEarlier: 'Move earlier',
  moveLater: 'Move later',
  eachValue: 'Each value',
});
