import type { Row } from '../../../engine/index.ts';
import { getAncestors, type PlacedRow, type RowLayout, type TablePart } from '../../core/index.ts';
import type { GroupingCore } from './types.ts';

/** Adds a row to a list, in place of the one with the same position if there is one. */
function putRow<T>(rows: PlacedRow<T>[], row: PlacedRow<T>): void {
  const existing = rows.findIndex(({ index }) => index === row.index);
  if (existing < 0) rows.push(row);
  else rows[existing] = row;
}

/** Keeps the groups or tree nodes above the top row in view. */
export class StickyGroups<T> implements TablePart<T> {
  private readonly grid: GroupingCore<T>;

  constructor(grid: GroupingCore<T>) {
    this.grid = grid;
  }

  /** How much of the viewport's top the row's own ancestors would cover. */
  getCoveredHeight(rowIndex: number): number {
    return this.getStickyAncestors(this.grid.rows.peek(rowIndex)).length * this.grid.viewport.rowHeight;
  }

  arrangeRows(rows: PlacedRow<T>[], { inView, place }: RowLayout<T>): void {
    if (!this.grid.props.stickyGroupRows) return;

    // For each row in view, the positions of its ancestors, outermost first.
    const chains = inView.map(({ row }) => this.getStickyAncestors(row).map(({ indexInAll }) => indexInAll));
    let top = this.grid.viewport.y.position;
    let parentIndex: number | undefined;
    for (let depth = 0; ; depth++) {
      const covered = inView.findIndex((placed) => placed.top + placed.height + placed.below > top);
      if (covered < 0) return;
      // The row at this height may be the group itself, about to leave. The next row then has it as an ancestor.
      const candidates = chains.slice(covered, covered + 2);
      const chain = candidates.find((indexes) => indexes[depth] <= inView[covered].index);
      if (!chain || chain[depth - 1] !== parentIndex) return;

      const index = chain[depth];
      const group = place(index);
      // The row after the group's last pushes it out.
      const after = inView.find(
        (placed, i) => placed.index > index && placed.row?.selfLoaded && chains[i][depth] !== index,
      );
      top = Math.min(top, (after?.top ?? Infinity) - group.height);
      if (top > group.top) putRow(rows, { ...group, top, below: 0, floating: true });
      top = Math.max(top, group.top) + group.height;
      parentIndex = index;
    }
  }

  /** They may cover half the viewport at most. */
  private getStickyAncestors(row: Row<T> | undefined): Row<T>[] {
    const { props, rows, viewport } = this.grid;
    return props.stickyGroupRows && row
      ? getAncestors(rows, row).slice(0, Math.floor(viewport.pageSize / 2))
      : [];
  }
}
