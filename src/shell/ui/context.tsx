import { createContext, useContext, useEffect, useLayoutEffect, useMemo, type ReactNode } from 'react';

/** The words that the controls show. */
export interface UiStrings {
  close: string;
  dismiss: string;
  moveUp: (name: string) => string;
  moveDown: (name: string) => string;
  moved: (name: string, position: number, count: number) => string;
  partFailed: (reason: string) => string;
  partNotLoaded: (reason: string) => string;
}

/** A theme's light or dark side. */
export type ThemeMode = 'light' | 'dark';

/** All that the controls know of the application around them. */
export interface UiEnvironment {
  strings: UiStrings;
  /** The locale in which numbers are typed. Undefined is the browser's. */
  locale: string | undefined;
  mode: ThemeMode;
  /** Returns the application's root element, if it is mounted. Dialogs open where that element is. */
  getElement: () => HTMLElement | null | undefined;
  /** Shows the user why an action failed, or why a part did not load. */
  reportError: (message: string) => void;
}

const UiContext = createContext<UiEnvironment | null>(null);

/** Gives the controls inside it their environment. Its functions should keep their identity between renders. */
export function UiProvider(props: UiEnvironment & { children: ReactNode }): ReactNode {
  const { strings, locale, mode, getElement, reportError, children } = props;
  const environment = useMemo(
    () => ({ strings, locale, mode, getElement, reportError }),
    [strings, locale, mode, getElement, reportError],
  );
  return <UiContext.Provider value={environment}>{children}</UiContext.Provider>;
}

/** The environment of the nearest `UiProvider`. The public `components` must not use it, as they work anywhere. */
export function useUi(): UiEnvironment {
  const environment = useContext(UiContext);
  if (!environment) throw new Error('This component needs an <Adaptable.Provider> above it.');
  return environment;
}

/** The dialog that opens over the next `Dialog`. It is rendered inside that one, so that the focus and Escape go to it. */
export const NestedDialogContext = createContext<ReactNode>(null);

/** `useLayoutEffect`, without the warning that React 18 prints for it on a server. */
export const useBeforePaint = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** The class that selects a mode for an element and its descendants. */
export const getModeClass = (mode: ThemeMode): string => `infinite-theme-mode--${mode}`;

/** The classes that give an element the shell's colours and type. */
export function useThemeClass(): string {
  return `gs-themed ${getModeClass(useUi().mode)}`;
}
