import type { KeyboardEvent } from 'react';
import type { DataSourceApi, DataSourceState } from '../../core/data/types.ts';
import type { InfiniteTableApi, InfiniteTableProps } from '../../table/types.ts';

/** What the arrow keys move over. */
export type InfiniteTablePropKeyboardNavigation = 'cell' | 'row' | false;

/** What a shortcut's functions get. */
export interface InfiniteTableShortcutContext<T> {
  api: InfiniteTableApi<T>;
  dataSourceApi: DataSourceApi<T>;
  /** The grid's props, with the active cell and row as they are now. */
  getState(): InfiniteTableProps<T>;
  getDataSourceState(): DataSourceState<T>;
}

/** A key of the host's own. */
export interface InfiniteTableKeyboardShortcut<T = any> {
  /** Such as `Shift+Enter` or `Cmd|Ctrl+e`. The modifiers are Ctrl, Cmd, Alt and Shift, and `*` is any key. */
  key: string | string[];
  when?: (context: InfiniteTableShortcutContext<T>) => boolean | PromiseLike<boolean>;
  handler: (context: InfiniteTableShortcutContext<T>, event: KeyboardEvent) => unknown;
}

export interface NavigationProps<T> {
  /** `cell` by default. */
  keyboardNavigation?: InfiniteTablePropKeyboardNavigation;
  /** The row and the column, from 0. The active cell follows its row and column when they move, and reports where to. */
  activeCellIndex?: [number, number] | null;
  defaultActiveCellIndex?: [number, number] | null;
  onActiveCellIndexChange?: (index: [number, number]) => void;
  activeRowIndex?: number | null;
  defaultActiveRowIndex?: number | null;
  onActiveRowIndexChange?: (index: number) => void;
  keyboardShortcuts?: InfiniteTableKeyboardShortcut<T>[];
}

/** Moves the active cell or row. The `goto` methods give the new index, or false where there is nowhere to go. */
export interface InfiniteTableKeyboardNavigationApi {
  setKeyboardNavigation(mode: InfiniteTablePropKeyboardNavigation): void;
  getActiveCellIndex(): [number, number] | null;
  setActiveCellIndex(index: [number, number]): void;
  setActiveRowIndex(index: number): void;
  gotoCell(options: { direction: 'top' | 'bottom' | 'left' | 'right' }): [number, number] | false;
  gotoNextRow(): number | false;
  gotoPreviousRow(): number | false;
}
