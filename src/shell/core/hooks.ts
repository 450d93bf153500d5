import { createContext, useContext, type Context } from 'react';
import { createSelectorHook, shallowEqual, type ReactReduxContextValue } from 'react-redux';
import type { ColumnSet } from '../../../expressions/index.ts';
import {
  selectState,
  type ActiveRules,
  type AdaptableState,
  type ResolvedView,
  type RootState,
} from '../../../state/index.ts';
import { useBeforePaint } from '../ui/context.tsx';
import { useDerived, useSignal } from './react.ts';
import { isMet, type Access, type Guarded, type Need } from './services/access.ts';
import type { Catalog } from './services/catalog.ts';
import type { ColumnModel } from './services/column-model.ts';
import type { ShellDataSource } from './services/data-source.ts';
import type { Dialogs } from './services/dialogs.ts';
import type { GridRef } from './services/grid-ref.ts';
import type { CoreProps } from './services/host.ts';
import type { I18n, StringSection } from './services/i18n.ts';
import type { Notifier } from './services/notifier.ts';
import type { Permission } from './services/permissions.ts';
import type { ExpressionRefresher } from './services/refresher.ts';
import type { ServiceTypes } from './services/services.ts';
import type { ShellStore } from './services/store.ts';

/** Here `i18n` and `columnModel` follow the props that are being rendered. The ones that features get follow those that commit. */
export const ServicesContext = createContext<Omit<ServiceTypes, 'host'> | null>(null);

/** What the user may do, by the props that are being rendered. It is new only when its content is. */
export const PermissionsContext = createContext<readonly Permission[]>([]);

export const PropsContext = createContext<CoreProps | null>(null);

/** The whole `AdaptableApi`, whose type only the list of features knows. */
export const HostApiContext = createContext<object | null>(null);

/** Our own, so that a host's `useSelector` inside the Provider still reaches the host's store. */
export const StoreContext = createContext<ReactReduxContextValue | null>(null);

/** Reads one of the Provider's contexts, or throws an error that names the `user` that needs it. */
export function useProvided<Value>(context: Context<Value | null>, user = 'This component'): Value {
  const value = useContext(context);
  if (!value) throw new Error(`${user} needs an <Adaptable.Provider> above it.`);
  return value;
}

/** For dispatching, and for reading the latest state in a callback. To follow the state, use `useShellState` or `useView`. */
export const useShellStore = (): ShellStore => useProvided(ServicesContext).store;
export const useDataSource = (): ShellDataSource => useProvided(ServicesContext).dataSource;
export const useColumnModel = (): ColumnModel => useProvided(ServicesContext).columnModel;
export const useRefresher = (): ExpressionRefresher => useProvided(ServicesContext).refresher;
export const useGridRef = (): GridRef => useProvided(ServicesContext).gridRef;
export const useDialogs = (): Dialogs => useProvided(ServicesContext).dialogs;
export const useNotifier = (): Notifier => useProvided(ServicesContext).notifier;
export const useI18n = (): I18n => useProvided(ServicesContext).i18n;
export const useAccess = (): Access => useProvided(ServicesContext).access;
export const useCatalog = (): Catalog => useProvided(ServicesContext).catalog;

/** The whole API, to hand to the host's own components. The shell's code uses `useFeature`. */
export const useHostApi = (): object => useProvided(HostApiContext);

/** The Provider's props. A feature that adds props names their type as `Props`. */
export function useProps<Props = unknown>(): CoreProps & Props {
  return useProvided(PropsContext) as CoreProps & Props;
}

/** Whether a server holds the rows, so that only some are loaded. */
export const useIsLazy = (): boolean => !!useProps().lazyLoad;

export function useStrings<Words extends object>(section: StringSection<string, Words>): Words {
  return useI18n().strings(section);
}

/** Selects from the store, undo history included. */
export const useRootState = createSelectorHook(StoreContext).withTypes<RootState>();

const NO_CHECKS = { stabilityCheck: 'never', identityFunctionCheck: 'never' } as const;

/** Selects from the state on screen, previews included. */
export function useShellState<Value>(
  selector: (state: AdaptableState) => Value,
  equalityFn?: (a: Value, b: Value) => boolean,
): Value {
  return useRootState((root) => selector(selectState(root)), { equalityFn, devModeChecks: NO_CHECKS });
}

/** Whether the user may do something. The component renders again when the answer changes. */
export function useCan(need: Need | undefined): boolean {
  const permissions = useContext(PermissionsContext);
  return useShellState((state) => isMet(need, permissions, state));
}

/** Those of the parts whose needs the user meets. The list is new only when its content is. */
export function useAllowed<Part extends Guarded>(parts: readonly Part[]): Part[] {
  const permissions = useContext(PermissionsContext);
  return useShellState(
    (state) => parts.filter(({ needs }) => isMet(needs, permissions, state)),
    shallowEqual,
  );
}

export const useView = (): ResolvedView => useShellState(useShellStore().selectors.selectResolvedView);
export const useRules = (): ActiveRules => useShellState(useShellStore().selectors.selectActiveRules);

/** The current view's rules of one kind. */
export function useActiveRules<Kind extends keyof ActiveRules>(kind: Kind): ActiveRules[Kind] {
  const { selectors } = useShellStore();
  return useShellState((state) => selectors.selectActiveRules(state)[kind]);
}

/** Returns `columnModel.labelsOf` as a new function whenever a label has arrived, for use as a dependency. */
export function useLabelsOf(): ColumnModel['labelsOf'] {
  const { labels } = useProvided(ServicesContext);
  return useDerived(
    [labels, useSignal(labels.revision)],
    (): ColumnModel['labelsOf'] => (column) => labels.labelsOf(column),
  );
}

/** The compiled columns of the current view. The component renders again when the view changes. */
export function useColumnSet(): ColumnSet {
  useView();
  return useColumnModel().set;
}

/**
 * A number that goes up when aggregates, or columns that read the clock, may have new results. Pass a compiled expression's
 * `dependsOnRows`, and make the number a dependency of whatever holds its results.
 */
export function useExpressionRevision(dependsOnRows: boolean): number {
  const refresher = useRefresher();
  useBeforePaint(() => (dependsOnRows ? refresher.followRows() : undefined), [refresher, dependsOnRows]);
  return useSignal(refresher.revision);
}
