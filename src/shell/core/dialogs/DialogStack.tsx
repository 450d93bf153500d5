import type { ReactNode } from 'react';
import { Boundary } from '../../ui/Boundary.tsx';
import { NestedDialogContext } from '../../ui/context.tsx';
import { useDialogs, useNotifier, useStrings } from '../hooks.ts';
import { useSignal } from '../react.ts';
import { COMMON_STRINGS } from '../services/strings.ts';

/** The dialogs that are open, from `index` up. Each renders the next inside itself. */
export function DialogStack({ index = 0 }: { index?: number }): ReactNode {
  const dialogs = useDialogs();
  const notifier = useNotifier();
  const common = useStrings(COMMON_STRINGS);
  const dialog = useSignal(dialogs.stack).at(index);
  if (!dialog) return null;
  const onClose = (): void => dialogs.close(dialog.handle);
  const onError = (reason: string): void => {
    notifier.notify({ type: 'error', message: common.partFailed(reason) });
    onClose();
  };
  return (
    <NestedDialogContext.Provider value={<DialogStack index={index + 1} />}>
      <Boundary key={dialog.handle.name} onError={onError}>
        {dialog.render(onClose)}
      </Boundary>
    </NestedDialogContext.Provider>
  );
}
