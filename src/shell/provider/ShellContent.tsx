import { createContext, useCallback, useContext, useMemo, type ReactNode } from 'react';
import { DialogStack } from '../core/dialogs/DialogStack.tsx';
import { FeatureContexts } from '../core/feature-context.tsx';
import { useI18n, useNotifier, useStrings } from '../core/hooks.ts';
import { COMMON_STRINGS } from '../core/services/strings.ts';
import { ViewSource } from '../core/view-grid/ViewSource.tsx';
import { useMode } from '../features/theme/index.ts';
import { UiProvider } from '../ui/context.tsx';
import type { ShellRuntime } from './runtime.ts';

interface ContentProps {
  runtime: ShellRuntime;
  children: ReactNode;
}

const HostChildrenContext = createContext<ReactNode>(null);

function HostChildren(): ReactNode {
  return useContext(HostChildrenContext);
}

/** Gives the controls the shell's words, locale and theme. */
function ShellUiProvider({ runtime, children }: ContentProps): ReactNode {
  const { locale } = useI18n();
  const { notify } = useNotifier();
  const strings = useStrings(COMMON_STRINGS);
  const mode = useMode();
  const getElement = useCallback(() => runtime.root.current, [runtime]);
  const reportError = useCallback((message: string) => notify({ type: 'error', message }), [notify]);
  return (
    <UiProvider
      strings={strings}
      locale={locale}
      mode={mode}
      getElement={getElement}
      reportError={reportError}
    >
      {children}
    </UiProvider>
  );
}

/**
 * The data source, with the host's children, the features' effects and the dialogs inside it. Each render of the data source
 * draws every row again, so the host's children reach their place through a context, and cause no such render.
 */
export function ShellContent({ runtime, children }: ContentProps): ReactNode {
  const content = useMemo(() => {
    const { featureSet, link } = runtime;
    return (
      <FeatureContexts featureSet={featureSet}>
        <ShellUiProvider runtime={runtime}>
          <ViewSource featureSet={featureSet} link={link}>
            <HostChildren />
            {featureSet.features.map(({ id, Effects }) => Effects && <Effects key={id} />)}
            <DialogStack />
          </ViewSource>
        </ShellUiProvider>
      </FeatureContexts>
    );
  }, [runtime]);
  return <HostChildrenContext.Provider value={children}>{content}</HostChildrenContext.Provider>;
}
