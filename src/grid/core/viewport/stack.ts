import type { GridColumn } from '../columns/types.ts';
import { locate, rowKey } from '../data/row-identity.ts';
import { Memo, same } from '../props/same.ts';
import type { RowSize, RowSizing } from '../../table/feature.ts';
import type { Grid } from '../../table/grid.ts';
import type { Arrangement, Frame, PlacedRow } from './frame.ts';
import { RowOffsets } from './row-offsets.ts';

/** The browser scrolls sideways before the grid hears of it, so some columns wait on either side. */
const SPARE_WIDTH = 200;
/** How far columns are rendered where there is no layout to say which are in view. */
const ASSUMED_REACH = 20_000;
/** Up to this many rows of differing heights are all sized at once, which makes the scrollbar exact. */
const SIZE_ALL = 1000;

/** The usual arrangement: rows below each other. */
export class Stack<T> implements Arrangement<T> {
  readonly offsets = new RowOffsets();
  private readonly grid: Grid<T>;
  private readonly allSized = new Memo<void>();
  private sizings: RowSizing<T>[] = [];
  private columns: GridColumn<T>[] = [];
  private lastStart = 0;

  constructor(grid: Grid<T>) {
    this.grid = grid;
  }

  frame(): Frame<T> {
    const { viewport, featureList, features } = this.grid;
    const { y, bodyHeight } = viewport;
    this.measure();
    if (this.sizings.length) this.learnAroundTop();
    const start = this.offsets.indexAt(y.position);
    const end =
      bodyHeight > 0
        ? Math.min(this.offsets.count, this.offsets.indexAt(y.position + bodyHeight - 0.5) + 1)
        : start;
    features.scrolling.want(start, end);
    this.lastStart = start;

    const place = (index: number): PlacedRow<T> => {
      const { cells, below } = this.sizeOf(index);
      return { index, row: this.grid.rows.peek(index), top: this.offsets.topOf(index), height: cells, below };
    };
    const rows = Array.from({ length: end - start }, (_, i) => place(start + i));
    const kept = featureList.flatMap((feature) => feature.keepMounted?.() ?? []);
    if (rows.length) for (const feature of featureList) feature.arrangeRows?.(rows, place);
    for (const { row } of kept) {
      if (!row || rows.some((placed) => placed.row && rowKey(placed.row) === rowKey(row))) continue;
      const index = locate(this.grid.rows, row);
      // While its place is being worked out, it waits just above the viewport.
      if (index === undefined)
        rows.push({
          index: start - 1,
          row,
          top: y.position - 2 * viewport.rowHeight,
          height: viewport.rowHeight,
          below: 0,
        });
      else if (index >= 0) rows.push({ ...place(index), row: this.grid.rows.peek(index) ?? row });
    }
    rows.sort((a, b) => a.index - b.index);
    const columns = this.columnsInView(kept.map(({ columnIndex }) => columnIndex));
    return { start, end, panes: [{ pageIndex: null, offset: 0, columns, rows }] };
  }

  reveal(rowIndex?: number, columnIndex?: number): void {
    const { viewport, columns, features } = this.grid;
    this.measure();
    const column = columns.visible[columnIndex ?? -1];
    if (column && !column.pinClass)
      viewport.x.reveal(
        column.offset,
        column.offset + column.computedWidth,
        columns.pinned.start,
        columns.pinned.end,
      );
    if (rowIndex === undefined) return;
    if (this.sizings.length) {
      for (let index = rowIndex, room = viewport.bodyHeight; index >= 0 && room > 0; index--)
        room -= this.learn(index);
      viewport.y.resize(this.offsets.total, viewport.bodyHeight);
    }
    const top = this.offsets.topOf(rowIndex);
    viewport.y.reveal(top, top + this.sizeOf(rowIndex).cells, features.stickyGroups.heightAbove(rowIndex));
    this.lastStart = this.offsets.indexAt(viewport.y.position);
  }

  private measure(): void {
    const { viewport, rows, featureList, columns, epoch } = this.grid;
    this.sizings = featureList.flatMap((feature) => feature.rowSizing?.() ?? []);
    const usual = this.sizings.reduce((sum, { usualBelow = 0 }) => sum + usualBelow, viewport.rowHeight);
    this.offsets.reset(rows.count, usual, this.sizings.length > 0);
    if (this.sizings.length && rows.count <= SIZE_ALL) {
      this.allSized.get([epoch, rows.version, usual], () => {
        for (let index = 0; index < rows.count; index++) this.learn(index);
      });
    }
    viewport.x.resize(columns.totalWidth, viewport.width);
    viewport.y.resize(this.offsets.total, viewport.bodyHeight);
  }

  /** Learns the heights in view, moving the position so that a row which was there before does not jump. */
  private learnAroundTop(): void {
    const { offsets } = this;
    const { y, bodyHeight } = this.grid.viewport;
    const first = offsets.indexAt(y.position);
    const hasJumpedToEnd = y.max > 0 && y.position >= y.max && first !== this.lastStart;
    const isNear = this.lastStart > first && offsets.topOf(this.lastStart) - y.position < bodyHeight;
    const anchor = hasJumpedToEnd ? offsets.count : isNear ? this.lastStart : first;
    const distance = hasJumpedToEnd ? bodyHeight : offsets.topOf(anchor) - y.position;
    for (let index = anchor - 1, room = distance; index >= 0 && room > 0; index--) room -= this.learn(index);
    for (let index = anchor, room = bodyHeight - distance; index < offsets.count && room > 0; index++)
      room -= this.learn(index);
    y.resize(offsets.total, bodyHeight);
    const position = offsets.topOf(anchor) - distance;
    if (Math.abs(position - y.position) > 0.5 && y.position > 0) y.moveTo(position);
  }

  private learn(index: number): number {
    const { cells, below } = this.sizeOf(index);
    this.offsets.learn(index, cells + below);
    return cells + below;
  }

  private sizeOf(index: number): RowSize {
    const size = { cells: this.grid.viewport.rowHeight, below: 0 };
    const row = this.sizings.length ? this.grid.rows.peek(index) : undefined;
    if (row?.selfLoaded) for (const sizing of this.sizings) sizing.size(row, size);
    return size;
  }

  private columnsInView(kept: (number | undefined)[]): GridColumn<T>[] {
    const { viewport, columns, props } = this.grid;
    // Whole steps, so that the set of columns does not change with every pixel.
    const from = (Math.floor(viewport.x.position / SPARE_WIDTH) - 1) * SPARE_WIDTH;
    const to = from + (viewport.isAssumed ? ASSUMED_REACH : viewport.width + 3 * SPARE_WIDTH);
    const wanted = columns.visible.filter(
      ({ offset, computedWidth, pinClass, wrapText }, index) =>
        (offset + computedWidth > from && offset < to) ||
        pinClass ||
        wrapText ||
        props.virtualizeColumns === false ||
        kept.includes(index),
    );
    return same(wanted, this.columns, 1) ? this.columns : (this.columns = wanted);
  }
}
