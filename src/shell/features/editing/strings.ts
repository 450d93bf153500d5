import { defineStrings } from '../../core/services/i18n.ts';

export const EDITING_STRINGS = defineStrings('editing', {
  keyField: 'A primary key cannot be changed.',
});
