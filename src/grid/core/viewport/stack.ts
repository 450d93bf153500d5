import { Memo } from '../../../base/index.ts';
import type { Row } from '../../../engine/index.ts';
import type {
  Arrangement,
  Frame,
  GridColumn,
  KeptCell,
  PlacedRow,
  RowSize,
  RowSizing,
  TableRuntime,
} from '../contract/index.ts';
import { isShallowEqual } from '../host/compare.ts';
import { locate, rowKey } from '../rows/row-identity.ts';
import { RowOffsets } from './row-offsets.ts';

/** The browser scrolls sideways before the grid hears of it, so some columns wait on either side. */
const SPARE_WIDTH = 200;
/** How far columns are rendered where there is no layout to say which are in view. */
const ASSUMED_REACH = 20_000;
/** Up to this many rows of differing heights are all sized at once, which makes the scrollbar exact. */
const MAX_ROWS_SIZED_AT_ONCE = 1000;

/** The usual arrangement: rows below each other. */
export class Stack<T> implements Arrangement<T> {
  private readonly table: TableRuntime<T>;
  private readonly offsets = new RowOffsets();
  private readonly allRowsSized = new Memo<void>();
  private sizings: RowSizing<T>[] = [];
  private columnsInView: GridColumn<T>[] = [];
  private lastStart = 0;

  constructor(table: TableRuntime<T>) {
    this.table = table;
  }

  createFrame(kept: readonly KeptCell<T>[]): Frame<T> {
    const { viewport, parts } = this.table;
    const { offsets } = this;
    const { y, bodyHeight } = viewport;
    this.measure();
    if (this.sizings.length) this.sizeRowsInView();
    const start = offsets.getIndexAt(y.position);
    const last = offsets.getIndexAt(y.position + bodyHeight - 0.5);
    const end = bodyHeight > 0 ? Math.min(offsets.count, last + 1) : start;
    viewport.requestRows(start, end);
    this.lastStart = start;

    const inView = Array.from({ length: end - start }, (_, offset) => this.place(start + offset));
    const rows = inView.slice();
    if (inView.length) {
      const layout = { inView, place: this.place };
      for (const part of parts.all) part.arrangeRows?.(rows, layout);
    }
    for (const { row } of kept) {
      if (row) this.keepRow(rows, row, start);
    }
    rows.sort((a, b) => a.index - b.index);
    const columns = this.findColumnsInView(kept);
    return { start, end, panes: [{ pageIndex: null, offset: 0, columns, rows }] };
  }

  reveal(rowIndex?: number, columnIndex?: number): void {
    const { viewport, columns, parts } = this.table;
    this.measure();
    const column = columns.visible[columnIndex ?? -1];
    if (column && !column.pinClass) {
      const { start, end } = columns.pinned;
      viewport.x.reveal(column.offset, column.offset + column.computedWidth, start, end);
    }
    if (rowIndex === undefined || parts.all.some((part) => part.isAlwaysInView?.(rowIndex))) return;
    if (this.sizings.length) {
      this.sizeRows(rowIndex, -1, viewport.bodyHeight);
      viewport.y.resize(this.offsets.totalHeight, viewport.bodyHeight);
    }
    const top = this.offsets.getTop(rowIndex);
    const covered = parts.all.reduce((sum, part) => sum + (part.getCoveredHeight?.(rowIndex) ?? 0), 0);
    viewport.y.reveal(top, top + this.getSize(rowIndex).cells, covered);
    this.lastStart = this.offsets.getIndexAt(viewport.y.position);
  }

  private readonly place = (index: number): PlacedRow<T> => {
    const { cells, below } = this.getSize(index);
    return { index, row: this.table.rows.peek(index), top: this.offsets.getTop(index), height: cells, below };
  };

