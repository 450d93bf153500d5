import type { ReactNode } from 'react';
import { Boundary, NestedDialogContext } from '../../ui/index.ts';
import { useShell } from '../context.ts';
import { useSignal } from '../signal.ts';

/** The dialogs that `shell.openDialog` has opened, from `index` up. Each renders the next inside itself. */
export function DialogStack({ index = 0 }: { index?: number }): ReactNode {
  const { overlays, notify, strings } = useShell();
  const dialog = useSignal(overlays.dialogs)[index];
  if (!dialog) return null;
  const { id, argument, View } = dialog;
  const onClose = (): void => overlays.close(id);
  const onError = (reason: string): void => {
    notify({ type: 'error', message: strings.common.partFailed(reason) });
    onClose();
  };
  return (
    <NestedDialogContext.Provider value={<DialogStack index={index + 1} />}>
      <Boundary key={id} onError={onError}>
        <View argument={argument} onClose={onClose} />
      </Boundary>
    </NestedDialogContext.Provider>
  );
}
