import type { Row } from '../../../engine/index.ts';
import type { RowDisabledState } from './row-disabled-state.ts';

/** One side is `true`, the norm, and the other lists the exceptions by primary key. */
export interface RowDisabledStateObject<Key = any> {
  enabledRows: true | Key[];
  disabledRows: true | Key[];
}

export interface DisabledRowsProps<T> {
  /** Disabled rows ignore clicks, selection, editing and the keyboard. */
  rowDisabledState?: RowDisabledState | RowDisabledStateObject;
  defaultRowDisabledState?: RowDisabledState | RowDisabledStateObject;
  onRowDisabledStateChange?: (rowDisabledState: RowDisabledState) => void;
  /** Decides in place of the state, whose callback is then never called. */
  isRowDisabled?: (rowInfo: Row<T>) => boolean;
}

export interface DisabledRowsApi {
  enableAllRows(): void;
  disableAllRows(): void;
  setRowEnabled(primaryKey: unknown, enabled: boolean): void;
  setRowEnabledAt(rowIndex: number, enabled: boolean): void;
  isRowDisabled(primaryKey: unknown): boolean;
  isRowDisabledAt(rowIndex: number): boolean;
}
