import { extendStrings } from '../../core/services/i18n.ts';
import { RANGES_STRINGS } from './strings.ts';

/** Adds the words that only the parts loaded on demand use. */
export const RANGES_LAZY_STRINGS = extendStrings(RANGES_STRINGS, {
  count: 'Count',
  sum: 'Sum',
  average: 'Average',
  min: 'Min',
  max: 'Max',
  notLoaded: 'No summary: some selected rows are not loaded.',
  title: 'Change selected cells',
  operation: 'Change',
  setValue: 'Set to',
  add: 'Add',
  multiply: 'Multiply by',
  value: 'Value',
  setValueHint: 'Leave it empty to clear the cells.',
  addHint: 'A negative number subtracts. Blank cells stay blank.',
  multiplyHint: 'Blank cells stay blank.',
  notANumber: (example: string) => `Type a number, such as ${example}.`,
});
