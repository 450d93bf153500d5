// This file brings the component library, so only code that loads on demand may import it.
import { Popover as Base } from '@base-ui/react/popover';
import type { HTMLAttributes, ReactNode, SyntheticEvent } from 'react';
import { classNames } from '../../../base/index.ts';
import { Layer } from '../../ui/layer.tsx';

/** React carries events out of a portal, where the cell or the form around the field would take them for its own. */
const stopPropagation = (event: SyntheticEvent): void => event.stopPropagation();

/** A panel under a text field. Unlike a popover, it leaves the focus in the field, even when it is pressed. */
export function PickerPopup({
  input,
  className,
  ...rest
}: HTMLAttributes<HTMLDivElement> & { input: HTMLElement }): ReactNode {
  return (
    <Layer anchor={input}>
      {(portal) => (
        <Base.Root open modal={false}>
          <Base.Portal {...portal}>
            <Base.Positioner
              className="gs-positioner gs-picker-positioner"
              anchor={input.closest('.gs-input') ?? input}
              positionMethod="fixed"
              align="start"
              sideOffset={2}
              collisionPadding={8}
              collisionAvoidance={{ fallbackAxisSide: 'none' }}
            >
              <div
                {...rest}
                data-editor-popup
                className={classNames('gs-popover gs-picker', className)}
                onMouseDown={(event) => event.preventDefault()}
                onClick={stopPropagation}
                onDoubleClick={stopPropagation}
                onContextMenu={stopPropagation}
              />
            </Base.Positioner>
          </Base.Portal>
        </Base.Root>
      )}
    </Layer>
  );
}
