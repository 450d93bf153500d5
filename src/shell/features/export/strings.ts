import { defineStrings } from '../../core/services/i18n.ts';

export const EXPORT_STRINGS = defineStrings('export', {
  title: 'Export',
  menu: 'Export…',
});
