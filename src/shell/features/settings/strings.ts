import { defineStrings } from '../../core/services/i18n.ts';

export const SETTINGS_STRINGS = defineStrings('settings', {
  title: 'Settings',
  general: 'General',
});
