import { defineStrings } from '../../core/services/i18n.ts';

export const DRILL_DOWN_STRINGS = defineStrings('drillDown', {
  showRows: 'Show the rows behind this',
  showTotalRows: 'Show the rows behind the total',
});
