import { defineStrings } from '../../core/services/i18n.ts';

export const SELECTION_STRINGS = defineStrings('selection', {
  select: (count: number) => (count === 1 ? 'Select row' : 'Select rows'),
  deselect: (count: number) => (count === 1 ? 'Deselect row' : 'Deselect rows'),
  clear: 'Deselect all rows',
});
