// This file brings the component library, so only code that loads on demand may import it.
import { useRef, type ReactNode } from 'react';
import { drafts } from '../../../../state/index.ts';
import { Dialog, type DialogFrameProps } from '../../ui/Dialog.tsx';
import { Button, useBeforePaint } from '../../ui/index.ts';
import { useDialogs, useNotifier, useShellStore, useStrings } from '../hooks.ts';
import { COMMON_STRINGS } from '../services/strings.ts';
import { confirmDiscard } from './confirm-discard.ts';

interface PreviewDialogProps extends Omit<DialogFrameProps, 'onSubmit'> {
  applyLabel?: string;
  canApply?: boolean;
  /** The user has done work in it, so Escape and the close button ask before they discard that. Cancel does not ask. */
  hasDraft?: boolean;
  /** Last dispatches, which join the step. If it throws, a toast says why and the dialog stays open. */
  onApply?: () => void;
}

/**
 * What the shell dispatches while this is open goes into a draft, which shows at once and is not saved. Apply makes the
 * draft one undo step; closing in any other way drops it, and keeps what the host or another tab has changed meanwhile.
 * The draft opens before paint, so dispatch a first change from `useEffect`.
 */
export function PreviewDialog({
  applyLabel,
  canApply = true,
  hasDraft = false,
  onApply,
  onClose,
  footer,
  ...props
}: PreviewDialogProps): ReactNode {
  const common = useStrings(COMMON_STRINGS);
  const store = useShellStore();
  const dialogs = useDialogs();
  const { attempt } = useNotifier();
  const isApplied = useRef(false);
  useBeforePaint(() => {
    store.dispatch(drafts.open());
    return () => {
      if (!isApplied.current) store.dispatch(drafts.discard());
    };
  }, [store]);

  function apply(): void {
    if (!canApply || isApplied.current) return;
    if (onApply) store.transact(onApply);
    isApplied.current = true;
    store.dispatch(drafts.apply());
    onClose();
  }

  async function askAndClose(): Promise<void> {
    if (await confirmDiscard(dialogs, common)) onClose();
  }

  const buttons = (
    <>
      {footer && <div className="gs-inline gs-grow">{footer}</div>}
      <Button onClick={onClose}>{common.cancel}</Button>
      <Button type="submit" variant="contained" disabled={!canApply}>
        {applyLabel ?? common.apply}
      </Button>
    </>
  );
  return (
    <Dialog
      {...props}
      footer={buttons}
      onClose={hasDraft ? askAndClose : onClose}
      onSubmit={() => attempt(apply)}
    />
  );
}
