import { Moon, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFeature } from '../../core/feature-context.tsx';
import { useStrings } from '../../core/hooks.ts';
import { useBeforePaint } from '../../ui/context.tsx';
import { getModeClass, IconButton } from '../../ui/index.ts';
import { ThemeContext } from './context.ts';
import { THEME_STRINGS } from './strings.ts';
import { useMode } from './use-theme.ts';

export function ThemeSwitch(): ReactNode {
  const words = useStrings(THEME_STRINGS);
  const { themeApi } = useFeature(ThemeContext);
  const isDark = useMode() === 'dark';
  return (
    <IconButton
      icon={isDark ? <Sun /> : <Moon />}
      label={isDark ? words.toLight : words.toDark}
      onClick={() => themeApi.setTheme(isDark ? 'light' : 'dark')}
    />
  );
}

/** Hosts read the variables on `body`, so the page takes the mode too, unless the host or another shell has given it one. */
export function PageMode(): null {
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
