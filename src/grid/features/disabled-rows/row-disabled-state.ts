import { Exceptions } from '../../core/props/exceptions.ts';
import type { RowDisabledStateObject } from './types.ts';

/** Which rows are disabled. Its methods change it in place; pass a new instance to a grid to show the change. */
export class RowDisabledState<Key = any> {
  private readonly enabled: Exceptions;

  constructor(state: RowDisabledStateObject<Key> | RowDisabledState<Key>) {
    const { enabledRows, disabledRows } = state instanceof RowDisabledState ? state.getState() : state;
    this.enabled = Exceptions.of(enabledRows, disabledRows, (key) => [key]);
  }

  getState(): RowDisabledStateObject<Key> {
    const [enabledRows, disabledRows] = this.enabled.toPair(([key]): Key => key);
    return { enabledRows, disabledRows };
  }

  isRowDisabled(primaryKey: Key): boolean {
    return !this.enabled.get([primaryKey]);
  }

  setRowEnabled(primaryKey: Key, enabled: boolean): void {
    this.enabled.set([primaryKey], enabled);
  }
}
