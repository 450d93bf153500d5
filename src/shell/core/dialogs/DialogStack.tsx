import { useEffect, type ReactNode } from 'react';
import { Boundary } from '../../ui/Boundary.tsx';
import { NestedDialogContext } from '../../ui/context.tsx';
import { useCan, useDialogs, useNotifier, useStrings } from '../hooks.ts';
import { useSignal } from '../react.ts';
import { COMMON_STRINGS } from '../services/strings.ts';

/** The dialogs that are open, from `index` up. Each renders the next inside itself. One closes if its permission goes. */
export function DialogStack({ index = 0 }: { index?: number }): ReactNode {
  const dialogs = useDialogs();
  const notifier = useNotifier();
  const common = useStrings(COMMON_STRINGS);
  const dialog = useSignal(dialogs.stack).at(index);
  const isAllowed = useCan(dialog?.handle.needs);
  useEffect(() => {
    if (dialog && !isAllowed) dialogs.close(dialog.handle);
  }, [dialogs, dialog, isAllowed]);
  if (!dialog || !isAllowed) return null;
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
