import type { Row } from '../../../engine/index.ts';
import { findCellAt, isSameProp, type RowSizing, type TablePart } from '../../core/index.ts';
import type { RowHeightsCore } from './types.ts';

/** Rows whose height the host gives one by one, and rows that fit their wrapped text. */
export class RowHeights<T> implements TablePart<T> {
  private readonly grid: RowHeightsCore<T>;
  /** By a row's data, so that a changed row is measured again. */
  private measured = new WeakMap<object, number>();
  private measuredAt?: number[];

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
    if (!isSameProp(widths, this.measuredAt)) this.measured = new WeakMap();
    this.measuredAt = widths;
    if (typeof rowHeight !== 'function' && !widths.length) return undefined;
    return {
      size: (row, size) => {
        const given =
          typeof rowHeight === 'function' ? viewport.toPixels(rowHeight(row), size.cells) : size.cells;
        size.cells = Math.max(given, this.measured.get(contentOf(row)) ?? 0);
      },
    };
  }

  commit(): void {
    if (!this.measuredAt?.length) return;
    const heights = new Map<object, number>();
    for (const text of this.grid.viewport.element.querySelectorAll<HTMLElement>('.gs-wrap > .gs-cell-text')) {
      const hit = findCellAt(this.grid, text);
      // One more pixel for the line under the row.
      if (hit)
        heights.set(
          contentOf(hit.row),
          Math.max(heights.get(contentOf(hit.row)) ?? 0, text.offsetHeight + 1),
        );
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

/** A group's data may be made anew on each read. */
const contentOf = <T>(row: Row<T>): object => (row.isGroupRow ? row : (row.data as object));
