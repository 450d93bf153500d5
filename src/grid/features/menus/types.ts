import type { ComponentType, MouseEvent, ReactNode } from 'react';
import type { MaybePromise } from '../../../base/index.ts';
import type { Row } from '../../../engine/index.ts';
import type {
  GridApis,
  HeaderRenderer,
  HostValue,
  InfiniteTableColumnApi,
  InfiniteTableComputedColumn,
  TableCorePick,
} from '../../core/index.ts';
import type { MenusStrings } from './strings.ts';

/** An entry of a menu. Further properties fill the menu's further `columns`. */
export interface InfiniteTableMenuEntry {
  /** Unique within its menu. */
  key: string;
  /** What the entry shows. */
  label: ReactNode;
  /** Shown before the label. */
  icon?: ReactNode;
  /**
   * Shows the entry, but ignores it.
   * @default false
   */
  disabled?: boolean;
  /** Makes it a checkbox item. */
  checked?: boolean;
  /** Called when the entry is chosen. */
  onAction?: (params: { key: string; item: InfiniteTableMenuEntry; hideMenu: () => void }) => void;
  /** Called with the event, before `onAction`. */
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
  /** The entries, from the top. */
  items: InfiniteTableMenuItem[];
  /** The properties of the entries that are shown side by side. */
  columns?: { name: string }[];
}

/** What `components.Menu` gets. It is rendered for as long as the menu is open. */
export interface InfiniteTableMenuProps extends InfiniteTableMenuContent {
  /** The menu's accessible name. */
  label: string;
  /** The element that it opens from, or the point in the window. */
  anchor: Element | { x: number; y: number };
  /** Closes the menu, and gives the focus back. */
  onClose: () => void;
}

/** The cell that a context menu is opened on. */
export interface InfiniteTableMenuCell<T> {
  /** The row's data. */
  data: T | Partial<T> | null;
  /** The cell's value after `valueFormatter`. */
  value: HostValue;
  /** The column. */
  column: InfiniteTableComputedColumn<T>;
  /** The row. */
  rowInfo: Row<T>;
  /** The row's position among the displayed rows, from 0. */
  rowIndex: number;
}

/** Null shows the browser's menu, and no items shows none at all. */
type Answer = MaybePromise<InfiniteTableMenuItem[] | InfiniteTableMenuContent | null | undefined>;

export interface MenuProps<T> {
  /** Returns the items of a cell's context menu. */
  getCellContextMenuItems?: (cell: InfiniteTableMenuCell<T>, apis: GridApis<T>) => Answer;
  /** For the whole body, where there may be no cell. Over a cell, `getCellContextMenuItems` comes first. */
  getContextMenuItems?: (
    place: Partial<InfiniteTableMenuCell<T>> & { event: MouseEvent },
    apis: GridApis<T>,
  ) => Answer;
  /** Gives the items of a header's menu. */
  getColumnMenuItems?: (
    defaultItems: InfiniteTableMenuItem[],
    context: GridApis<T> & { column: InfiniteTableComputedColumn<T>; columnApi: InfiniteTableColumnApi },
  ) => InfiniteTableMenuItem[] | null | undefined;
}

/** Closes menus. */
export interface MenusApi {
  /** Closes the menu that is open, if any. */
  hideContextMenu(): void;
}

/** The menu of one column. */
export interface MenusColumnApi extends MenusApi {
  /** Returns the items of the header's menu, to show elsewhere. */
  getMenuItems(): InfiniteTableMenuItem[];
  /** Opens the header's menu beside an element. */
  showContextMenu(target: EventTarget): void;
  /** Opens the header's menu beside an element, or closes it if it is open there. */
  toggleContextMenu(target: EventTarget): void;
}

declare module '../../core/types/extensions.ts' {
  interface TablePropsExtension<T> extends MenuProps<T> {}
  interface TableApiExtension<T> extends MenusApi {}
  interface InfiniteTableColumnApi extends MenusColumnApi {}
  interface InfiniteTableComponents {
    /** Renders every menu. */
    Menu?: ComponentType<InfiniteTableMenuProps>;
    /** The icon that opens a header's menu. */
    MenuIcon?: ComponentType;
  }
  interface ColumnExtension<T> {
    /** False hides the icon of the header's menu. What a function returns opens the menu when it is clicked. */
    renderMenuIcon?: boolean | HeaderRenderer<T>;
  }
  interface ColumnComponentsExtension {
    /** The icon that opens this header's menu. */
    MenuIcon?: ComponentType;
  }
  interface HeaderPartsExtension {
    /** The button that opens the menu. */
    menuIcon?: ReactNode;
  }
  interface StringsExtension extends MenusStrings {}
}

/** What this feature uses of the table. */
export type MenusCore<T> = TableCorePick<
  T,
  'props' | 'strings' | 'apis' | 'rows' | 'columns' | 'viewport' | 'view' | 'notice'
>;
