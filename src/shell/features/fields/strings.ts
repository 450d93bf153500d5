import { defineStrings } from '../../core/services/i18n.ts';

export const FIELDS_STRINGS = defineStrings('fields', {
  title: 'Fields',
});
