// This file brings the component library, so only code that loads on demand may import it.
import { Tooltip } from '@base-ui/react/tooltip';
import type { ReactNode } from 'react';
import { Layer } from '../../ui/layer.tsx';

interface NoteTooltipProps {
  cell: Element;
  text: string;
  /** Called for Escape. */
  onDismiss: () => void;
}

/** A note's text, beside its cell. It takes neither the focus nor the pointer. */
export function NoteTooltip({ cell, text, onDismiss }: NoteTooltipProps): ReactNode {
  return (
    <Layer anchor={cell}>
      {(portal) => (
        <Tooltip.Root open onOpenChange={onDismiss}>
          <Tooltip.Portal {...portal}>
            <Tooltip.Positioner
              className="gs-positioner gs-note-positioner"
              anchor={cell}
              positionMethod="fixed"
              side="inline-end"
              align="start"
              sideOffset={4}
              collisionPadding={8}
            >
              <Tooltip.Popup role="tooltip" className="gs-popover gs-note-tooltip">
                {text}
              </Tooltip.Popup>
            </Tooltip.Positioner>
          </Tooltip.Portal>
        </Tooltip.Root>
      )}
    </Layer>
  );
}
