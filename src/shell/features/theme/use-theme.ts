import { useSyncExternalStore } from 'react';
import { useShellState } from '../../core/hooks.ts';
import type { ThemeMode } from '../../ui/index.ts';

const darkQuery = (): MediaQueryList | undefined => globalThis.matchMedia?.('(prefers-color-scheme: dark)');

function watchSystem(listener: () => void): () => void {
  const query = darkQuery();
  query?.addEventListener('change', listener);
  return () => query?.removeEventListener('change', listener);
}

/** The theme, with `auto` settled by the system's setting. */
export function useMode(): ThemeMode {
  const theme = useShellState((state) => state.theme.currentTheme);
  const isSystemDark = useSyncExternalStore(
    watchSystem,
    () => !!darkQuery()?.matches,
    () => false,
  );
  if (theme !== 'auto') return theme;
  return isSystemDark ? 'dark' : 'light';
}
