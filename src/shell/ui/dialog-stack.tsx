import { createContext, useContext, type ReactNode } from 'react';
import { useShell } from '../core/context.ts';
import { useSignal } from '../core/signal.ts';
import { Boundary } from './Boundary.tsx';

/** The place in the stack of the dialog that may be rendered here, or null where none may. */
export const NextDialogContext = createContext<number | null>(null);

/** Each dialog renders the next inside itself, which is how the focus and Escape know which one is on top. */
export function NextDialog(): ReactNode {
  const { overlays, notify, strings } = useShell();
  const index = useContext(NextDialogContext);
  const dialog = useSignal(overlays.dialogs)[index ?? -1];
  if (!dialog) return null;
  const { id, argument, View } = dialog;
  const onClose = (): void => overlays.close(id);
  const onError = (reason: string): void => {
    notify({ type: 'error', message: strings.common.partFailed(reason) });
    onClose();
  };
  return (
    <NextDialogContext.Provider value={index! + 1}>
      <Boundary key={id} onError={onError}>
        <View argument={argument} onClose={onClose} />
      </Boundary>
    </NextDialogContext.Provider>
  );
}

/** The dialogs that `shell.openDialog` has opened. */
export function DialogStack(): ReactNode {
  return (
    <NextDialogContext.Provider value={0}>
      <NextDialog />
    </NextDialogContext.Provider>
  );
}
