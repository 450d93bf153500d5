import { extendStrings } from '../../core/services/i18n.ts';
import { FLASHING_STRINGS } from './strings.ts';

/** Adds the words that only the parts loaded on demand use. */
export const FLASHING_LAZY_STRINGS = extendStrings(FLASHING_STRINGS, {
  one: 'Flashing cell',
  create: 'New flashing cell',
  empty: 'Nothing flashes yet',
  emptyHint: 'Flash a cell or its row when a value goes up, goes down or changes.',
  target: 'Flash the',
  targets: { Cell: 'Cell', Row: 'Row' },
  duration: 'Duration',
  milliseconds: 'ms',
  directions: { upChangeStyle: 'Up', downChangeStyle: 'Down', neutralChangeStyle: 'Other' },
});
