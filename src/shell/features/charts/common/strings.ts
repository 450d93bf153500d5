import { defineStrings } from '../../../core/services/i18n.ts';

export const CHARTS_STRINGS = defineStrings('charts', {
  title: 'Charts',
  ofView: 'Chart this view',
  ofSelection: 'Chart the selected cells',
  ofColumn: 'Chart this column',
  show: 'Show the charts',
});
