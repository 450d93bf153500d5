import { extendStrings } from '../../core/services/i18n.ts';
import { FIELDS_STRINGS } from './strings.ts';

/** Adds the words that only the parts loaded on demand use. */
export const FIELDS_LAZY_STRINGS = extendStrings(FIELDS_STRINGS, {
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
