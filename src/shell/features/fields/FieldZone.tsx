import { GripVertical, X } from 'lucide-react';
import { useState, type MouseEvent, type ReactNode } from 'react';
import { useFeature } from '../../core/feature-context.tsx';
import { useNotifier, useStrings } from '../../core/hooks.ts';
import { useSignal } from '../../core/react.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { IconButton } from '../../ui/Button.tsx';
import { FieldsContext } from './context.ts';
import { FieldButton } from './FieldButton.tsx';
import type { FieldItem, Zone } from './types.ts';
import { useZoneServices } from './use-zone-services.ts';
import { listItems, removeField } from './zones.ts';

interface FieldZoneProps {
  zone: Zone;
  label: string;
  /** Shown while the zone has no fields. */
  hint?: string;
  /** Shown after the fields. */
  children?: ReactNode;
}

/** A place that takes dragged fields, and the fields that are in it. */
export function FieldZone({ zone, label, hint, children }: FieldZoneProps): ReactNode {
  const common = useStrings(COMMON_STRINGS);
  const services = useZoneServices();
  const { attempt } = useNotifier();
  const [element, setElement] = useState<HTMLElement | null>(null);
  const drop = useSignal(useFeature(FieldsContext).drop);
  const dropIndex = drop?.element === element ? drop.index : undefined;
  const items = listItems(services, zone);

  function remove(item: FieldItem, { currentTarget }: MouseEvent<HTMLElement>): void {
    // The pressed button goes with its field, so the focus needs a new place.
    const chip = currentTarget.parentElement;
    const neighbour = (chip?.nextElementSibling ?? chip?.previousElementSibling)?.querySelector('button');
    (neighbour ?? services.gridRef.get())?.focus();
    attempt(() => removeField(services, item));
  }

  function getDropSide(index: number): string | undefined {
    if (dropIndex === index) return 'before';
    return dropIndex === items.length && index === items.length - 1 ? 'after' : undefined;
  }

  return (
    <div
      ref={setElement}
      role="group"
      aria-label={label}
      className="gs-zone"
      data-zone={zone}
      data-over={dropIndex !== undefined || undefined}
    >
      {items.length === 0 && hint && <span className="gs-zone-hint gs-ellipsis">{hint}</span>}
      {items.length > 0 && (
        <ol>
          {items.map((item, index) => (
            <li key={item.id} data-field={item.id} data-drop={getDropSide(index)}>
              <FieldButton services={services} item={item} icon={<GripVertical />} />
              <IconButton
                size="small"
                icon={<X />}
                label={common.remove(item.label)}
                onClick={(event) => remove(item, event)}
              />
            </li>
          ))}
        </ol>
      )}
      {children}
    </div>
  );
}
