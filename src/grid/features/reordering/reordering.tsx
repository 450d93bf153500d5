import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import { hasCommand } from '../../../base/index.ts';
import {
  followDrag,
  getInlineStep,
  type GridColumn,
  type HeaderLook,
  type TablePart,
} from '../../core/index.ts';
import type { ColumnDrag, ReorderingCore } from './types.ts';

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
  private draggedId?: string;
  private drop?: Drop<T>;
  private hasJustDropped = false;
  private readonly grid: ReorderingCore<T>;

  constructor(grid: ReorderingCore<T>) {
    this.grid = grid;
  }

  private isDraggable(column: GridColumn<T>): boolean {
    const { draggableColumns, columnDefaultDraggable = true } = this.grid.props;
    return draggableColumns ?? column.defaultDraggable ?? columnDefaultDraggable;
  }

  renderOverlay(): ReactNode {
    return this.drop && <div className="gs-drop-marker" style={{ insetInlineStart: this.drop.at }} />;
  }

  decorateHeader(column: GridColumn<T>, look: HeaderLook): void {
    if (this.draggedId === column.id) look.className += ' gs-dragging';
    if (this.isDraggable(column)) look.className += ' gs-draggable';
  }

  getHeaderContext(column: GridColumn<T>) {
    return { dragging: this.draggedId === column.id };
  }

  /** The click that ends a drag does nothing else. */
  onHeaderClick(): boolean {
    return this.hasJustDropped;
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
    this.hasJustDropped = false;
    if (event.button !== 0 || !this.isDraggable(column)) return;
    let point = { clientX: event.clientX, clientY: event.clientY };
    const report = (phase: ColumnDrag['phase']): boolean =>
      !!this.grid.props.onColumnDrag?.({ columnId: column.id, phase, ...point });
    followDrag(this.grid.viewport.element, {
      move: ({ clientX, clientY }) => {
        point = { clientX, clientY };
        const isClaimed =
          Math.hypot(clientX - event.clientX, clientY - event.clientY) >= DRAG_DISTANCE && report('move');
        const hasStarted = this.draggedId !== undefined || Math.abs(clientX - event.clientX) >= DRAG_DISTANCE;
        if (!hasStarted && !isClaimed) return;
        this.draggedId = column.id;
        this.drop = isClaimed ? undefined : this.findDrop(this.grid.viewport.getInlineOffset(clientX));
        this.grid.view.invalidate();
      },
      idle: (pointer) => this.drop !== undefined && this.grid.viewport.scrollTowards(pointer, false),
      end: (completed) => {
        const { drop } = this;
        if (this.draggedId === undefined) return;
        this.hasJustDropped = true;
        this.draggedId = undefined;
        this.drop = undefined;
        this.grid.view.invalidate();
        const isClaimed = report(completed ? 'drop' : 'cancel');
        if (completed && drop && !isClaimed) this.move(column, drop.beside, drop.after);
      },
    });
  }

  private move(column: GridColumn<T>, beside: GridColumn<T>, after: boolean): void {
    const { columns } = this.grid;
    if (column.key === beside.key) return;
    const from = this.findInOrder(column);
    const to = this.findInOrder(beside) + (after ? 1 : 0);
    const order = columns.order.toSpliced(from, 1).toSpliced(to > from ? to - 1 : to, 0, column.id);
    if (order.some((id, i) => id !== columns.order[i])) columns.api.setColumnOrder(order);
    if (beside.computedPinned !== column.computedPinned) {
      columns.api.setPinningForColumn(column.id, beside.computedPinned);
    }
  }

  /** An id may be in the order twice, and the end of the column's key says which of them this is. */
  private findInOrder({ id, key }: GridColumn<T>): number {
    const occurrence = Number(key.slice(id.length + 1));
    const indexes = this.grid.columns.order.flatMap((other, index) => (other === id ? [index] : []));
    return indexes[occurrence];
  }

  /** How far the columns under a point of the viewport have scrolled. Pinned ones stay where they are. */
  private getScrollAt(offset: number): number {
    const { columns, viewport } = this.grid;
    const { pinned, totalWidth } = columns;
    if (offset < pinned.start) return 0;
    const isOverEnd = pinned.end > 0 && offset > viewport.width - pinned.end;
    return isOverEnd ? totalWidth - viewport.width : viewport.x.position;
  }

  private findDrop(offset: number): Drop<T> {
    const { columns, viewport } = this.grid;
    const { visible, totalWidth } = columns;
    const scroll = this.getScrollAt(offset);
    const pageStart = viewport.isPaged
      ? Math.max(0, Math.floor((offset + scroll) / totalWidth)) * totalWidth
      : 0;
    const x = offset + scroll - pageStart;
    const beside = visible.findLast((column) => column.offset <= x) ?? visible[0];
    const after = x > beside.offset + beside.computedWidth / 2;
    return { beside, after, at: beside.offset + (after ? beside.computedWidth : 0) + pageStart - scroll };
  }
}
