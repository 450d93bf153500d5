export const THEME_STRINGS = {
  theme: 'Theme',
  light: 'Light',
  dark: 'Dark',
  auto: 'System',
  toLight: 'Switch to the light theme',
  toDark: 'Switch to the dark theme',
};
