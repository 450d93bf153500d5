// This file brings the component library, so only code that loads on demand may import it.
import { Popover as Base } from '@base-ui/react/popover';
import type { KeyboardEvent, ReactNode, SyntheticEvent } from 'react';
import { classNames } from '../../base/index.ts';
import { preventHostSubmit } from './keys.ts';
import { isOnAnchor, Layer } from './layer.tsx';

/** The props of `Popover`. */
export interface PopoverProps {
  /** The element that it opens from. */
  anchor: Element;
  /** Its accessible name. */
  label: string;
  /** Called for Escape, and for a press outside. */
  onClose: () => void;
  /**
   * The edge of the anchor that it lines up with.
   * @default 'start'
   */
  align?: 'start' | 'center' | 'end';
  className?: string;
  children: ReactNode;
}

/** React carries events out of a portal, where a header or a cell that holds the popover would take them for its own. */
const stopPropagation = (event: SyntheticEvent): void => event.stopPropagation();

function isTabStop(element: HTMLElement): boolean {
  const isShown = element.offsetParent !== null;
  return element.tabIndex >= 0 && isShown && !element.matches(':disabled, [type="radio"]:not(:checked)');
}

/** The popover is at the end of the page, so Tab goes round inside it, and Escape leaves. */
function wrapTabOrder(event: KeyboardEvent<HTMLElement>): void {
  if (event.key !== 'Tab' || event.defaultPrevented) return;
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>('*')].filter(isTabStop);
  if (event.shiftKey) stops.reverse();
  const isAtEnd = event.target === stops.at(-1) || event.target === event.currentTarget;
  if (!isAtEnd) return;
  event.preventDefault();
  stops[0]?.focus();
}

function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
  event.stopPropagation();
  preventHostSubmit(event);
  wrapTabOrder(event);
}

/** What the lazy `Popover` loads. */
export function PopoverView(props: PopoverProps): ReactNode {
  const { anchor, label, onClose, align = 'start', className, children } = props;
  const onOpenChange = (_isOpen: boolean, details: Base.Root.ChangeEventDetails): void => {
    if (isOnAnchor(anchor, details)) details.cancel();
    else onClose();
  };
  return (
    <Layer anchor={anchor}>
      {(portal) => (
        <Base.Root open modal={false} onOpenChange={onOpenChange}>
          <Base.Portal {...portal}>
            <Base.Positioner
              className="gs-positioner"
              anchor={anchor}
              positionMethod="fixed"
              align={align}
              sideOffset={4}
              collisionPadding={8}
            >
              <Base.Popup
                aria-label={label}
                className={classNames('gs-popover', className)}
                onKeyDown={onKeyDown}
                onClick={stopPropagation}
                onDoubleClick={stopPropagation}
                onContextMenu={stopPropagation}
              >
                {children}
              </Base.Popup>
            </Base.Positioner>
          </Base.Portal>
        </Base.Root>
      )}
    </Layer>
  );
}
