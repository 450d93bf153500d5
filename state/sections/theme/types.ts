/** `auto` follows the system's setting. */
export type ThemeName = 'light' | 'dark' | 'auto';

/** The `theme` section of the state. */
export interface ThemeState {
  /**
   * The colours of the shell and its grid.
   * @default 'light'
   */
  currentTheme: ThemeName;
}

/**
 * A `ThemeName` written in place of the whole section, as in `theme: 'dark'`. It is described as an object because
 * TypeScript cannot spread a union that holds text, and hosts write `{ ...state.theme, currentTheme }`.
 */
export interface BareThemeName extends Pick<string, 'charAt'> {
  /** Never present. It is `any` so that code which has ruled out text with `typeof` can read a `ThemeName` here. */
  currentTheme?: any;
}
