import { useState, useSyncExternalStore, type ReactNode } from 'react';
import { Provider as StoreProvider } from 'react-redux';
import type { RootState } from '../../../state/index.ts';
import type { Unsubscribe } from '../../base/index.ts';
import type { Feature } from '../core/feature.ts';
import {
  HostApiContext,
  PermissionsContext,
  PropsContext,
  ServicesContext,
  StoreContext,
} from '../core/hooks.ts';
import { createI18n } from '../core/services/i18n.ts';
import { COMMON_STRINGS } from '../core/services/strings.ts';
import { PersistenceContext, RuntimeContext } from './context.ts';
import { createShellPersistence, loadAhead, usePersistence, type ShellPersistence } from './persistence.ts';
import { ShellRuntime } from './runtime.ts';
import { ShellContent } from './ShellContent.tsx';
import type { AdaptableProps } from './types.ts';
import { useControlledState, useSharedProps } from './use-controlled-state.ts';
import { useFeatures } from './use-features.ts';
import { useReady } from './use-ready.ts';
import { usePermissions, useRenderedServices } from './use-services.ts';
import { watchState } from './watch-state.ts';

interface Instance {
  runtime: ShellRuntime;
  persistence: ShellPersistence;
  /** The state before anything was loaded, which is what a server has rendered. */
  serverState: RootState;
}

function createInstance(
  props: AdaptableProps,
  features: readonly Feature[],
  isFromServer: boolean,
): Instance {
  const runtime = new ShellRuntime(props, features);
  const { reduxStore } = runtime;
  const serverState = reduxStore.getState();
  const persistence = createShellPersistence(runtime);
  if (!isFromServer) loadAhead(runtime, persistence);
  // These listeners live as long as the store, so a child's first effect cannot dispatch before they are there.
  reduxStore.onChange((state) => runtime.committed.props.onStateChange?.(state));
  watchState(reduxStore, () => runtime.committed.props.onStateChangeWithSelectors);
  return { runtime, persistence, serverState };
}

const subscribeToNothing = (): Unsubscribe => () => {};

/** True on a server, and while its markup is hydrated. */
function useIsFromServer(): boolean {
  return useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
}

/** Holds the state and the rows for everything inside it. It renders no element of its own. */
export function Provider<T = any>(props: AdaptableProps<T>): ReactNode {
  const isTree = !!props.nodesKey;
  const { features, failure } = useFeatures(isTree, useIsFromServer());
  if (features) return <FeatureProvider key={String(isTree)} features={features} props={props} />;
  if (failure === undefined) return null;
  return (
    <p role="alert">
      {createI18n(props.locale, props.strings).strings(COMMON_STRINGS).partNotLoaded(failure)}
    </p>
  );
}

/** A Provider with any list of features. The list is read once. */
export function FeatureProvider({
  features,
  props,
}: {
  features: readonly Feature[];
  props: AdaptableProps;
}): ReactNode {
  const isFromServer = useIsFromServer();
  const [instance] = useState(() => createInstance(props, features, isFromServer));
  const { runtime, persistence, serverState } = instance;
  const { reduxStore } = runtime;
  const permissions = usePermissions(props);
  const services = useRenderedServices(runtime, props, permissions);
  const sharedProps = useSharedProps(props);
  useControlledState(reduxStore, props.state);
  usePersistence(runtime, persistence);
  useReady(runtime);
  return (
    <StoreProvider store={reduxStore} context={StoreContext} serverState={serverState}>
      <RuntimeContext.Provider value={runtime}>
        <PersistenceContext.Provider value={persistence}>
          <HostApiContext.Provider value={runtime.api}>
            <ServicesContext.Provider value={services}>
              <PropsContext.Provider value={sharedProps}>
                <PermissionsContext.Provider value={permissions}>
                  <ShellContent runtime={runtime}>{props.children}</ShellContent>
                </PermissionsContext.Provider>
              </PropsContext.Provider>
            </ServicesContext.Provider>
          </HostApiContext.Provider>
        </PersistenceContext.Provider>
      </RuntimeContext.Provider>
    </StoreProvider>
  );
}
