import { ChevronDown, ChevronUp, GripVertical } from 'lucide-react';
import { useRef, useState, type DragEvent, type KeyboardEvent, type ReactNode } from 'react';
import { useBeforePaint, useStrings } from '../core/context.ts';
import { IconButton } from './Button.tsx';

interface ReorderListProps<Item> {
  label: string;
  items: readonly Item[];
  keyOf: (item: Item) => string;
  /** For the labels of its buttons. */
  nameOf: (item: Item) => string;
  /** The row's content, in a flex line between the grip and the arrows. */
  renderItem: (item: Item, index: number) => ReactNode;
  onReorder: (items: Item[]) => void;
}

/** A list that the user orders by dragging a grip, by the arrow buttons, or by Alt with an arrow key anywhere in a row. */
export function ReorderList<Item>({
  label,
  items,
  keyOf,
  nameOf,
  renderItem,
  onReorder,
}: ReorderListProps<Item>): ReactNode {
  const { common } = useStrings();
  const [drag, setDrag] = useState<{ from: number; to: number }>();
  const [news, setNews] = useState('');
  const focused = useRef<HTMLElement | null>(null);
  // Moving an element in the document takes its focus away.
  useBeforePaint(() => {
    focused.current?.focus();
    focused.current = null;
  }, [items]);

  const move = (from: number, to: number): void => {
    if (to === from || to < 0 || to >= items.length) return;
    focused.current = document.activeElement as HTMLElement | null;
    setNews(common.moved(nameOf(items[from]), to + 1, items.length));
    onReorder(items.toSpliced(from, 1).toSpliced(to, 0, items[from]));
  };
  const onKeyDown = (event: KeyboardEvent, index: number): void => {
    if (!event.altKey || (event.key !== 'ArrowUp' && event.key !== 'ArrowDown')) return;
    event.preventDefault();
    move(index, index + (event.key === 'ArrowUp' ? -1 : 1));
  };
  const onDragStart = (event: DragEvent<HTMLElement>, index: number): void => {
    event.dataTransfer.effectAllowed = 'move';
    // Firefox starts no drag without data.
    event.dataTransfer.setData('application/x-gridshell-item', keyOf(items[index]));
    event.dataTransfer.setDragImage(event.currentTarget.parentElement!, 12, 16);
    setDrag({ from: index, to: index });
  };
  const onDragOver = (event: DragEvent, index: number): void => {
    if (!drag) return;
    event.preventDefault();
    if (drag.to !== index) setDrag({ ...drag, to: index });
  };

  return (
    <>
      <ul className="gs-list" aria-label={label}>
        {items.map((item, index) => (
          <li
            key={keyOf(item)}
            data-dragged={drag?.from === index || undefined}
            data-drop={
              drag?.to === index && drag.from !== index ? (index < drag.from ? 'before' : 'after') : undefined
            }
            onKeyDown={(event) => onKeyDown(event, index)}
            onDragEnter={(event) => onDragOver(event, index)}
            onDragOver={(event) => onDragOver(event, index)}
            onDrop={() => drag && move(drag.from, index)}
          >
            <span
              className="gs-grip"
              draggable
              onDragStart={(event) => onDragStart(event, index)}
              onDragEnd={() => setDrag(undefined)}
            >
              <GripVertical />
            </span>
            {renderItem(item, index)}
            <span className="gs-list-arrows">
              <IconButton
                size="small"
                icon={<ChevronUp />}
                label={common.moveUp(nameOf(item))}
                disabled={index === 0}
                onClick={() => move(index, index - 1)}
              />
              <IconButton
                size="small"
                icon={<ChevronDown />}
                label={common.moveDown(nameOf(item))}
                disabled={index === items.length - 1}
                onClick={() => move(index, index + 1)}
              />
            </span>
          </li>
        ))}
      </ul>
      <span role="status" className="gs-unseen">
        {news}
      </span>
    </>
  );
}
