import {
  useCallback,
  useEffect,
  useReducer,
  useRef,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import { Provider as StoreProvider } from 'react-redux';
import type { RootState } from '../../../state/index.ts';
import type { InfiniteTableApi } from '../../grid/index.ts';
import { ShellContext, StoreContext, useBeforePaint } from '../core/context.ts';
import { Shell } from '../core/shell.ts';
import { useSignal } from '../core/signal.ts';
import { FEATURES } from '../features.ts';
import { DialogStack } from '../core/dialogs/dialog-stack.tsx';
import { useMode } from '../features/theme/use-theme.ts';
import { UiProvider } from '../ui/index.ts';
import { defaultStrings } from '../strings.ts';
import type { AdaptableProps } from '../types.ts';
import { ViewSource } from '../core/view-grid/ViewSource.tsx';
import { watchState } from './hooks.ts';
import { loadAhead, usePersistence } from './persistence.ts';

const never = (): (() => void) => () => {};

/** The listeners live as long as the store, so a child's first effect cannot dispatch before they are there. */
function createShell(props: AdaptableProps, isFromServer: boolean): { shell: Shell; serverState: RootState } {
  const shell = new Shell(props, FEATURES, defaultStrings);
  const serverState = shell.store.getState();
  if (!isFromServer) loadAhead(shell);
  shell.store.onChange((state) => shell.props.onStateChange?.(state));
  watchState(shell, () => shell.props.onStateChangeWithSelectors);
  return { shell, serverState };
}

/** A render follows each change, in one batch with the host's own update, and the host's `state` then has the last word. */
function useControl({ store, props: { state } }: Shell): void {
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  const isControlled = state !== undefined;
  useBeforePaint(() => (isControlled ? store.onChange(rerender) : undefined), [store, isControlled]);
  useBeforePaint(() => void (isControlled && store.control(state)));
}

/** A host keeps this for good, while the grid behind it comes and goes with `Adaptable.UI`. */
function lastingGridApi(shell: Shell): InfiniteTableApi<any> {
  const current = (): InfiniteTableApi<any> => {
    const api = shell.grid.get();
    if (!api) throw new Error('infiniteApi works only while <Adaptable.UI> is mounted.');
    return api;
  };
  return new Proxy({} as InfiniteTableApi<any>, {
    get: (_, name) =>
      typeof name === 'symbol' || name === 'then' ? undefined : Reflect.get(current(), name),
    set: (_, name, value) => Reflect.set(current(), name, value),
  });
}

/** Where there is a UI, `onReady` waits until its grid has been measured. */
function useReady(shell: Shell): void {
  const grid = useSignal(shell.grid);
  const isAnnounced = useRef(false);
  useEffect(() => {
    if (isAnnounced.current || (shell.element && !grid)) return;
    isAnnounced.current = true;
    shell.props.onReady?.({
      adaptableApi: shell.api,
      infiniteApi: lastingGridApi(shell),
      dataSourceApi: shell.dataSourceApi,
    });
  }, [shell, grid]);
}

/** Gives the controls the shell's words, locale and theme. */
function ShellUi({ shell, children }: { shell: Shell; children: ReactNode }): ReactNode {
  const mode = useMode();
  const getElement = useCallback(() => shell.element, [shell]);
  const reportError = useCallback((message: string) => shell.notify({ type: 'error', message }), [shell]);
  return (
    <UiProvider
      strings={shell.strings.common}
      locale={shell.locale}
      mode={mode}
      getElement={getElement}
      reportError={reportError}
    >
      {children}
    </UiProvider>
  );
}

/** Holds the state and the rows for everything inside it. It renders no element of its own. */
export function Provider<T = any>(props: AdaptableProps<T>): ReactNode {
  const isFromServer = useSyncExternalStore(
    never,
    () => false,
    () => true,
  );
  const [{ shell, serverState }] = useState(() => createShell(props, isFromServer));
  shell.hold({ props });
  useControl(shell);
  usePersistence(shell);
  useReady(shell);
  return (
    <ShellContext.Provider value={{ shell }}>
      <StoreProvider store={shell.store} context={StoreContext} serverState={serverState}>
        <ShellUi shell={shell}>
          <ViewSource>
            {props.children}
            {shell.features.map(({ Mounted }, index) => Mounted && <Mounted key={index} />)}
            <DialogStack />
          </ViewSource>
        </ShellUi>
      </StoreProvider>
    </ShellContext.Provider>
  );
}
