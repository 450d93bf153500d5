import { useSyncExternalStore } from 'react';
import { useShellState } from '../../core/context.ts';

export type Mode = 'light' | 'dark';

const darkQuery = (): MediaQueryList | undefined => globalThis.matchMedia?.('(prefers-color-scheme: dark)');

function watchSystem(listener: () => void): () => void {
  const query = darkQuery();
  query?.addEventListener('change', listener);
  return () => query?.removeEventListener('change', listener);
}

export const modeClass = (mode: Mode): string => `infinite-theme-mode--${mode}`;

/** The theme, with `auto` settled by the system's setting. */
export function useMode(): Mode {
  const theme = useShellState((state) => state.theme.currentTheme);
  const isSystemDark = useSyncExternalStore(
    watchSystem,
    () => !!darkQuery()?.matches,
    () => false,
  );
  return theme === 'auto' ? (isSystemDark ? 'dark' : 'light') : theme;
}

/** The classes that give an element the shell's colours and type. */
export const useThemeClass = (): string => `gs-themed ${modeClass(useMode())}`;
