import { createContext, useContext } from 'react';
import { createSelectorHook, type ReactReduxContextValue } from 'react-redux';
import type { ColumnSet } from '../../../expressions/index.ts';
import type { ActiveRules, AdaptableState, ResolvedView, RootState } from '../../../state/index.ts';
import type { Strings } from '../strings.ts';
import type { AdaptableProps } from '../types.ts';
import { useBeforePaint } from '../ui/index.ts';
import type { Shell } from './shell.ts';
import { useSignal } from './signal.ts';

/** A new value for each render of the Provider, so that whoever uses the shell sees new props, strings and locale. */
export const ShellContext = createContext<{ shell: Shell } | null>(null);

/** Our own, so that a host's `useSelector` inside the Provider still reaches the host's store. */
export const StoreContext = createContext<ReactReduxContextValue | null>(null);

export { useBeforePaint };

export function useShell(user = 'This component'): Shell {
  const context = useContext(ShellContext);
  if (!context) throw new Error(`${user} needs an <Adaptable.Provider> above it.`);
  return context.shell;
}

/** Selects from the store, undo history included. */
export const useRootState = createSelectorHook(StoreContext).withTypes<RootState>();

const UNCHECKED = { stabilityCheck: 'never', identityFunctionCheck: 'never' } as const;

/** Selects from the state on screen, previews included. */
export function useShellState<V>(
  selector: (state: AdaptableState) => V,
  equalityFn?: (a: V, b: V) => boolean,
): V {
  return useRootState((root) => selector(root.present), { equalityFn, devModeChecks: UNCHECKED });
}

export const useProps = (): AdaptableProps => useShell().props;
export const useStrings = (): Strings => useShell().strings;
export const useView = (): ResolvedView => useShellState(useShell().selectors.selectResolvedView);
export const useRules = (): ActiveRules => useShellState(useShell().selectors.selectActiveRules);

export function useColumnSet(): ColumnSet {
  useView();
  return useShell().columns;
}

/**
 * A number that goes up when aggregates, or columns that read the clock, may have new results. Pass a compiled expression's
 * `dependsOnRows`, and make the number a dependency of whatever holds its results.
 */
export function useFreshness(dependsOnRows: boolean): number {
  const shell = useShell();
  useBeforePaint(
    () => (dependsOnRows ? shell.freshness.followRows(shell.dataSourceApi) : undefined),
    [shell, dependsOnRows],
  );
  return useSignal(shell.freshness.version);
}
