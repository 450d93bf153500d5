import { actions } from '../../../../state/index.ts';
import { defineFeature } from '../../core/feature.ts';
import { ThemeContext } from './context.ts';
import { PageMode } from './page-mode.ts';
import { THEME_STRINGS } from './strings.ts';
import { ThemeSwitch } from './ThemeSwitch.tsx';
import type { ThemeApis } from './types.ts';

export type { ThemeApi } from './types.ts';
export { THEME_STRINGS } from './strings.ts';
export { ThemeContext } from './context.ts';
export { useMode } from './use-theme.ts';

/** Light and dark. */
export const themeFeature = defineFeature({
  id: 'theme',
  uses: ['store'],
  strings: THEME_STRINGS,
  context: ThemeContext,
  create({ store }) {
    const api: ThemeApis = {
      themeApi: {
        setTheme: (currentTheme) => store.dispatch(actions.setTheme(currentTheme)),
        getCurrentTheme: () => store.state.theme.currentTheme,
      },
    };
    return { api };
  },
  widgets: {
    theme: { needs: 'theme_edit', label: (i18n) => i18n.strings(THEME_STRINGS).theme, View: ThemeSwitch },
  },
  Effects: PageMode,
});
