import { PathFlags, type HostValue } from '../../core/index.ts';
import type { GroupRowsStateObject } from './types.ts';

/** Which groups are open. Its methods change it in place; pass a new instance to a grid to show the change. */
export class GroupRowsState<Key = HostValue> {
  private readonly open: PathFlags;

  constructor(state: GroupRowsStateObject<Key> | GroupRowsState<Key>) {
    const { expandedRows, collapsedRows } = state instanceof GroupRowsState ? state.getState() : state;
    this.open = PathFlags.fromPair(expandedRows, collapsedRows, (keys) => keys);
  }

  /** Returns the state as a plain object. */
  getState(): GroupRowsStateObject<Key> {
    const [expandedRows, collapsedRows] = this.open.toPair((keys): Key[] => keys);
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

  /** Opens every group. */
  expandAll(): void {
    this.open.setAll(true);
  }

  /** Closes every group. */
  collapseAll(): void {
    this.open.setAll(false);
  }

  /** Whether a group is open. */
  isGroupRowExpanded(keys: Key[]): boolean {
    return this.open.get(keys);
  }

  /** Whether a group is closed. */
  isGroupRowCollapsed(keys: Key[]): boolean {
    return !this.open.get(keys);
  }

  /** Opens a group. */
  expandGroupRow(keys: Key[]): void {
    this.open.set(keys, true);
  }

  /** Closes a group. */
  collapseGroupRow(keys: Key[]): void {
    this.open.set(keys, false);
  }

  /** Opens a group that is closed, and closes one that is open. */
  toggleGroupRow(keys: Key[]): void {
    this.open.set(keys, !this.open.get(keys));
  }
}
