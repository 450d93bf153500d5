import { Exceptions } from '../../core/props/exceptions.ts';
import type { RowDetailStateObject } from './types.ts';

/** Which details are open. Its methods change it in place; pass a new instance to a grid to show the change. */
export class RowDetailState<Key = any> {
  private readonly open: Exceptions;

  constructor(state: RowDetailStateObject<Key> | RowDetailState<Key>) {
    const { expandedRows, collapsedRows } = state instanceof RowDetailState ? state.getState() : state;
    this.open = Exceptions.of(expandedRows, collapsedRows, (key) => [key]);
  }

  getState(): RowDetailStateObject<Key> {
    const [expandedRows, collapsedRows] = this.open.toPair(([key]): Key => key);
    return { expandedRows, collapsedRows };
  }

  areAllExpanded(): boolean {
    return this.open.areAll(true);
  }

  areAllCollapsed(): boolean {
    return this.open.areAll(false);
  }

  isRowDetailsExpanded(primaryKey: Key): boolean {
    return this.open.get([primaryKey]);
  }

  expandRowDetails(primaryKey: Key): void {
    this.open.set([primaryKey], true);
  }

  collapseRowDetails(primaryKey: Key): void {
    this.open.set([primaryKey], false);
  }
}
