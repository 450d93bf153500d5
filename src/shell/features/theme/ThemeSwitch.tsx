import { Moon, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFeature } from '../../core/feature-context.tsx';
import { useStrings } from '../../core/hooks.ts';
import { IconButton } from '../../ui/index.ts';
import { ThemeContext } from './context.ts';
import { THEME_STRINGS } from './strings.ts';
import { useMode } from './use-theme.ts';

/** The widget that switches between light and dark. */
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
