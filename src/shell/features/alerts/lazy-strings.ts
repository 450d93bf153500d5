import { extendStrings } from '../../core/services/i18n.ts';
import { ALERTS_STRINGS } from './strings.ts';

/** Adds the words that only the parts loaded on demand use. */
export const ALERTS_LAZY_STRINGS = extendStrings(ALERTS_STRINGS, {
  more: (message: string, count: string) => `${message} (and ${count} more)`,
  one: 'Alert',
  create: 'New alert',
  empty: 'No alerts are defined',
  emptyHint: 'Be told when a row or a total changes, or refuse an edit.',
  quiet: 'Nothing has fired yet',
  quietHint: "This view's alerts are listed here.",
  clear: 'Clear',
  showRow: 'Show row',
  changed: (row: string, column: string, from: string, to: string) =>
    `Row ${row}: ${column} went from ${from} to ${to}.`,
  added: (row: string) => `Row ${row} was added.`,
  removed: (row: string) => `Row ${row} was removed.`,
  holds: (condition: string, subject: string) => (subject ? `${subject}: ${condition}` : condition),
  filteredOut: 'That row is hidden by the filters.',
  gone: 'That row is no longer in the data.',
  notLoaded: 'That row is not loaded from the server.',
  noRows: 'This view shows no single rows. Switch to a table view.',
  when: 'When',
  triggers: {
    rowChanged: 'A row changes',
    rowAdded: 'A row is added',
    rowRemoved: 'A row is removed',
    aggregate: 'A total crosses a limit',
    timeWindow: 'Something happens within a time',
    edit: 'An edit must be refused',
  },
  example: (expression: string) => `An example of a condition: ${expression}`,
  severity: 'Severity',
  types: { info: 'Info', success: 'Success', warning: 'Warning', error: 'Error' },
  message: 'Message',
  messageHint: "A column's id in brackets shows its value.",
  totalHint: "A column's id in brackets shows its total in the condition, or else its value in the group.",
  toast: 'Show a toast',
});
