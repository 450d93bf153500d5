import type { Row } from '../../../engine/index.ts';
import { getAncestors, type PlacedRow, type RowLayout, type TablePart } from '../../core/index.ts';
import type { GroupingCore } from './types.ts';

/** Keeps the groups or tree nodes above the top row in view. */
export class StickyGroups<T> implements TablePart<T> {
  private readonly grid: GroupingCore<T>;

  constructor(grid: GroupingCore<T>) {
    this.grid = grid;
  }

  /** How much of the viewport's top the row's own ancestors would cover. */
  getCoveredHeight(rowIndex: number): number {
    return this.ancestors(this.grid.rows.peek(rowIndex)).length * this.grid.viewport.rowHeight;
  }

  arrangeRows(rows: PlacedRow<T>[], { inView, place }: RowLayout<T>): void {
    if (!this.grid.props.stickyGroupRows) return;

    const chains = inView.map(({ row }) => this.ancestors(row).map(({ indexInAll }) => indexInAll));
    let top = this.grid.viewport.y.position;
    for (let depth = 0, parent: number | undefined; ; depth++) {
      const under = inView.findIndex((placed) => placed.top + placed.height + placed.below > top);
      // The row at this height may be the group itself, about to leave.
      const chain =
        under < 0
          ? undefined
          : [chains[under], chains[under + 1]].find((indexes) => indexes?.[depth] <= inView[under].index);
      if (!chain || chain[depth - 1] !== parent) return;
      const index = (parent = chain[depth]);
      const own = place(index);
      // The row after the group's last pushes it out.
      const after = inView.find(
        (placed, i) => placed.index > index && placed.row?.selfLoaded && chains[i][depth] !== index,
      );
      top = Math.min(top, (after?.top ?? Infinity) - own.height);
      if (top > own.top) {
        const shown = rows.findIndex((placed) => placed.index === index);
        rows[shown < 0 ? rows.length : shown] = { ...own, top, below: 0, floating: true };
      }
      top = Math.max(top, own.top) + own.height;
    }
  }

  /** They may cover half the viewport at most. */
  private ancestors(row: Row<T> | undefined): Row<T>[] {
    const { props, rows, viewport } = this.grid;
    return props.stickyGroupRows && row ? getAncestors(rows, row).slice(0, viewport.pageSize >> 1) : [];
  }
}
