import { Exceptions } from '../../core/props/exceptions.ts';
import type { GroupRowsStateObject } from './types.ts';

/** Which groups are open. Its methods change it in place; pass a new instance to a grid to show the change. */
export class GroupRowsState<Key = any> {
  private readonly open: Exceptions;

  constructor(state: GroupRowsStateObject<Key> | GroupRowsState<Key>) {
    const { expandedRows, collapsedRows } = state instanceof GroupRowsState ? state.getState() : state;
    this.open = Exceptions.of(expandedRows, collapsedRows, (keys) => keys);
  }

  getState(): GroupRowsStateObject<Key> {
    const [expandedRows, collapsedRows] = this.open.toPair((keys): Key[] => keys);
    return { expandedRows, collapsedRows };
  }

  areAllExpanded(): boolean {
    return this.open.areAll(true);
  }

  areAllCollapsed(): boolean {
    return this.open.areAll(false);
  }

  expandAll(): void {
    this.open.setAll(true);
  }

  collapseAll(): void {
    this.open.setAll(false);
  }

  isGroupRowExpanded(keys: Key[]): boolean {
    return this.open.get(keys);
  }

  isGroupRowCollapsed(keys: Key[]): boolean {
    return !this.open.get(keys);
  }

  expandGroupRow(keys: Key[]): void {
    this.open.set(keys, true);
  }

  collapseGroupRow(keys: Key[]): void {
    this.open.set(keys, false);
  }

  toggleGroupRow(keys: Key[]): void {
    this.open.set(keys, !this.open.get(keys));
  }
}
