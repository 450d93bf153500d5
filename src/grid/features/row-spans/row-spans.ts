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
    for (const column of this.grid.columns.visible.filter(({ rowspan }) => rowspan)) {
      // Starting at a fixed step keeps overlapping spans from shifting with each row that scrolls by.
      for (
        let first = Math.max(0, Math.floor(start / MAX_SPAN) - 1) * MAX_SPAN, count = 1;
        first < end;
        first += count
      ) {
        count = this.spanOf(column, first);
        if (count === 1 || first + count <= start) continue;
        const owner = place(first);
        const last = place(first + count - 1);
        this.spans.push({
          columnKey: column.key,
          first,
          count,
          height: last.top + last.height - owner.top - 1,
        });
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

  private spanOf(column: GridColumn<T>, rowIndex: number): number {
    const { rows } = this.grid;
    const rowInfo = rows.peek(rowIndex);
    try {
      const count = rowInfo?.selfLoaded
        ? column.rowspan!({ rowInfo, data: rowInfo.data, rowIndex, column })
        : 1;
      return clamp(Math.floor(count) || 1, 1, Math.min(MAX_SPAN, rows.count - rowIndex));
    } catch {
      return 1;
    }
  }
}
