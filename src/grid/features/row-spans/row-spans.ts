import type { Row } from '../../../engine/index.ts';
import type { GridColumn } from '../../core/columns/types.ts';
import { clamp } from '../../core/columns/widths.ts';
import { Watch } from '../../core/props/same.ts';
import type { GridFeature, RowLook } from '../../table/feature.ts';
import type { Grid } from '../../table/grid.ts';
import type { PlacedRow } from '../../core/viewport/frame.ts';

const MAX_SPAN = 200;

interface Span {
  columnKey: string;
  first: number;
  count: number;
  height: number;
}

/** Cells that cover several rows. */
export class RowSpans<T> implements GridFeature<T> {
  private readonly grid: Grid<T>;
  private readonly changes = new Watch<Span[]>();
  private spans: Span[] = [];

  constructor(grid: Grid<T>) {
    this.grid = grid;
  }

  prepare(): void {
    this.spans = [];
  }

  /** A cell that begins above the viewport may reach into it, so its row stays in the page. */
  arrangeRows(rows: PlacedRow<T>[], place: (index: number) => PlacedRow<T>): void {
    const [start, end] = [rows[0].index, rows.at(-1)!.index + 1];
    for (const column of this.grid.columns.visible.filter(({ rowspan }) => rowspan)) {
      // Starting at a fixed step keeps overlapping spans from shifting with each row that scrolls by.
      for (
        let first = Math.max(0, Math.floor(start / MAX_SPAN) - 1) * MAX_SPAN, count = 1;
        first < end;
        first += count
      ) {
        count = this.spanOf(column, first);
        if (count === 1 || first + count <= start) continue;
        const [owner, last] = [place(first), place(first + count - 1)];
        this.spans.push({
          columnKey: column.key,
          first,
          count,
          height: last.top + last.height - owner.top - 1,
        });
        if (!rows.some(({ index }) => index === first)) rows.push(owner);
      }
    }
    if (this.changes.changed(this.spans)) this.grid.repaint();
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
