import { defineStrings } from '../../core/services/i18n.ts';

export const DRILL_DOWN_STRINGS = defineStrings('drillDown', {
  showRows: 'Show the rows behind this',
  showTotalRows: 'Show the rows behind the total',
  title: 'Drill-down',
  rowsOf: (keys: string) => `Rows of ${keys}`,
  rowsOfTotal: 'Rows of the total',
  backTo: (view: string) => `Back to ${view}`,
  keep: 'Keep as a view',
  tooManyGroups:
    'The group filters keep too many groups to list their rows. Drill down into a smaller group.',
  shortReply: 'The server sent fewer groups than it counted.',
});
