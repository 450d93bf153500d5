import type { ThemeName } from '../../../../state/index.ts';

/** Switches between light and dark. */
export interface ThemeApi {
  /** Sets the theme. `auto` follows the system's setting. */
  setTheme(name: ThemeName): void;
  /** Returns the theme as it was set, which may be `auto`. */
  getCurrentTheme(): ThemeName;
}

/** The namespaces that themes add to `AdaptableApi`. */
export interface ThemeApis {
  /** Switches between light and dark. */
  readonly themeApi: ThemeApi;
}
