import { PathFlags, type HostValue } from '../../core/index.ts';
import type { RowDisabledStateObject } from './types.ts';

/** Which rows are disabled. Its methods change it in place; pass a new instance to a grid to show the change. */
export class RowDisabledState<Key = HostValue> {
  private readonly enabled: PathFlags;

  constructor(state: RowDisabledStateObject<Key> | RowDisabledState<Key>) {
    const { enabledRows, disabledRows } = state instanceof RowDisabledState ? state.getState() : state;
    this.enabled = PathFlags.fromPair(enabledRows, disabledRows, (key) => [key]);
  }

  /** Returns the state as a plain object. */
  getState(): RowDisabledStateObject<Key> {
    const [enabledRows, disabledRows] = this.enabled.toPair(([key]): Key => key);
    return { enabledRows, disabledRows };
  }

  /** Whether a row is disabled. */
  isRowDisabled(primaryKey: Key): boolean {
    return !this.enabled.get([primaryKey]);
  }

  /** Enables or disables a row. */
  setRowEnabled(primaryKey: Key, enabled: boolean): void {
    this.enabled.set([primaryKey], enabled);
  }
}
