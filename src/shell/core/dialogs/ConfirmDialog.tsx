import { useEffect, useId, type ReactNode } from 'react';
import { useShell } from '../context.ts';
import type { DialogProps } from '../feature.ts';
import type { Confirmation } from '../overlays.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';

/** What `shell.confirm` opens. The focus starts on the choice that destroys nothing. */
export function ConfirmDialog({
  argument,
  onClose,
}: DialogProps<Confirmation & { resolve: (agreed: boolean) => void }>): ReactNode {
  const { strings, overlays } = useShell();
  const { title, message, confirmLabel, cancelLabel = strings.common.cancel, danger, resolve } = argument;
  const id = useId();
  // However it leaves the stack without an answer, the answer is no.
  useEffect(
    () =>
      overlays.dialogs.subscribe(
        () => overlays.dialogs.get().some((dialog) => dialog.argument === argument) || resolve(false),
      ),
    [overlays, argument, resolve],
  );
  const agree = (): void => {
    resolve(true);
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
