// This file brings the drag library, so only code that loads on demand may import it.
import {
  DndContext,
  PointerSensor,
  useSensor,
  useSensors,
  type CollisionDetection,
  type DragEndEvent,
} from '@dnd-kit/core';
import { arrayMove, SortableContext, useSortable, verticalListSortingStrategy } from '@dnd-kit/sortable';
import { ChevronDown, ChevronUp, GripVertical } from 'lucide-react';
import { useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { getFocusedElement, getWindow } from '../../base/index.ts';
import { IconButton } from './Button.tsx';
import { useBeforePaint, useUi } from './context.tsx';

interface ReorderListProps<Item> {
  /** The list's accessible name. */
  label: string;
  items: readonly Item[];
  keyOf: (item: Item) => string;
  /** Names an item in the labels of its buttons. */
  nameOf: (item: Item) => string;
  /** The row's content, in a flex line between the grip and the arrows. */
  renderItem: (item: Item, index: number) => ReactNode;
  onReorder: (items: Item[]) => void;
}

interface RowProps {
  id: string;
  name: string;
  isFirst: boolean;
  isLast: boolean;
  onStep: (step: -1 | 1) => void;
  children: ReactNode;
}

/** The list announces each move itself, in the application's words, whichever way it was made. */
const silent = (): undefined => undefined;
export const SILENT_DRAGS = {
  announcements: { onDragStart: silent, onDragOver: silent, onDragEnd: silent, onDragCancel: silent },
  screenReaderInstructions: { draggable: '' },
};

function Row({ id, name, isFirst, isLast, onStep, children }: RowProps): ReactNode {
  const { strings } = useUi();
  const { setNodeRef, listeners, transform, transition, isDragging, isSorting } = useSortable({ id });
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!event.altKey || (event.key !== 'ArrowUp' && event.key !== 'ArrowDown')) return;
    event.preventDefault();
    onStep(event.key === 'ArrowUp' ? -1 : 1);
  };
  const offset = transform?.y ?? 0;
  return (
    <li
      ref={setNodeRef}
      data-dragged={isDragging || undefined}
      style={isSorting ? { transform: `translateY(${offset}px)`, transition } : undefined}
      onKeyDown={onKeyDown}
    >
      <span className="gs-grip" {...listeners}>
        <GripVertical />
      </span>
      {children}
      <span className="gs-list-arrows">
        <IconButton
          size="small"
          icon={<ChevronUp />}
          label={strings.moveUp(name)}
          disabled={isFirst}
          onClick={() => onStep(-1)}
        />
        <IconButton
          size="small"
          icon={<ChevronDown />}
          label={strings.moveDown(name)}
          disabled={isLast}
          onClick={() => onStep(1)}
        />
      </span>
    </li>
  );
}

/** The index of the row whose resting place is nearest to a height in the window. */
function findRowIndex(list: HTMLElement, clientY: number): number {
  const rows = [...list.children] as HTMLElement[];
  let remaining = clientY - list.getBoundingClientRect().top + list.scrollTop;
  for (const [index, row] of rows.entries()) {
    remaining -= row.offsetHeight;
    if (remaining < 0) return index;
  }
  return rows.length - 1;
}

/** Notes where the pointer is lifted, and makes Escape cancel the drag without closing the dialog around the list. */
function watchDrag(list: HTMLElement, dropY: { current: number }): () => void {
  const view = getWindow(list);
  const onPointerUp = (event: PointerEvent): void => {
    dropY.current = event.clientY;
  };
  const onKeyDown = (event: globalThis.KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    view.document.dispatchEvent(new view.PointerEvent('pointercancel'));
  };
  view.addEventListener('pointerup', onPointerUp, true);
  view.addEventListener('keydown', onKeyDown, true);
  return () => {
    view.removeEventListener('pointerup', onPointerUp, true);
    view.removeEventListener('keydown', onKeyDown, true);
  };
}

/**
 * A list that the user orders by dragging a grip with a mouse or a finger, by the arrow buttons, or by Alt with an arrow
 * key anywhere in a row. Those keys take the place of the library's keyboard sensor, which needs a tab stop for each grip.
 */
export function ReorderList<Item>(props: ReorderListProps<Item>): ReactNode {
  const { label, items, keyOf, nameOf, renderItem, onReorder } = props;
  const { strings } = useUi();
  const sensors = useSensors(useSensor(PointerSensor));
  const list = useRef<HTMLUListElement>(null);
  const [drag, setDrag] = useState<{ list: HTMLElement }>();
  const [announcement, setAnnouncement] = useState('');
  // The library's own record of the row under the pointer is a render behind, and so misses a quick drop.
  const dropY = useRef(0);
  useBeforePaint(() => drag && watchDrag(drag.list, dropY), [drag]);

  // Moving an element in the document takes its focus away.
  const focusToRestore = useRef<HTMLElement | null>(null);
  useBeforePaint(() => {
    focusToRestore.current?.focus();
    focusToRestore.current = null;
  }, [items]);

  const keys = items.map(keyOf);
  const move = (from: number, to: number): void => {
    if (to === from || to < 0 || to >= items.length) return;
    focusToRestore.current = getFocusedElement(list.current);
    setAnnouncement(strings.moved(nameOf(items[from]), to + 1, items.length));
    onReorder(arrayMove([...items], from, to));
  };
  const onDragStart = (): void => {
    if (list.current) setDrag({ list: list.current });
  };
  const findRowAtPointer: CollisionDetection = ({ pointerCoordinates }) => {
    if (!drag || !pointerCoordinates) return [];
    return [{ id: keys[findRowIndex(drag.list, pointerCoordinates.y)] }];
  };
  const onDragEnd = ({ active }: DragEndEvent): void => {
    setDrag(undefined);
    const from = keys.indexOf(String(active.id));
    if (list.current && from >= 0) move(from, findRowIndex(list.current, dropY.current));
  };

  return (
    <DndContext
      sensors={sensors}
      collisionDetection={findRowAtPointer}
      accessibility={SILENT_DRAGS}
      onDragStart={onDragStart}
      onDragEnd={onDragEnd}
      onDragCancel={() => setDrag(undefined)}
    >
      <SortableContext items={keys} strategy={verticalListSortingStrategy}>
        <ul ref={list} className="gs-list" aria-label={label}>
          {items.map((item, index) => (
            <Row
              key={keys[index]}
              id={keys[index]}
              name={nameOf(item)}
              isFirst={index === 0}
              isLast={index === items.length - 1}
              onStep={(step) => move(index, index + step)}
            >
              {renderItem(item, index)}
            </Row>
          ))}
        </ul>
      </SortableContext>
      <span role="status" className="gs-unseen">
        {announcement}
      </span>
    </DndContext>
  );
}
