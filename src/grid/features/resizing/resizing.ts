import type { PointerEvent } from 'react';
import type { GridColumn, InfiniteTablePropColumnSizing } from '../../core/columns/types.ts';
import { clamp } from '../../core/columns/widths.ts';
import { entryOf } from '../../core/props/same.ts';
import { followDrag } from '../../table/drag.ts';
import type { Grid } from '../../table/grid.ts';

type Widths = Record<string, number>;

interface Resized {
  sizing: InfiniteTablePropColumnSizing;
  reservedWidth: number;
}

const fit = <T>(column: GridColumn<T>, width: number): number =>
  clamp(Math.round(width), column.computedMinWidth, column.computedMaxWidth);

/** Changing the widths of columns. */
export class Resizing<T> {
  private readonly grid: Grid<T>;
  private preview?: Resized;
  /** What resizing has made of the `viewportReservedWidth` that was given. */
  private reserved?: { given: number | undefined; width: number };

  constructor(grid: Grid<T>) {
    this.grid = grid;
  }

  get sizing(): InfiniteTablePropColumnSizing | undefined {
    return this.preview?.sizing ?? this.grid.state.get('columnSizing');
  }

  get reservedWidth(): number {
    const { viewportReservedWidth: given, onViewportReservedWidthChange } = this.grid.props;
    const isOwn =
      this.reserved &&
      this.reserved.given === given &&
      (given === undefined || !onViewportReservedWidthChange);
    return this.preview?.reservedWidth ?? (isOwn ? this.reserved!.width : (given ?? 0));
  }

  mount(): () => void {
    return () => (this.preview = undefined);
  }

  isResizable(column: GridColumn<T>): boolean {
    return (
      (column.resizable ?? this.grid.props.resizableColumns ?? true) &&
      column.computedMinWidth < column.computedMaxWidth
    );
  }

  /** Drags the edge of one column, or of a group, whose columns share the change by their widths. */
  start(edgeOf: GridColumn<T>[], event: PointerEvent): void {
    const { columns, viewport } = this.grid;
    const { visible } = columns;
    const resizable = edgeOf.filter((column) => this.isResizable(column));
    const total = resizable.reduce((sum, column) => sum + column.computedWidth, 0);
    const isAtEnd = edgeOf[0].pinClass.includes('end');
    const neighbour = visible[edgeOf.at(-1)!.computedVisibleIndex + 1];
    const trades = event.shiftKey && neighbour && !isAtEnd && this.isResizable(neighbour);
    let widths: Widths | undefined;
    followDrag(event, {
      move: ({ clientX }) => {
        let change = (clientX - event.clientX) * (viewport.isRightToLeft === isAtEnd ? 1 : -1);
        if (!change && !widths) return;
        if (trades) change = neighbour.computedWidth - fit(neighbour, neighbour.computedWidth - change);
        const entries = resizable.map(
          (column) => [column.id, fit(column, column.computedWidth * (1 + change / total))] as const,
        );
        const gained = entries.reduce((sum, [, width]) => sum + width, 0) - total;
        widths = Object.fromEntries(
          trades ? [...entries, [neighbour.id, neighbour.computedWidth - gained]] : entries,
        );
        this.preview = this.resized(widths, visible);
        this.grid.invalidate();
      },
      end: (completed) => {
        this.preview = undefined;
        if (completed && widths) this.setWidths(widths, visible);
        this.grid.invalidate();
      },
    });
  }

  setWidths(wanted: Widths, visible = this.grid.columns.visible): void {
    const { state, props } = this.grid;
    const changed = visible.filter(({ id }) => Object.hasOwn(wanted, id));
    const widths = Object.fromEntries(changed.map((column) => [column.id, fit(column, wanted[column.id])]));
    const { sizing, reservedWidth } = this.resized(widths, visible);
    const reservesOther = reservedWidth !== this.reservedWidth;
    if (reservesOther) this.reserved = { given: props.viewportReservedWidth, width: reservedWidth };
    state.set('columnSizing', sizing, { resized: widths });
    if (reservesOther) props.onViewportReservedWidthChange?.(reservedWidth);
  }

  /** Flex columns stay flex: their pixels become their shares, and the reserved width takes up the difference. */
  private resized(widths: Widths, visible: GridColumn<T>[]): Resized {
    const old = this.grid.state.get('columnSizing');
    const widthOf = (column: GridColumn<T>): number => entryOf(widths, column.id) ?? column.computedWidth;
    const entries = visible
      .filter((column) => column.computedFlex || Object.hasOwn(widths, column.id))
      .map((column) => [
        column.id,
        { ...entryOf(old, column.id), [column.computedFlex ? 'flex' : 'width']: widthOf(column) },
      ]);
    const free = visible.reduce((left, column) => left - widthOf(column), this.grid.viewport.width);
    const reservedWidth = visible.some((column) => column.computedFlex) ? free : this.reservedWidth;
    return { sizing: { ...old, ...Object.fromEntries(entries) }, reservedWidth };
  }
}
