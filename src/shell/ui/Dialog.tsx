// This file brings the component library, so only code that loads on demand may import it.
import { Dialog as Base } from '@base-ui/react/dialog';
import { X } from 'lucide-react';
import { useRef, useState, type FormEvent, type ReactNode } from 'react';
import { history } from '../../../state/index.ts';
import { useBeforePaint, useShell } from '../core/context.ts';
import { Button, IconButton } from './Button.tsx';
import { classNames } from './class-names.ts';
import { NextDialog, NextDialogContext } from './dialog-stack.tsx';
import { useSurface } from './surface.ts';

interface DialogProps {
  title: string;
  /** Called for Escape and the close button. A click outside does not close a dialog, so that it loses no work. */
  onClose: () => void;
  /** Takes the place of `onClose` for Escape. */
  onEscape?: () => void;
  /** 420, 600 and 880 pixels wide. `large` has a fixed height; the others follow their content. */
  size?: 'small' | 'medium' | 'large';
  /** The body has no padding and does not scroll: its content does. */
  flush?: boolean;
  /** Buttons, the main one last. */
  footer?: ReactNode;
  /** Called for Enter in a text box and for a `type="submit"` button. */
  onSubmit?: () => void;
  role?: 'dialog' | 'alertdialog';
  /** The id of the element that says what the dialog asks. */
  describedBy?: string;
  children: ReactNode;
}

const FIRST_CONTROL =
  '.gs-dialog-body :is(input:not([type="radio"]), input:checked, select, textarea, button):enabled:not([tabindex="-1"])';

/** The focus goes back to what opened the dialog. If that is gone, as a deleted item's button is, it stays in the dialog beneath. */
function useReturnFocus(): () => HTMLElement | true {
  // Noted during the first render, since an editor inside may take the focus before the component library looks.
  const [places] = useState(() => {
    const opener = document.activeElement;
    return opener === document.body
      ? []
      : [opener, opener?.closest('[role="tabpanel"]'), opener?.closest('.gs-dialog')];
  });
  return () => (places.find((place) => place?.isConnected) as HTMLElement | undefined) ?? true;
}

/** A modal dialog, open for as long as it is mounted. The focus starts on `data-autofocus`, or else on the first control. */
export function Dialog(props: DialogProps): ReactNode {
  const {
    title,
    onClose,
    onEscape = onClose,
    size = 'medium',
    flush,
    footer,
    onSubmit,
    role = 'dialog',
    describedBy,
    children,
  } = props;
  const { strings } = useShell();
  const finalFocus = useReturnFocus();
  const popup = useRef<HTMLDivElement>(null);
  const find = (selector: string): HTMLElement | null => popup.current!.querySelector(selector);
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    // React would carry it through the portal to the form of the dialog beneath, or to the host's.
    event.stopPropagation();
    if (event.target === event.currentTarget) onSubmit?.();
  };
  return (
    <Base.Root open disablePointerDismissal onOpenChange={onEscape}>
      <Base.Portal {...useSurface()}>
        <Base.Backdrop forceRender className="gs-backdrop" />
        <Base.Popup
          ref={popup}
          role={role}
          aria-describedby={describedBy}
          className="gs-dialog"
          data-size={size}
          initialFocus={() => find('[data-autofocus]') ?? find(FIRST_CONTROL) ?? true}
          finalFocus={finalFocus}
        >
          <form noValidate onSubmit={submit}>
            <div className="gs-dialog-head">
              <Base.Title>{title}</Base.Title>
              <IconButton icon={<X />} label={strings.common.close} onClick={onClose} />
            </div>
            <NextDialogContext.Provider value={null}>
              <div className={classNames('gs-dialog-body', flush && 'gs-flush')}>{children}</div>
              {footer && <div className="gs-dialog-foot">{footer}</div>}
            </NextDialogContext.Provider>
          </form>
        </Base.Popup>
      </Base.Portal>
      <NextDialog />
    </Base.Root>
  );
}

interface PreviewDialogProps extends Omit<DialogProps, 'onSubmit' | 'onEscape'> {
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
  const { store, strings, attempt, confirm } = useShell();
  const isApplied = useRef(false);
  useBeforePaint(() => {
    store.dispatch(history.begin());
    return () => void (isApplied.current || store.dispatch(history.cancel()));
  }, [store]);
  const apply = (): void => {
    if (!canApply || isApplied.current) return;
    if (onApply) store.transact(onApply);
    isApplied.current = true;
    store.dispatch(history.commit());
    props.onClose();
  };
  const escape = async (): Promise<void> => {
    const {
      discardQuestion: title,
      discardHint: message,
      discard: confirmLabel,
      keepEditing: cancelLabel,
    } = strings.common;
    if (!hasDraft || (await confirm({ title, message, confirmLabel, cancelLabel, danger: true })))
      props.onClose();
  };
  const buttons = (
    <>
      {footer && <div className="gs-inline gs-grow">{footer}</div>}
      <Button onClick={props.onClose}>{strings.common.cancel}</Button>
      <Button type="submit" variant="contained" disabled={!canApply}>
        {applyLabel ?? strings.common.apply}
      </Button>
    </>
  );
  return <Dialog {...props} footer={buttons} onEscape={escape} onSubmit={() => attempt(apply)} />;
}
