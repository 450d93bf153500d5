import { defineStrings } from '../../core/services/i18n.ts';

export const THEME_STRINGS = defineStrings('theme', {
  theme: 'Theme',
  light: 'Light',
  dark: 'Dark',
  auto: 'System',
  toLight: 'Switch to the light theme',
  toDark: 'Switch to the dark theme',
});
