import type { ComponentType, CSSProperties, HTMLProps, ReactNode } from 'react';
import type { Row } from '../../engine/index.ts';
import type { InfiniteTableEditApi } from '../features/bulk-editing/types.ts';
import type { InfiniteTableCellSelectionApi, SelectionTableProps } from '../features/cell-selection/types.ts';
import type { CellRow } from '../core/cells/types.ts';
import type { InfiniteTableClipboardApi } from '../features/clipboard/clipboard.ts';
import type { ColumnsApi, ColumnsProps, Dynamic } from '../core/columns/types.ts';
import type { DataSourceApi } from '../core/data/types.ts';
import type { DetailProps, InfiniteTableRowDetailApi } from '../features/details/types.ts';
import type { EditingApi, EditingProps } from '../features/editing/types.ts';
import type { EventProps } from '../features/events/types.ts';
import type { FilteringApi, FilteringTableProps } from '../features/filtering/types.ts';
import type { GroupingApi, GroupingTableProps } from '../features/grouping/types.ts';
import type { InfiniteTableMenuItem, InfiniteTableMenuProps, MenuProps } from '../features/menus/types.ts';
import type { InfiniteTableKeyboardNavigationApi, NavigationProps } from '../features/navigation/types.ts';
import type { PivotingApi, PivotingTableProps } from '../features/pivoting/types.ts';
import type { CheckBoxProps } from '../features/row-selection/CheckBox.tsx';
import type { InfiniteTableRowSelectionApi } from '../features/row-selection/types.ts';
import type { SortingApi, SortingTableProps } from '../features/sorting/types.ts';
import type { InfiniteTableStrings } from './strings.ts';

/** What `rowStyle` and `rowClassName` get. */
export type InfiniteTableRowStyleParams<T> = CellRow<T> & { rowIndex: number; rowHasSelectedCells: boolean };

/** The style of every row, or a function that gives each row's. */
export type InfiniteTablePropRowStyle<T> = Dynamic<CSSProperties, InfiniteTableRowStyleParams<T>>;

/** Replacements for parts of the grid. */
export interface InfiniteTableComponents {
  /** Always rendered; `visible` says whether rows are loading. */
  LoadMask?: ComponentType<{ visible: boolean; children?: ReactNode }>;
  /** Reads `useMasterRowInfo`. */
  RowDetail?: ComponentType;
  CheckBox?: ComponentType<CheckBoxProps>;
  Menu?: ComponentType<InfiniteTableMenuProps>;
  MenuIcon?: ComponentType;
}

/** The props of `InfiniteTable` and `TreeGrid`. */
export interface InfiniteTableProps<T>
  extends
    ColumnsProps<T>,
    SortingTableProps<T>,
    FilteringTableProps,
    GroupingTableProps<T>,
    PivotingTableProps<T>,
    EditingProps<T>,
    NavigationProps<T>,
    SelectionTableProps,
    DetailProps<T>,
    MenuProps<T>,
    EventProps<T> {
  /** Pixels (40 by default), the name of a CSS variable, or a function of the row. */
  rowHeight?: number | string | ((rowInfo: Row<T>) => number);
  /** The height of each header row, in pixels or as the name of a CSS variable. */
  columnHeaderHeight?: number | string;
  rowStyle?: InfiniteTablePropRowStyle<T>;
  rowClassName?: Dynamic<string, InfiniteTableRowStyleParams<T>>;
  rowHoverClassName?: string;
  /** Continues the rows that do not fit the height in a further set of all columns. */
  wrapRowsHorizontally?: boolean;
  /** Spread on the root element. `aria-label` and `aria-labelledby` go to the element with the grid role. */
  domProps?: HTMLProps<HTMLDivElement>;
  /** For the root, while the grid itself has the focus. */
  focusedStyle?: CSSProperties;
  focusedClassName?: string;
  /** For the root, while the grid or something inside it has the focus. */
  focusedWithinStyle?: CSSProperties;
  focusedWithinClassName?: string;
  loadingText?: ReactNode;
  /** Replaces the grid's own words. */
  strings?: Partial<InfiniteTableStrings>;
  components?: InfiniteTableComponents;
  /** Called once, after the grid has first been measured. */
  onReady?: (apis: { api: InfiniteTableApi<T>; dataSourceApi: DataSourceApi<T> }) => void;
  /** Rendered inside the root, below the rows, where the grid's hooks work. */
  children?: ReactNode;
  /** Accepted for programs written for Infinite Table. It is not needed. */
  debugId?: string;
  /** Accepted for programs written for Infinite Table. It is not needed. */
  licenseKey?: string;
}

/** Names a cell by its column, and by its row's position or primary key. */
export interface CellLocator {
  columnId: string;
  rowIndex?: number;
  primaryKey?: unknown;
}

/** The API of one column. */
export interface InfiniteTableColumnApi {
  /** The items of the header's menu, to show elsewhere. */
  getMenuItems(): InfiniteTableMenuItem[];
  showContextMenu(target: EventTarget): void;
  hideContextMenu(): void;
  toggleContextMenu(target: EventTarget): void;
  setSort(dir: 1 | -1 | null): void;
  toggleSort(options?: Parameters<SortingApi['toggleSortingForColumn']>[1]): void;
  clearSort(): void;
  getSortDir(): 1 | -1 | null;
  isSortable(): boolean;
}

/** Reads and drives a grid. */
export interface InfiniteTableApi<T>
  extends ColumnsApi<T>, SortingApi, FilteringApi, GroupingApi<T>, PivotingApi<T>, EditingApi {
  readonly rowSelectionApi: InfiniteTableRowSelectionApi;
  /** The older name of `rowSelectionApi`. */
  readonly selectionApi: InfiniteTableRowSelectionApi;
  readonly cellSelectionApi: InfiniteTableCellSelectionApi<T>;
  readonly keyboardNavigationApi: InfiniteTableKeyboardNavigationApi;
  readonly rowDetailApi: InfiniteTableRowDetailApi;
  readonly editApi: InfiniteTableEditApi;
  readonly clipboardApi: InfiniteTableClipboardApi;
  /** In true pixels, however many rows there are. */
  scrollTop: number;
  scrollLeft: number;
  /** These give whether there is such a row or column. */
  scrollRowIntoView(rowIndex: number): boolean;
  scrollColumnIntoView(columnId: string): boolean;
  scrollCellIntoView(rowIndex: number, column: string | number): boolean;
  /** The rows in view, `renderEndIndex` excluded. */
  getVerticalRenderRange(): { renderStartIndex: number; renderEndIndex: number };
  /** The value after `valueFormatter`, or null when there is no such cell. */
  getCellValue(cell: CellLocator): any;
  getCellValues(cell: CellLocator): { value: any; rawValue: any; formattedValue: any } | null;
  /** By id, or by position among the visible columns. */
  getColumnApi(column: string | number): InfiniteTableColumnApi | null;
  /** Fits columns, by default all, to the cells on screen. */
  autoSizeColumns(columnIds?: string[]): void;
  hideContextMenu(): void;
  /** Renders the cells in view again, for renderers and styles that read something which the grid cannot see change. */
  refreshCells(): void;
  focus(): void;
}
