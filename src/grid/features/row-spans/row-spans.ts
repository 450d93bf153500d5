import { clamp } from '../../../base/index.ts';
import type { Row } from '../../../engine/index.ts';
import {
  ChangeDetector,
  type GridColumn,
  type PlacedRow,
  type RowLayout,
  type RowLook,
  type TablePart,
} from '../../core/index.ts';
import type { RowSpansCore } from './types.ts';

const MAX_SPAN = 200;

interface Span {
  columnKey: string;
  first: number;
  count: number;
  height: number;
}

/** Cells that cover several rows. */
export class RowSpans<T> implements TablePart<T> {
  private readonly grid: RowSpansCore<T>;
  private readonly changes = new ChangeDetector<Span[]>();
  private spans: Span[] = [];

  constructor(grid: RowSpansCore<T>) {
    this.grid = grid;
  }

  prepare(): void {
    this.spans = [];
  }

  /** A cell that begins above the viewport may reach into it, so its row stays in the page. */
  arrangeRows(rows: PlacedRow<T>[], { inView, place }: RowLayout<T>): void {
    const start = inView[0].index;
    const end = start + inView.length;
    const spanningColumns = this.grid.columns.visible.filter(({ rowspan }) => rowspan);
    for (const column of spanningColumns) {
      for (const { first, count } of this.findSpans(column, start, end)) {
        const owner = place(first);
        const last = place(first + count - 1);
        // The last pixel is left to the line under the row.
        const height = last.top + last.height - owner.top - 1;
        this.spans.push({ columnKey: column.key, first, count, height });
        if (!rows.some(({ index }) => index === first)) rows.push(owner);
      }
    }
    if (this.changes.hasChanged(this.spans)) this.grid.view.invalidate();
  }

  decorateRow({ indexInAll: index }: Row<T>, look: RowLook<T>): void {
    for (const { columnKey, first, count, height } of this.spans) {
      if (index < first || index >= first + count) continue;
      if (index === first) look.style = { ...look.style, zIndex: 1 };
      look.cells.push((column, cell) => {
        if (column.key !== columnKey) return;
        cell.hidden = index > first && !cell.inEdit;
        if (index > first) return;
        cell.className += ' gs-spanning';
        cell.style = { ...cell.style, height };
        cell.attributes = { ...cell.attributes, 'aria-rowspan': count };
      });
    }
  }

  /** The spans of several rows that reach into a range of rows, `end` excluded. */
  private findSpans(column: GridColumn<T>, start: number, end: number): Pick<Span, 'first' | 'count'>[] {
    const spans = [];
    // Starting at a fixed step keeps overlapping spans from shifting with each row that scrolls by.
    let first = Math.max(0, Math.floor(start / MAX_SPAN) - 1) * MAX_SPAN;
    while (first < end) {
      const count = this.countSpannedRows(column, first);
      if (count > 1 && first + count > start) spans.push({ first, count });
      first += count;
    }
    return spans;
  }

  private countSpannedRows(column: GridColumn<T>, rowIndex: number): number {
    const { rows } = this.grid;
    const rowInfo = rows.peek(rowIndex);
    if (!rowInfo?.selfLoaded || !column.rowspan) return 1;
    try {
      const count = column.rowspan({ rowInfo, data: rowInfo.data, rowIndex, column });
      return clamp(Math.floor(count) || 1, 1, Math.min(MAX_SPAN, rows.count - rowIndex));
    } catch {
      // A cell whose function throws still shows its value, in its own row.
      return 1;
    }
  }
}