  /** Adds a row that must stay in the page, unless it is there already or no longer on display. */
  private keepRow(placedRows: PlacedRow<T>[], row: Row<T>, start: number): void {
    const { rows, viewport } = this.table;
    if (placedRows.some((placed) => placed.row && rowKey(placed.row) === rowKey(row))) return;
    const index = locate(rows, row);
    if (index === undefined) {
      // While its place is being worked out, it waits just above the viewport.
      const height = viewport.rowHeight;
      placedRows.push({ index: start - 1, row, top: viewport.y.position - 2 * height, height, below: 0 });
    } else if (index >= 0) {
      placedRows.push({ ...this.place(index), row: rows.peek(index) ?? row });
    }
  }

  /** Gives the axes the size of the content. */
  private measure(): void {
    const { viewport, rows, parts, columns, epoch } = this.table;
    this.sizings = parts.all.flatMap((part) => part.getRowSizing?.() ?? []);
    const usualHeight = this.sizings.reduce(
      (sum, { usualBelow = 0 }) => sum + usualBelow,
      viewport.rowHeight,
    );
    this.offsets.reset(rows.count, usualHeight, this.sizings.length > 0);
    if (this.sizings.length && rows.count <= MAX_ROWS_SIZED_AT_ONCE) {
      this.allRowsSized.get([epoch, rows.version, usualHeight], () => this.sizeRows(0, 1, Infinity));
    }
    viewport.x.resize(columns.totalWidth, viewport.width);
    viewport.y.resize(this.offsets.totalHeight, viewport.bodyHeight);
  }

  /** Learns the heights in view, and moves the position so that a row which was there before does not jump. */
  private sizeRowsInView(): void {
    const { offsets, lastStart } = this;
    const { y, bodyHeight } = this.table.viewport;
    const first = offsets.getIndexAt(y.position);
    const hasJumpedToEnd = y.max > 0 && y.position >= y.max && first !== lastStart;
    const isLastStartInView = lastStart > first && offsets.getTop(lastStart) - y.position < bodyHeight;
    let anchor = isLastStartInView ? lastStart : first;
    if (hasJumpedToEnd) anchor = offsets.count;
    const distance = hasJumpedToEnd ? bodyHeight : offsets.getTop(anchor) - y.position;
    this.sizeRows(anchor - 1, -1, distance);
    this.sizeRows(anchor, 1, bodyHeight - distance);
    y.resize(offsets.totalHeight, bodyHeight);
    const position = offsets.getTop(anchor) - distance;
    if (Math.abs(position - y.position) > 0.5 && y.position > 0) y.moveTo(position);
  }

  /** Learns the heights of rows in one direction, until they fill `room`. */
  private sizeRows(from: number, step: 1 | -1, room: number): void {
    let filled = 0;
    for (let index = from; index >= 0 && index < this.offsets.count && filled < room; index += step) {
      const { cells, below } = this.getSize(index);
      this.offsets.setHeight(index, cells + below);
      filled += cells + below;
    }
  }

  private getSize(index: number): RowSize {
    const size = { cells: this.table.viewport.rowHeight, below: 0 };
    const row = this.sizings.length ? this.table.rows.peek(index) : undefined;
    if (!row?.selfLoaded) return size;
    for (const sizing of this.sizings) sizing.size(row, size);
    return size;
  }

  /** Returns the same array for as long as it holds the same columns, so that rows do not render again. */
  private findColumnsInView(kept: readonly KeptCell<T>[]): GridColumn<T>[] {
    const { viewport, columns, props } = this.table;
    // The range moves in whole steps, so that the set of columns does not change with every pixel.
    const from = (Math.floor(viewport.x.position / SPARE_WIDTH) - 1) * SPARE_WIDTH;
    const to = from + (viewport.isAssumed ? ASSUMED_REACH : viewport.width + 3 * SPARE_WIDTH);
    const wanted = columns.visible.filter((column, index) => {
      const isInRange = column.offset + column.computedWidth > from && column.offset < to;
      // Wrapped text decides the height of its row, wherever it is.
      const isAlwaysRendered = column.pinClass || column.wrapText || props.virtualizeColumns === false;
      return isInRange || isAlwaysRendered || kept.some(({ columnIndex }) => columnIndex === index);
    });
    if (!isShallowEqual(wanted, this.columnsInView)) this.columnsInView = wanted;
    return this.columnsInView;
  }
}
