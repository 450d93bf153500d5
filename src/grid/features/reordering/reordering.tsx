import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import {
  followDrag,
  getInlineStep,
  hasCommand,
  type GridColumn,
  type HeaderLook,
  type TablePart,
} from '../../core/index.ts';
import type { ReorderingCore } from './types.ts';

/** How far the pointer moves before a press on a header is a drag and not a click. */
const DRAG_DISTANCE = 5;

interface Drop<T> {
  beside: GridColumn<T>;
  after: boolean;
  /** Where the marker goes, from the viewport's start. */
  at: number;
}

/** Moving columns by dragging their headers. A column that is dropped among pinned ones is pinned too. */
export class Reordering<T> implements TablePart<T> {
  readonly inputStage = 'command';
  private dragged?: string;
  private drop?: Drop<T>;
  private justDropped = false;
  private readonly grid: ReorderingCore<T>;

  constructor(grid: ReorderingCore<T>) {
    this.grid = grid;
  }

  isDraggable(column: GridColumn<T>): boolean {
    const { draggableColumns, columnDefaultDraggable = true } = this.grid.props;
    return draggableColumns ?? column.defaultDraggable ?? columnDefaultDraggable;
  }

  renderOverlay(): ReactNode {
    return this.drop && <div className="gs-drop-marker" style={{ insetInlineStart: this.drop.at }} />;
  }

  decorateHeader(column: GridColumn<T>, look: HeaderLook): void {
    if (this.dragged === column.id) look.className += ' gs-dragging';
    if (this.isDraggable(column)) look.className += ' gs-draggable';
  }

  getHeaderContext(column: GridColumn<T>) {
    return { dragging: this.dragged === column.id };
  }

  /** The click that ends a drag does nothing else. */
  onHeaderClick(): boolean {
    return this.justDropped;
  }

  /** Ctrl with a side arrow moves the column. The key is then passed on, so that the active header follows. */
  onHeaderKeyDown(column: GridColumn<T>, event: KeyboardEvent): boolean {
    const { viewport, columns } = this.grid;
    const step = hasCommand(event) && !event.shiftKey ? getInlineStep(event, viewport) : 0;
    if (!step) return false;
    const next = columns.visible[column.computedVisibleIndex + step];
    if (!next || !this.isDraggable(column)) return true;
    this.move(column, next, step > 0);
    return false;
  }

  onHeaderPointerDown(column: GridColumn<T>, event: PointerEvent): void {
    this.justDropped = false;
    if (event.button !== 0 || !this.isDraggable(column)) return;
    followDrag(this.grid.viewport.element, {
      move: ({ clientX }) => {
        if (this.dragged === undefined && Math.abs(clientX - event.clientX) < DRAG_DISTANCE) return;
        this.dragged = column.id;
        this.drop = this.dropAt(this.grid.viewport.getInlineOffset(clientX));
        this.grid.view.invalidate();
      },
      idle: (pointer) => !!this.drop && this.grid.viewport.scrollTowards(pointer, false),
      end: (completed) => {
        const { drop } = this;
        if (!drop) return;
        this.justDropped = true;
        this.dragged = this.drop = undefined;
        this.grid.view.invalidate();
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
    const from = indexOf(column);
    const to = indexOf(beside) + (after ? 1 : 0);
    const order = columns.order.toSpliced(from, 1).toSpliced(to > from ? to - 1 : to, 0, column.id);
    if (order.some((id, i) => id !== columns.order[i])) columns.api.setColumnOrder(order);
    if (beside.computedPinned !== column.computedPinned)
      columns.api.setPinningForColumn(column.id, beside.computedPinned);
  }

  private dropAt(offset: number): Drop<T> {
    const { columns, viewport } = this.grid;
    const { visible, pinned, totalWidth } = columns;
    const isOverEnd = pinned.end > 0 && offset > viewport.width - pinned.end;
    const shift = offset < pinned.start ? 0 : isOverEnd ? totalWidth - viewport.width : viewport.x.position;
    const page = viewport.isPaged ? Math.max(0, Math.floor((offset + shift) / totalWidth)) * totalWidth : 0;
    const x = offset + shift - page;
    const beside = visible.findLast((column) => column.offset <= x) ?? visible[0];
    const after = x > beside.offset + beside.computedWidth / 2;
    return { beside, after, at: beside.offset + (after ? beside.computedWidth : 0) + page - shift };
  }
}
