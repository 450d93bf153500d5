import { Moon, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { actions } from '../../../../state/index.ts';
import { useBeforePaint, useShell } from '../../core/context.ts';
import type { Feature } from '../../core/feature.ts';
import { getModeClass, IconButton } from '../../ui/index.ts';
import { useMode } from './use-theme.ts';

function ThemeSwitch(): ReactNode {
  const { api, strings } = useShell();
  const isDark = useMode() === 'dark';
  return (
    <IconButton
      icon={isDark ? <Sun /> : <Moon />}
      label={isDark ? strings.theme.toLight : strings.theme.toDark}
      onClick={() => api.themeApi.setTheme(isDark ? 'light' : 'dark')}
    />
  );
}

/** Hosts read the variables on `body`, so the page takes the mode too, unless the host or another shell has given it one. */
function PageMode(): null {
  const mode = useMode();
  useBeforePaint(() => {
    const { classList } = document.documentElement;
    if (classList.contains(getModeClass('light')) || classList.contains(getModeClass('dark')))
      return undefined;
    classList.add(getModeClass(mode));
    return () => classList.remove(getModeClass(mode));
  }, [mode]);
  return null;
}

/** Light and dark. */
export const themeFeature: Feature = {
  api: (shell) => ({
    themeApi: {
      setTheme: (currentTheme) => shell.dispatch(actions.updateSettings({ theme: { currentTheme } })),
      getCurrentTheme: () => shell.state.theme.currentTheme,
    },
  }),
  widgets: { theme: { label: (strings) => strings.theme.theme, View: ThemeSwitch } },
  Mounted: PageMode,
};
