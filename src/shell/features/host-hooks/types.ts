import type { ShellApi } from '../../../../state/index.ts';
import type { InfiniteTableMenuItem } from '../../../grid/index.ts';

/** What `getColumnMenuItems` is told. */
export interface ColumnMenuContext {
  /** The API of the shell that shows the menu. */
  api: ShellApi;
  /** The id of the column. */
  columnId: string;
}

/** What `getContextMenuItems` is told. */
export interface ContextMenuContext<T = any> extends ColumnMenuContext {
  /** The key of the cell's row. A group has none. */
  primaryKey: any;
  /** The cell's row. A group has none. */
  data: T | undefined;
  /** The selected rows, which need not include the cell's own. */
  readonly selectedRows: T[];
}

/** A cell that was clicked. */
export interface AdaptableCellEvent<T = any> {
  /** The key of the cell's row. */
  primaryKey: any;
  /** The id of the cell's column. */
  columnId: string;
  /** The cell's row. */
  data: T;
  /** The cell's value, before any format. */
  value: any;
}

export interface HostHooksProps<T> {
  /** Gets the shell's items for a cell's menu, and returns the final list. With an empty list, the browser's menu shows. */
  getContextMenuItems?: (
    items: InfiniteTableMenuItem[],
    context: ContextMenuContext<T>,
  ) => InfiniteTableMenuItem[];
  /** Gets the shell's items for a header's menu, and returns the final list. */
  getColumnMenuItems?: (
    items: InfiniteTableMenuItem[],
    context: ColumnMenuContext,
  ) => InfiniteTableMenuItem[];
  /** Called for a click on a cell of a row of data, unless it is on a control in that cell. */
  onCellClick?: (event: AdaptableCellEvent<T>) => void;
  /** As `onCellClick`. An editable cell starts its edit too. */
  onCellDoubleClick?: (event: AdaptableCellEvent<T>) => void;
}
