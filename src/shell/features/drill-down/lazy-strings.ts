import { extendStrings } from '../../core/services/i18n.ts';
import { DRILL_DOWN_STRINGS } from './strings.ts';

/** Adds the words that only the parts loaded on demand use. */
export const DRILL_DOWN_LAZY_STRINGS = extendStrings(DRILL_DOWN_STRINGS, {
  title: 'Drill-down',
  rowsOf: (keys: string) => `Rows of ${keys}`,
  rowsOfTotal: 'Rows of the total',
  backTo: (view: string) => `Back to ${view}`,
  keep: 'Keep as a view',
  tooManyGroups:
    'The group filters keep too many groups to list their rows. Drill down into a smaller group.',
  shortReply: 'The server sent fewer groups than it counted.',
});
