import type { MouseEvent, ReactNode } from 'react';
import type { Row } from '../../../engine/index.ts';
import type { InfiniteTableComputedColumn } from '../../core/columns/types.ts';
import type { DataSourceApi } from '../../core/data/types.ts';
import type { MaybePromise } from '../../core/props/maybe-async.ts';
import type { InfiniteTableApi, InfiniteTableColumnApi } from '../../table/types.ts';

/** An entry of a menu. Further properties fill the menu's further `columns`. */
export interface InfiniteTableMenuEntry {
  key: string;
  label: ReactNode;
  icon?: ReactNode;
  disabled?: boolean;
  /** Makes it a checkbox item. */
  checked?: boolean;
  onAction?: (params: { key: string; item: InfiniteTableMenuEntry; hideMenu: () => void }) => void;
  onClick?: (event: MouseEvent) => void;
  /** By default a checkbox item leaves the menu open, and any other closes it. */
  hideMenuOnAction?: boolean;
  /** A submenu. */
  menu?: InfiniteTableMenuContent | (() => InfiniteTableMenuContent);
  [column: string]: unknown;
}

/** An entry, `'-'` for a separator, or null for nothing. */
export type InfiniteTableMenuItem = InfiniteTableMenuEntry | '-' | null;

/** Items, and which of their properties show as columns. By default only `label` does. */
export interface InfiniteTableMenuContent {
  items: InfiniteTableMenuItem[];
  columns?: { name: string }[];
}

/** What `components.Menu` gets. It is rendered for as long as the menu is open. */
export interface InfiniteTableMenuProps extends InfiniteTableMenuContent {
  label: string;
  /** The element that it opens from, or the point in the window. */
  anchor: Element | { x: number; y: number };
  onClose: () => void;
}

/** The cell that a context menu is opened on. */
export interface InfiniteTableMenuCell<T> {
  data: T | Partial<T> | null;
  value: any;
  column: InfiniteTableComputedColumn<T>;
  rowInfo: Row<T>;
  rowIndex: number;
}

type Apis<T> = { api: InfiniteTableApi<T>; dataSourceApi: DataSourceApi<T> };

/** Null shows the browser's menu, and no items shows none at all. */
type Answer = MaybePromise<InfiniteTableMenuItem[] | InfiniteTableMenuContent | null | undefined>;

export interface MenuProps<T> {
  getCellContextMenuItems?: (cell: InfiniteTableMenuCell<T>, apis: Apis<T>) => Answer;
  /** For the whole body, where there may be no cell. Over a cell, `getCellContextMenuItems` comes first. */
  getContextMenuItems?: (
    place: Partial<InfiniteTableMenuCell<T>> & { event: MouseEvent },
    apis: Apis<T>,
  ) => Answer;
  /** Gives the items of a header's menu. */
  getColumnMenuItems?: (
    defaultItems: InfiniteTableMenuItem[],
    context: Apis<T> & { column: InfiniteTableComputedColumn<T>; columnApi: InfiniteTableColumnApi },
  ) => InfiniteTableMenuItem[] | null | undefined;
}
