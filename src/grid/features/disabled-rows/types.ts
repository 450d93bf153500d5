import type { HostValue } from '../../core/index.ts';
import type { Row } from '../../../engine/index.ts';
import type { RowDisabledState } from './row-disabled-state.ts';

/** One side is `true`, the norm, and the other lists the exceptions by primary key. */
export interface RowDisabledStateObject<Key = HostValue> {
  /** True if rows are enabled by default, or else those that are enabled. */
  enabledRows: true | Key[];
  /** True if rows are disabled by default, or else those that are disabled. */
  disabledRows: true | Key[];
}

export interface DisabledRowsProps<T> {
  /** Disabled rows ignore clicks, selection, editing and the keyboard. */
  rowDisabledState?: RowDisabledState | RowDisabledStateObject;
  /** The initially disabled rows, when `rowDisabledState` is not given. */
  defaultRowDisabledState?: RowDisabledState | RowDisabledStateObject;
  /** Called when the API enables or disables rows. */
  onRowDisabledStateChange?: (rowDisabledState: RowDisabledState) => void;
  /** Decides in place of the state, whose callback is then never called. */
  isRowDisabled?: (rowInfo: Row<T>) => boolean;
}

export interface DisabledRowsApi {
  /** Enables every row. */
  enableAllRows(): void;
  /** Disables every row. */
  disableAllRows(): void;
  /** Enables or disables a row. */
  setRowEnabled(primaryKey: unknown, enabled: boolean): void;
  /** Enables or disables the row at a position. */
  setRowEnabledAt(rowIndex: number, enabled: boolean): void;
  /** Whether a row is disabled. */
  isRowDisabled(primaryKey: unknown): boolean;
  /** Whether the row at a position is disabled. */
  isRowDisabledAt(rowIndex: number): boolean;
}

declare module '../../core/types/extensions.ts' {
  interface SourcePropsExtension<T> extends DisabledRowsProps<T> {}
  interface SourceApiExtension<T> extends DisabledRowsApi {}
}
