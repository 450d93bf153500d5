import type { ThemeName } from '../../../../state/index.ts';

export interface ThemeApi {
  setTheme(name: ThemeName): void;
  getCurrentTheme(): ThemeName;
}

/** The namespaces that themes add to `AdaptableApi`. */
export interface ThemeApis {
  readonly themeApi: ThemeApi;
}
