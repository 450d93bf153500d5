// This file brings the drag library, so only code that loads on demand may import it.
import { DndContext, DragOverlay, PointerSensor, useSensor, useSensors } from '@dnd-kit/core';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { getWindow } from '../../../base/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useNotifier } from '../../core/hooks.ts';
import type { TableProps } from '../../core/services/grid-types.ts';
import { useBeforePaint, useUi } from '../../ui/context.tsx';
import { SILENT_DRAGS } from '../../ui/ReorderList.tsx';
import { FieldsContext } from './context.ts';
import { findDrop, type Point } from './find-drop.ts';
import type { Drop, FieldItem } from './types.ts';
import { useZoneServices } from './use-zone-services.ts';
import { canPlace, listItems, placeField } from './zones.ts';

/** A shorter movement is a click. */
const SENSOR_OPTIONS = { activationConstraint: { distance: 4 } };

/** Lets the fields inside it, and the grid's headers, be dragged to any zone of the shell. */
export function FieldDrags({ children }: { children: ReactNode }): ReactNode {
  const services = useZoneServices();
  const { attempt } = useNotifier();
  const { getElement } = useUi();
  const { drop, headerListeners } = useFeature(FieldsContext);
  const sensors = useSensors(useSensor(PointerSensor, SENSOR_OPTIONS));
  const [dragged, setDragged] = useState<FieldItem>();

  function findPlace(item: FieldItem, point: Point): Drop | undefined {
    const place = findDrop(getElement(), point);
    return place && canPlace(services, item, place.zone) ? place : undefined;
  }

  function hover(item: FieldItem, point: Point): boolean {
    const place = findPlace(item, point);
    const shown = drop.get();
    if (place?.element !== shown?.element || place?.index !== shown?.index) drop.set(place);
    return !!place;
  }

  /** Without a point, the drag was broken off. */
  function finish(item: FieldItem, point?: Point): boolean {
    const place = point && findPlace(item, point);
    drop.set(undefined);
    if (!place) return false;
    const ownIndex = listItems(services, place.zone).findIndex(({ id }) => id === item.id);
    const leavesGap = item.zone === place.zone && ownIndex < place.index;
    attempt(() => placeField(services, item, place.zone, leavesGap ? place.index - 1 : place.index));
    return true;
  }

  useEffect(() => {
    const listener: TableProps['onColumnDrag'] = ({ columnId: id, phase, ...point }) => {
      const item = { id, label: id };
      if (phase === 'move') return hover(item, point);
      return finish(item, phase === 'drop' ? point : undefined);
    };
    headerListeners.add(listener);
    return () => {
      headerListeners.delete(listener);
    };
  });

  // The library's own record of the pointer is a render behind, and so misses a quick drop.
  const pointer = useRef<Point>(undefined);
  useBeforePaint(() => {
    const shell = getElement();
    if (!shell) return undefined;
    const view = getWindow(shell);
    const onPointerUp = (event: PointerEvent): void => {
      pointer.current = event;
    };
    const onPointerMove = (event: PointerEvent): void => {
      if (dragged) hover(dragged, event);
    };
    view.addEventListener('pointerup', onPointerUp, true);
    view.addEventListener('pointermove', onPointerMove, true);
    return () => {
      view.removeEventListener('pointerup', onPointerUp, true);
      view.removeEventListener('pointermove', onPointerMove, true);
    };
  });

  const end = (item: unknown, point?: Point): void => {
    setDragged(undefined);
    finish(item as FieldItem, point);
  };
  return (
    <DndContext
      sensors={sensors}
      autoScroll={false}
      accessibility={SILENT_DRAGS}
      onDragStart={({ active }) => setDragged(active.data.current as FieldItem)}
      onDragEnd={({ active }) => end(active.data.current, pointer.current)}
      onDragCancel={({ active }) => end(active.data.current)}
    >
      {children}
      <DragOverlay dropAnimation={null}>
        {dragged && <div className="gs-field-ghost gs-ellipsis">{dragged.label}</div>}
      </DragOverlay>
    </DndContext>
  );
}
