import type { Row } from '../../../engine/index.ts';
import { findCellAt, isSameProp, type RowSizing, type TablePart } from '../../core/index.ts';
import type { RowHeightsCore } from './types.ts';

/** What a row's measured height is stored under. A group's data may be made anew on each read, so it cannot serve. */
function getContentKey<T>(row: Row<T>): object {
  return row.isGroupRow ? row : (row.data as object);
}

/** Rows whose height the host gives one by one, and rows that fit their wrapped text. */
export class RowHeights<T> implements TablePart<T> {
  private readonly grid: RowHeightsCore<T>;
  /** By a row's data, so that a changed row is measured again. */
  private measured = new WeakMap<object, number>();
  /** The widths of the wrapping columns for which the heights hold. */
  private measuredWidths?: number[];

  constructor(grid: RowHeightsCore<T>) {
    this.grid = grid;
  }

  private get wrappingWidths(): number[] {
    const { columns, viewport } = this.grid;
    return viewport.isPaged
      ? []
      : columns.visible.filter((column) => column.wrapText).map((column) => column.computedWidth);
  }

  getRowSizing(): RowSizing<T> | undefined {
    const { props, viewport } = this.grid;
    const { rowHeight } = props;
    const widths = this.wrappingWidths;
    if (!isSameProp(widths, this.measuredWidths)) this.measured = new WeakMap();
    this.measuredWidths = widths;
    if (typeof rowHeight !== 'function' && !widths.length) return undefined;
    return {
      size: (row, size) => {
        const given =
          typeof rowHeight === 'function' ? viewport.toPixels(rowHeight(row), size.cells) : size.cells;
        size.cells = Math.max(given, this.measured.get(getContentKey(row)) ?? 0);
      },
    };
  }

  commit(): void {
    if (!this.measuredWidths?.length) return;
    const heights = new Map<object, number>();
    for (const text of this.grid.viewport.element.querySelectorAll<HTMLElement>('.gs-wrap > .gs-cell-text')) {
      const hit = findCellAt(this.grid, text);
      if (!hit) continue;
      const content = getContentKey(hit.row);
      // One more pixel is for the line under the row.
      const height = text.offsetHeight + 1;
      heights.set(content, Math.max(heights.get(content) ?? 0, height));
    }
    const changed = [...heights].filter(([content, height]) => this.measured.get(content) !== height);
    for (const [content, height] of changed) this.measured.set(content, height);
    if (!changed.length) return;
    const { viewport, rows } = this.grid;
    // Rows that turn out taller must not push the last one out of view again.
    if (viewport.y.max > 0 && viewport.y.position >= viewport.y.max) viewport.reveal(rows.count - 1);
    this.grid.view.invalidate();
  }
}
