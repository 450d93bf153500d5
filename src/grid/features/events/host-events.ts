import type { KeyboardEvent, MouseEvent } from 'react';
import { columnApiOf } from '../../table/api.ts';
import type { CellHit, GridFeature } from '../../table/feature.ts';
import type { Grid } from '../../table/grid.ts';
import type { InfiniteTableCellEventContext, KeyVetoes } from './types.ts';

/** Gives the host the first look at keys and clicks. */
export class HostEvents<T> implements GridFeature<T> {
  private readonly grid: Grid<T>;

  constructor(grid: Grid<T>) {
    this.grid = grid;
  }

  onKeyDown(event: KeyboardEvent, vetoes: KeyVetoes): boolean {
    Object.assign(vetoes, this.grid.props.onKeyDown?.(this.grid.apis, event));
    return false;
  }

  onCellClick(hit: CellHit<T>, event: MouseEvent): void {
    this.grid.props.onCellClick?.(this.contextOf(hit), event);
  }

  onCellDoubleClick(hit: CellHit<T>, event: MouseEvent): boolean {
    const answer = this.grid.props.onCellDoubleClick?.(this.contextOf(hit), event);
    return !!answer && !!answer.preventEdit;
  }

  private contextOf({ row, column }: CellHit<T>): InfiniteTableCellEventContext<T> {
    const columnApi = columnApiOf(this.grid, column.id);
    return {
      ...this.grid.apis,
      rowIndex: row.indexInAll,
      colIndex: column.computedVisibleIndex,
      rowInfo: row,
      column,
      columnApi,
    };
  }
}
