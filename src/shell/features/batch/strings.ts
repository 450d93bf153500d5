import { defineStrings } from '../../core/services/i18n.ts';

export const BATCH_STRINGS = defineStrings('batch', {
  rowRemoved: 'Its row is marked for deletion.',
});
