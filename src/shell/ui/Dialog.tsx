// This file brings the component library, so only code that loads on demand may import it.
import { Dialog as Base } from '@base-ui/react/dialog';
import { X } from 'lucide-react';
import { useContext, useRef, useState, type FormEvent, type ReactNode } from 'react';
import { classNames, getFocusedElement } from '../../base/index.ts';
import { IconButton } from './Button.tsx';
import { NestedDialogContext, useUi } from './context.tsx';
import { Layer } from './layer.tsx';

/** The props of `Dialog`. */
export interface DialogFrameProps {
  title: string;
  /** Called for Escape and the close button. A click outside does not close a dialog, so that it loses no work. */
  onClose: () => void;
  /**
   * 420, 600 and 880 pixels wide. `large` has a fixed height; the others follow their content.
   * @default 'medium'
   */
  size?: 'small' | 'medium' | 'large';
  /** The body has no padding and does not scroll: its content does. */
  flush?: boolean;
  /** Buttons, the main one last. */
  footer?: ReactNode;
  /** Called for Enter in a text box and for a `type="submit"` button. */
  onSubmit?: () => void;
  /** @default 'dialog' */
  role?: 'dialog' | 'alertdialog';
  /** The id of the element that says what the dialog asks. */
  describedBy?: string;
  children: ReactNode;
}

const FIRST_CONTROL =
  '.gs-dialog-body :is(input:not([type="radio"]), input:checked, select, textarea, button):enabled:not([tabindex="-1"])';

/**
 * Returns a function that finds where the focus goes when the dialog closes: to what opened it or, if that is gone, as
 * a deleted item's button is, to the dialog beneath. True leaves the choice to the component library.
 */
function useReturnFocus(): () => HTMLElement | true {
  const { getElement } = useUi();
  // The opener is noted during the first render, since an editor inside may take the focus before the library looks.
  const [candidates] = useState(() => {
    const opener = getFocusedElement(getElement());
    if (!opener || opener === opener.ownerDocument.body) return [];
    return [
      opener,
      opener.closest<HTMLElement>('[role="tabpanel"]'),
      opener.closest<HTMLElement>('.gs-dialog'),
    ];
  });
  return () => candidates.find((candidate) => candidate?.isConnected) ?? true;
}

/** A modal dialog, open for as long as it is mounted. The focus starts on `data-autofocus`, or else on the first control. */
export function Dialog({
  title,
  onClose,
  size = 'medium',
  flush,
  footer,
  onSubmit,
  role = 'dialog',
  describedBy,
  children,
}: DialogFrameProps): ReactNode {
  const { strings } = useUi();
  const nestedDialog = useContext(NestedDialogContext);
  const finalFocus = useReturnFocus();
  const popup = useRef<HTMLDivElement>(null);
  const find = (selector: string) => popup.current?.querySelector<HTMLElement>(selector);
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    // React would carry the event through the portal to the form of the dialog beneath, or to the host's.
    event.stopPropagation();
    if (event.target === event.currentTarget) onSubmit?.();
  };
  return (
    <Base.Root open disablePointerDismissal onOpenChange={() => onClose()}>
      <Layer>
        {(portal) => (
          <Base.Portal {...portal}>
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
                  <IconButton icon={<X />} label={strings.close} onClick={onClose} />
                </div>
                <NestedDialogContext.Provider value={null}>
                  <div className={classNames('gs-dialog-body', flush && 'gs-flush')}>{children}</div>
                  {footer && <div className="gs-dialog-foot">{footer}</div>}
                </NestedDialogContext.Provider>
              </form>
            </Base.Popup>
          </Base.Portal>
        )}
      </Layer>
      {nestedDialog}
    </Base.Root>
  );
}
