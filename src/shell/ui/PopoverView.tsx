import { Popover as Base } from '@base-ui/react/popover';
import type { KeyboardEvent, ReactNode, SyntheticEvent } from 'react';
import { classNames } from './class-names.ts';
import { PopupHost } from './PopupHost.tsx';
import { isOnAnchor, useSurface } from './surface.ts';

export interface PopoverProps {
  anchor: Element;
  /** Its accessible name. */
  label: string;
  onClose: () => void;
  align?: 'start' | 'center' | 'end';
  className?: string;
  children: ReactNode;
}

/** React carries events out of a portal, where a header or a cell that holds the popover would take them for its own. */
const keepInside = (event: SyntheticEvent): void => event.stopPropagation();

/** The popover is at the end of the page, so Tab goes round inside it, and Escape leaves. */
function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
  keepInside(event);
  if (event.key !== 'Tab' || event.defaultPrevented) return;
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>('*')].filter(
    (element) =>
      element.tabIndex >= 0 &&
      element.offsetParent &&
      !element.matches(':disabled, [type="radio"]:not(:checked)'),
  );
  if (event.shiftKey) stops.reverse();
  if (event.target !== stops.at(-1) && event.target !== event.currentTarget) return;
  event.preventDefault();
  stops[0]?.focus();
}

export function PopoverView({
  anchor,
  label,
  onClose,
  align = 'start',
  className,
  children,
}: PopoverProps): ReactNode {
  const surface = useSurface();
  return (
    <PopupHost dir={surface.dir}>
      <Base.Root
        open
        modal={false}
        onOpenChange={(_, details) => (isOnAnchor(anchor, details) ? details.cancel() : onClose())}
      >
        <Base.Portal {...surface}>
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
              onClick={keepInside}
              onDoubleClick={keepInside}
              onContextMenu={keepInside}
            >
              {children}
            </Base.Popup>
          </Base.Positioner>
        </Base.Portal>
      </Base.Root>
    </PopupHost>
  );
}
