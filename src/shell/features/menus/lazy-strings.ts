import { extendStrings } from '../../core/services/i18n.ts';
import { MENUS_STRINGS } from './strings.ts';

/** Adds the words that only the parts loaded on demand use. */
export const MENUS_LAZY_STRINGS = extendStrings(MENUS_STRINGS, {
  renameColumn: 'Rename column in this view',
  pivotName: (view: string, column: string) => `${view} by ${column}`,
  binsTitle: (column: string) => `${column} in bins`,
  binWidth: 'Width of a bin',
  binsHint: (count: string, least: string, greatest: string) =>
    `The values run from ${least} to ${greatest}, so the number of bins is at most ${count}.`,
  needsWidth: 'Give a width that is more than zero.',
});
