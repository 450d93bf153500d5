import { useId, type ReactNode } from 'react';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { useStrings } from '../hooks.ts';
import type { ConfirmationRequest, DialogProps } from '../services/dialogs.ts';
import { COMMON_STRINGS } from '../services/strings.ts';

/** What `dialogs.confirm` opens. The focus starts on the choice that destroys nothing. */
export function ConfirmDialog({ argument, onClose }: DialogProps<ConfirmationRequest>): ReactNode {
  const common = useStrings(COMMON_STRINGS);
  const { title, message, confirmLabel, cancelLabel = common.cancel, danger, onAgree } = argument;
  const id = useId();
  const agree = (): void => {
    onAgree();
    onClose();
  };
  const footer = (
    <>
      <Button data-autofocus={danger || undefined} onClick={onClose}>
        {cancelLabel}
      </Button>
      <Button data-autofocus variant="contained" color={danger ? 'error' : undefined} onClick={agree}>
        {confirmLabel}
      </Button>
    </>
  );
  return (
    <Dialog role="alertdialog" size="small" title={title} describedBy={id} footer={footer} onClose={onClose}>
      <div id={id} className="gs-prose">
        {message}
      </div>
    </Dialog>
  );
}
