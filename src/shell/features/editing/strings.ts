import { defineStrings } from '../../core/services/i18n.ts';

export const EDITING_STRINGS = defineStrings('editing', {
  keyField: 'A primary key cannot be changed.',
  aggregated: (column: string) => `${column} is worked out from the rows beneath this one.`,
  calculated: (column: string) => `${column} is calculated, so it cannot be edited.`,
  readOnlyColumn: (column: string) => `${column} is read-only.`,
  lockedRow: (column: string) => `${column} is locked in this row.`,
  readOnlyUser: 'You do not have permission to edit.',
  notAllowed: 'That value is not allowed.',
});
