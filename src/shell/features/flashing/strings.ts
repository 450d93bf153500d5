import { defineStrings } from '../../core/services/i18n.ts';

export const FLASHING_STRINGS = defineStrings('flashing', {
  title: 'Flashing',
  one: 'Flashing cell',
  create: 'New flashing cell',
  empty: 'Nothing flashes yet',
  emptyHint: 'Flash a cell or its row when a value goes up, goes down or changes.',
  flashColumn: 'Flash changes',
  target: 'Flash the',
  targets: { Cell: 'Cell', Row: 'Row' },
  duration: 'Duration',
  milliseconds: 'ms',
  directions: { upChangeStyle: 'Up', downChangeStyle: 'Down', neutralChangeStyle: 'Other' },
});
