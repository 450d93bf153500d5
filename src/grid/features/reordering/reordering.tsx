import type { PointerEvent, ReactNode } from 'react';
import type { GridColumn } from '../../core/columns/types.ts';
import { followDrag } from '../../table/drag.ts';
import type { GridFeature } from '../../table/feature.ts';
import type { Grid } from '../../table/grid.ts';

/** How far the pointer moves before a press on a header is a drag and not a click. */
const DRAG_DISTANCE = 5;

interface Drop<T> {
  beside: GridColumn<T>;
  after: boolean;
  /** Where the marker goes, from the viewport's start. */
  at: number;
}

function DropMarker<T>({ grid }: { grid: Grid<T> }): ReactNode {
  const { drop } = grid.features.reordering;
  return drop && <div className="gs-drop-marker" style={{ insetInlineStart: drop.at }} />;
}

/** Moving columns by dragging their headers. A column that is dropped among pinned ones is pinned too. */
export class Reordering<T> implements GridFeature<T> {
  readonly Overlay = DropMarker<T>;
  dragged?: string;
  drop?: Drop<T>;
  /** The click that ends a drag does not sort. */
  justDropped = false;
  private readonly grid: Grid<T>;

  constructor(grid: Grid<T>) {
    this.grid = grid;
  }

  isDraggable(column: GridColumn<T>): boolean {
    const { draggableColumns, columnDefaultDraggable = true } = this.grid.props;
    return draggableColumns ?? column.defaultDraggable ?? columnDefaultDraggable;
  }

  start(column: GridColumn<T>, event: PointerEvent): void {
    this.justDropped = false;
    if (event.button !== 0 || !this.isDraggable(column)) return;
    followDrag(event, {
      move: ({ clientX }) => {
        if (this.dragged === undefined && Math.abs(clientX - event.clientX) < DRAG_DISTANCE) return;
        this.dragged = column.id;
        this.drop = this.dropAt(this.grid.viewport.inlineOffset(clientX));
        this.grid.invalidate();
      },
      idle: (pointer) => !!this.drop && this.grid.viewport.scrollTowards(pointer, false),
      end: (completed) => {
        const { drop } = this;
        if (!drop) return;
        this.justDropped = true;
        this.dragged = this.drop = undefined;
        this.grid.invalidate();
        if (completed) this.move(column, drop.beside, drop.after);
      },
    });
  }

  move(column: GridColumn<T>, beside: GridColumn<T>, after: boolean): void {
    const { columns } = this.grid;
    if (column.key === beside.key) return;
    // An id may be in the order twice, and the key says which of them this is.
    const indexOf = ({ id, key }: GridColumn<T>): number =>
      columns.order.flatMap((other, i) => (other === id ? [i] : []))[Number(key.slice(id.length + 1))];
    const [from, to] = [indexOf(column), indexOf(beside) + (after ? 1 : 0)];
    const order = columns.order.toSpliced(from, 1).toSpliced(to > from ? to - 1 : to, 0, column.id);
    if (order.some((id, i) => id !== columns.order[i])) columns.api.setColumnOrder(order);
    if (beside.computedPinned !== column.computedPinned)
      columns.api.setPinningForColumn(column.id, beside.computedPinned);
  }

  private dropAt(offset: number): Drop<T> {
    const { columns, viewport, props } = this.grid;
    const { visible, pinned, totalWidth } = columns;
    const isOverEnd = pinned.end > 0 && offset > viewport.width - pinned.end;
    const shift = offset < pinned.start ? 0 : isOverEnd ? totalWidth - viewport.width : viewport.x.position;
    const page = props.wrapRowsHorizontally
      ? Math.max(0, Math.floor((offset + shift) / totalWidth)) * totalWidth
      : 0;
    const x = offset + shift - page;
    const beside = visible.findLast((column) => column.offset <= x) ?? visible[0];
    const after = x > beside.offset + beside.computedWidth / 2;
    return { beside, after, at: beside.offset + (after ? beside.computedWidth : 0) + page - shift };
  }
}
