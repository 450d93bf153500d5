import { Ellipsis } from 'lucide-react';
import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { IconButton } from '../../ui/index.ts';

/**
 * A button that shows the widgets for which a bar has no room. It is not a `Popover`, which would unmount them while it is
 * closed: a host's widget would lose its state and stop its effects.
 */
export function OverflowMenu({ label, children }: { label: string; children: ReactNode }): ReactNode {
  const id = useId();
  const root = useRef<HTMLDivElement>(null);
  const [isOpen, setOpen] = useState(false);

  useEffect(() => {
    const element = root.current;
    if (!isOpen || !element) return undefined;
    const closeIfOutside = (event: Event): void => {
      // A widget's own popup is elsewhere in the document, and needs its anchor to stay in view.
      const hasOpenPopup = element.querySelector('[aria-haspopup][aria-expanded="true"]');
      if (!hasOpenPopup && !event.composedPath().includes(element)) setOpen(false);
    };
    element.ownerDocument.addEventListener('pointerdown', closeIfOutside, true);
    return () => element.ownerDocument.removeEventListener('pointerdown', closeIfOutside, true);
  }, [isOpen]);

  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    if (!isOpen || event.key !== 'Escape' || event.defaultPrevented) return;
    event.preventDefault();
    event.stopPropagation();
    setOpen(false);
    event.currentTarget.querySelector('button')?.focus();
  };

  return (
    <div ref={root} className="gs-overflow" onKeyDown={onKeyDown}>
      <IconButton
        icon={<Ellipsis />}
        label={label}
        aria-expanded={isOpen}
        aria-controls={id}
        onClick={() => setOpen(!isOpen)}
      />
      <div
        id={id}
        role="group"
        aria-label={label}
        className="gs-overflow-panel"
        data-open={isOpen || undefined}
      >
        {children}
      </div>
    </div>
  );
}
