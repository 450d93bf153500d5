// This file brings the drag library, so only code that loads on demand may import it.
import { useDraggable } from '@dnd-kit/core';
import { useId, type ReactNode } from 'react';
import { defer } from '../../../base/index.ts';
import { MenuButton } from '../../ui/popups.tsx';
import { useUi } from '../../ui/context.tsx';
import { fieldMenu } from './field-menu.ts';
import type { FieldItem, Zone } from './types.ts';
import { placeField, type ZoneServices } from './zones.ts';

interface FieldButtonProps {
  services: ZoneServices;
  item: FieldItem;
  icon: ReactNode;
  tabIndex?: number;
  /** Shown after the label. */
  children?: ReactNode;
}

/** A field that can be dragged. Pressed, it opens a menu of the same moves. */
export function FieldButton({ services, item, icon, tabIndex, children }: FieldButtonProps): ReactNode {
  const { getElement } = useUi();
  const { setNodeRef, listeners, isDragging } = useDraggable({ id: useId(), data: item });

  function place(zone: Zone, index?: number): void {
    placeField(services, item, zone, index);
    if (!item.zone || zone === 'filters' || zone === item.zone) return;
    // This button is gone, so the focus follows the field to its new place.
    defer(() => {
      const shell = getElement();
      const moved = [
        ...(shell?.querySelectorAll<HTMLElement>(`[data-zone="${zone}"] [data-field] [aria-haspopup]`) ?? []),
      ].at(-1);
      if (moved) moved.focus();
      else services.gridRef.get()?.focus();
    });
  }

  return (
    <span ref={setNodeRef} className="gs-field-handle" data-dragged={isDragging || undefined}>
      <MenuButton
        size="small"
        icon={icon}
        label={item.label}
        title={item.label}
        tabIndex={tabIndex}
        items={() => fieldMenu(services, item, place)}
        {...listeners}
      >
        <span className="gs-ellipsis">{item.label}</span>
        {children}
      </MenuButton>
    </span>
  );
}
