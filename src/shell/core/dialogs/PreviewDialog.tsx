// This file brings the component library, so only code that loads on demand may import it.
import { useRef, type ReactNode } from 'react';
import { drafts } from '../../../../state/index.ts';
import { Button } from '../../ui/Button.tsx';
import { useBeforePaint } from '../../ui/context.tsx';
import { Dialog, type DialogFrameProps } from '../../ui/Dialog.tsx';
import { useDialogs, useNotifier, useShellStore, useStrings } from '../hooks.ts';
import { COMMON_STRINGS } from '../services/strings.ts';

interface PreviewDialogProps extends Omit<DialogFrameProps, 'onSubmit' | 'onEscape'> {
  applyLabel?: string;
  canApply?: boolean;
  /** It holds typing that one Escape too many should not cost, so Escape asks first. */
  hasDraft?: boolean;
  /** Last dispatches, which join the step. If it throws, a toast says why and the dialog stays open. */
  onApply?: () => void;
}

/**
 * Whatever is dispatched while this is open shows at once and is not saved. Apply makes it all one undo step; closing in any
 * other way restores the state. The preview begins before paint, so dispatch a first change from `useEffect`.
 */
export function PreviewDialog({
  applyLabel,
  canApply = true,
  hasDraft,
  onApply,
  footer,
  ...props
}: PreviewDialogProps): ReactNode {
  const common = useStrings(COMMON_STRINGS);
  const store = useShellStore();
  const { confirm } = useDialogs();
  const { attempt } = useNotifier();
  const isApplied = useRef(false);
  useBeforePaint(() => {
    store.dispatch(drafts.open());
    return () => void (isApplied.current || store.dispatch(drafts.discard()));
  }, [store]);
  const apply = (): void => {
    if (!canApply || isApplied.current) return;
    if (onApply) store.transact(onApply);
    isApplied.current = true;
    store.dispatch(drafts.apply());
    props.onClose();
  };
  const escape = async (): Promise<void> => {
    const {
      discardQuestion: title,
      discardHint: message,
      discard: confirmLabel,
      keepEditing: cancelLabel,
    } = common;
    if (!hasDraft || (await confirm({ title, message, confirmLabel, cancelLabel, danger: true })))
      props.onClose();
  };
  const buttons = (
    <>
      {footer && <div className="gs-inline gs-grow">{footer}</div>}
      <Button onClick={props.onClose}>{common.cancel}</Button>
      <Button type="submit" variant="contained" disabled={!canApply}>
        {applyLabel ?? common.apply}
      </Button>
    </>
  );
  return <Dialog {...props} footer={buttons} onEscape={escape} onSubmit={() => attempt(apply)} />;
}
