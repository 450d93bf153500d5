import { PathFlags, type HostValue } from '../../core/index.ts';
import type { RowDetailStateObject } from './types.ts';

/** Which details are open. Its methods change it in place; pass a new instance to a grid to show the change. */
export class RowDetailState<Key = HostValue> {
  private readonly open: PathFlags;

  constructor(state: RowDetailStateObject<Key> | RowDetailState<Key>) {
    const { expandedRows, collapsedRows } = state instanceof RowDetailState ? state.getState() : state;
    this.open = PathFlags.fromPair(expandedRows, collapsedRows, (key) => [key]);
  }

  /** Returns the state as a plain object. */
  getState(): RowDetailStateObject<Key> {
    const [expandedRows, collapsedRows] = this.open.toPair(([key]): Key => key);
    return { expandedRows, collapsedRows };
  }

  /** Whether all are open. */
  areAllExpanded(): boolean {
    return this.open.areAll(true);
  }

  /** Whether all are closed. */
  areAllCollapsed(): boolean {
    return this.open.areAll(false);
  }

  /** Whether a row's detail is open. */
  isRowDetailsExpanded(primaryKey: Key): boolean {
    return this.open.get([primaryKey]);
  }

  /** Opens a row's detail. */
  expandRowDetails(primaryKey: Key): void {
    this.open.set([primaryKey], true);
  }

  /** Closes a row's detail. */
  collapseRowDetails(primaryKey: Key): void {
    this.open.set([primaryKey], false);
  }
}
