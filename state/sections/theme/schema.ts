import { is, object } from '../../schema/index.ts';

export const themeShape = object(
  { currentTheme: is.oneOf('light', 'dark', 'auto') },
  { tidy: (theme) => (typeof theme === 'string' ? { currentTheme: theme } : theme) },
);
