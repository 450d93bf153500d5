import type { KeyboardEvent, MouseEvent } from 'react';
import type { CellHit, KeyVetoes, TablePart } from '../../core/index.ts';
import type { EventsCore, InfiniteTableCellEventContext } from './types.ts';

/** Gives the host the first look at keys and clicks. */
export class HostEvents<T> implements TablePart<T> {
  readonly inputStage = 'host';
  private readonly grid: EventsCore<T>;

  constructor(grid: EventsCore<T>) {
    this.grid = grid;
  }

  /** Shows a key to the host, and returns what it forbids. */
  getVetoes(event: KeyboardEvent): KeyVetoes {
    return this.grid.props.onKeyDown?.(this.grid.apis, event) || {};
  }

  onKeyDown(event: KeyboardEvent, vetoes: KeyVetoes): boolean {
    Object.assign(vetoes, this.getVetoes(event));
    return false;
  }

  onCellClick(hit: CellHit<T>, event: MouseEvent): void {
    this.grid.props.onCellClick?.(this.createContext(hit), event);
  }

  onCellDoubleClick(hit: CellHit<T>, event: MouseEvent): boolean {
    const answer = this.grid.props.onCellDoubleClick?.(this.createContext(hit), event);
    return Boolean(answer && answer.preventEdit);
  }

  private createContext({ row, column }: CellHit<T>): InfiniteTableCellEventContext<T> {
    const columnApi = this.grid.columns.getColumnApi(column.id);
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
