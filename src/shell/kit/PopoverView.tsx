import { DirectionProvider } from '@base-ui/react/direction-provider';
import { Popover as Base } from '@base-ui/react/popover';
import type { ReactNode, SyntheticEvent } from 'react';
import { classNames } from './class-names.ts';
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

export function PopoverView({ anchor, label, onClose, align = 'start', className, children }: PopoverProps): ReactNode {
  const surface = useSurface();
  return (
    <DirectionProvider direction={surface.dir}>
      <Base.Root open modal={false} onOpenChange={(_, details) => (isOnAnchor(anchor, details) ? details.cancel() : onClose())}>
        <Base.Portal {...surface}>
          <Base.Positioner className="gs-positioner" anchor={anchor} positionMethod="fixed" align={align} sideOffset={4} collisionPadding={8}>
            <Base.Popup
              aria-label={label}
              className={classNames('gs-popover', className)}
              onKeyDown={keepInside}
              onClick={keepInside}
              onDoubleClick={keepInside}
              onContextMenu={keepInside}
            >
              {children}
            </Base.Popup>
          </Base.Positioner>
        </Base.Portal>
      </Base.Root>
    </DirectionProvider>
  );
}
