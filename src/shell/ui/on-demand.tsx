import { useEffect, useRef, useState, type ComponentType, type ReactNode } from 'react';
import { errorText } from '../../../expressions/values/index.ts';
import { useShell } from '../core/context.ts';

/**
 * A component whose code loads on first use. It renders nothing meanwhile. Unlike `lazy`, it needs no Suspense and does not
 * remember a failure: a toast says why, its `onClose` is called if it has one, and the next use tries again.
 */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> {
  let loaded: ComponentType<Props> | undefined;
  return function OnDemand(props: Props): ReactNode {
    const shell = useShell();
    const [View, setView] = useState(() => loaded);
    const latest = useRef<{ onClose?: () => void }>(props);
    useEffect(() => void (latest.current = props));
    useEffect(() => {
      if (View) return;
      load().then(
        (component) => setView(() => (loaded = component)),
        (error) => {
          shell.notify({ type: 'error', message: shell.strings.common.partNotLoaded(errorText(error)) });
          latest.current.onClose?.();
        },
      );
    }, [shell, View]);
    return View && <View {...props} />;
  };
}
