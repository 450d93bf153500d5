import { defineStrings } from '../../core/services/i18n.ts';
import { RULE_STRINGS } from '../rules/index.ts';

export const STYLED_CELLS_STRINGS = defineStrings('styledCells', {
  ...RULE_STRINGS.defaults,
  title: 'Styled cells',
  styleColumn: 'Format and style…',
  colorColumn: 'Colour by condition…',
  editRules: 'Edit a rule',
  figureFormats: { share: 'Format of the shares', rank: 'Format of the ranks' },
  formatOf: (column: string) => `Format of ${column}`,
  customFormat: 'Custom…',
  presets: {
    number: 'Number',
    whole: 'Whole number',
    currency: 'Currency',
    percent: 'Percent',
    compact: 'Compact',
    date: 'Date',
    dateTime: 'Date and time',
  },
  presetSample: (name: string, sample: string) => `${name} (${sample})`,
  format: 'Format',
});
