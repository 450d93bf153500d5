import { useEffect, useRef, useState, type ComponentType, type ReactNode } from 'react';
import { errorText } from '../../../expressions/values/index.ts';
import { useUi } from './context.tsx';

/**
 * A component whose code loads on first use. It renders nothing meanwhile. Unlike `lazy`, it needs no Suspense and does not
 * remember a failure: the reason is reported, its `onClose` is called if it has one, and the next use tries again.
 */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> {
  let loaded: ComponentType<Props> | undefined;

  return function OnDemand(props: Props): ReactNode {
    const { strings, reportError } = useUi();
    const [View, setView] = useState(() => loaded);

    const fail = (error: unknown): void => {
      reportError(strings.partNotLoaded(errorText(error)));
      (props as { onClose?: () => void }).onClose?.();
    };
    const latestFail = useRef(fail);
    useEffect(() => {
      latestFail.current = fail;
    });

    useEffect(() => {
      if (View) return;
      const show = (component: ComponentType<Props>): void => {
        loaded = component;
        setView(() => component);
      };
      load().then(show, (error) => latestFail.current(error));
    }, [View]);

    return View && <View {...props} />;
  };
}
