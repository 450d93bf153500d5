import { defineStrings } from '../../core/services/i18n.ts';

export const VIEWS_STRINGS = defineStrings('views', {
  view: 'View',
  copyOf: (label: string) => `${label} (copy)`,
});
