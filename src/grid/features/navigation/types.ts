import type { KeyboardEvent } from 'react';
import type {
  AnyRow,
  DataSourceApi,
  DataSourceState,
  InfiniteTableApi,
  InfiniteTableProps,
  TableCorePick,
} from '../../core/index.ts';

/** What the arrow keys move over. */
export type InfiniteTablePropKeyboardNavigation = 'cell' | 'row' | false;

/** What a shortcut's functions get. */
export interface InfiniteTableShortcutContext<T> {
  /** The API of the grid. */
  api: InfiniteTableApi<T>;
  /** The API of the data source. */
  dataSourceApi: DataSourceApi<T>;
  /** The grid's props, with the active cell and row as they are now. */
  getState(): InfiniteTableProps<T>;
  /** Returns the state of the data source. */
  getDataSourceState(): DataSourceState<T>;
}

/** A key of the host's own. Its functions may be async. */
export interface InfiniteTableKeyboardShortcut<T = AnyRow> {
  /** Such as `Shift+Enter` or `Cmd|Ctrl+e`. The modifiers are Ctrl, Cmd, Alt and Shift, and `*` is any key. */
  key: string | string[];
  /** Decides whether the shortcut applies now. */
  when?: (context: InfiniteTableShortcutContext<T>) => boolean | PromiseLike<boolean>;
  /** Acts on the key. Calling `preventDefault` keeps the key from the grid. */
  handler: (context: InfiniteTableShortcutContext<T>, event: KeyboardEvent) => unknown;
}

/** The props of the active cell and of the keys. */
export interface NavigationProps<T> {
  /**
   * What the arrow keys move over. With `row`, Left and Right close and open the active row.
   * @default 'row' if an active row is given and no active cell, and otherwise 'cell'
   */
  keyboardNavigation?: InfiniteTablePropKeyboardNavigation;
  /** The row and the column, from 0. The active cell follows its row and column when they move, and reports where to. */
  activeCellIndex?: [number, number] | null;
  /** The initially active cell, when `activeCellIndex` is not given. */
  defaultActiveCellIndex?: [number, number] | null;
  /** Called when the active cell moves. */
  onActiveCellIndexChange?: (index: [number, number]) => void;
  /** The active row when `keyboardNavigation` is `row`, controlled. */
  activeRowIndex?: number | null;
  /** The initially active row, when `activeRowIndex` is not given. */
  defaultActiveRowIndex?: number | null;
  /** Called when the active row moves. */
  onActiveRowIndexChange?: (index: number) => void;
  /** The host's own keys, which come before the grid's. */
  keyboardShortcuts?: InfiniteTableKeyboardShortcut<T>[];
  /**
   * A spreadsheet's keys: the selection follows the active cell, Ctrl+Space and Shift+Space select its column and row,
   * Home and End stay in the row, and Enter moves down after an edit. Shift then stretches a range with Home, End and
   * the page keys too. Without it, Home and End go to the first and last row, and with Shift to the first and last
   * column.
   * @default false
   */
  spreadsheetKeys?: boolean;
}

/** Moves the active cell or row. The `goto` methods give the new index, or false where there is nowhere to go. */
export interface InfiniteTableKeyboardNavigationApi<_Row = unknown> {
  /** Changes what the keys move over, until the prop of that name changes. */
  setKeyboardNavigation(mode: InfiniteTablePropKeyboardNavigation): void;
  /** Returns the row and the column of the active cell, or null. */
  getActiveCellIndex(): [number, number] | null;
  /** Makes a cell the active one. */
  setActiveCellIndex(index: [number, number]): void;
  /** Makes a row the active one. */
  setActiveRowIndex(index: number): void;
  /** Moves the active cell by one step. */
  gotoCell(options: { direction: 'top' | 'bottom' | 'left' | 'right' }): [number, number] | false;
  /** Moves down by one row. */
  gotoNextRow(): number | false;
  /** Moves up by one row. */
  gotoPreviousRow(): number | false;
}

declare module '../../core/types/extensions.ts' {
  interface TablePropsExtension<T> extends NavigationProps<T> {}
  interface TableApiExtension<T> {
    /** Moves the active cell or row. */
    readonly keyboardNavigationApi: InfiniteTableKeyboardNavigationApi<T>;
  }
}

/** What this feature uses of the table. */
export type NavigationCore<T> = TableCorePick<
  T,
  'id' | 'props' | 'control' | 'apis' | 'data' | 'rows' | 'columns' | 'viewport' | 'view' | 'notice'
>;
