import type { ComponentType, ReactNode } from 'react';
import type { Row } from '../../../engine/index.ts';
import type { AnyRow, CellRenderer, HostValue, TableCorePick } from '../../core/index.ts';
import type { RowDetailState } from './row-detail-state.ts';
import type { DetailsStrings } from './strings.ts';

/** One side is `true`, the norm, and the other lists the exceptions by primary key. */
export interface RowDetailStateObject<Key = HostValue> {
  /** True if they are open by default, or else those that are open. */
  expandedRows: true | Key[];
  /** True if they are closed by default, or else those that are closed. */
  collapsedRows: true | Key[];
}

export interface DetailProps<T> {
  /**
   * Renders what opens below a row. This, or `components.RowDetail`, turns details on. Details may hold grids, to any
   * depth. A detail unmounts when it closes or scrolls away.
   */
  rowDetailRenderer?: (rowInfo: Row<T>) => ReactNode;
  /** Pixels (300 by default), the name of a CSS variable, or a function of the row. */
  rowDetailHeight?: number | string | ((rowInfo: Row<T>) => number);
  /** All are closed by default. */
  rowDetailState?: RowDetailState | RowDetailStateObject;
  /** Which details are open at first, when `rowDetailState` is not given. */
  defaultRowDetailState?: RowDetailState | RowDetailStateObject;
  /** `expandRow` and `collapseRow` are each the primary key that changed, or null. */
  onRowDetailStateChange?: (
    state: RowDetailState,
    change: { expandRow: HostValue; collapseRow: HostValue },
  ) => void;
  /** Keeps the rows, sort, filters and groups of detail grids that leave the page: all of them, or the latest so many. */
  rowDetailCache?: boolean | number;
  /** Whether a row has a detail. Without it, every row but a group's has one. */
  isRowDetailEnabled?: (rowInfo: Row<T>) => boolean;
  /** Decides in place of the state. */
  isRowDetailExpanded?: (rowInfo: Row<T>) => boolean;
}

/** Opens and closes details. */
export interface InfiniteTableRowDetailApi {
  /** Opens every detail. */
  expandAllDetails(): void;
  /** Closes every detail. */
  collapseAllDetails(): void;
  /** Opens a row's detail. */
  expandRowDetail(primaryKey: unknown): void;
  /** Closes a row's detail. */
  collapseRowDetail(primaryKey: unknown): void;
  /** Opens a detail that is closed, and closes one that is open. */
  toggleRowDetail(primaryKey: unknown): void;
  /** Whether a row's detail is open. */
  isRowDetailExpanded(primaryKey: unknown): boolean;
  /** Whether a row's detail is closed. */
  isRowDetailCollapsed(primaryKey: unknown): boolean;
}

declare module '../../core/types/extensions.ts' {
  interface TablePropsExtension<T> extends DetailProps<T> {}
  interface TableApiExtension<T> {
    /** Opens and closes details. */
    readonly rowDetailApi: InfiniteTableRowDetailApi;
  }
  interface InfiniteTableComponents {
    /** What opens below a row. It reads `useMasterRowInfo`. */
    RowDetail?: ComponentType;
  }
  interface DataParamsExtension<T> {
    /** In a detail grid, the row that it belongs to. */
    masterRowInfo?: Row<AnyRow>;
  }
  interface ColumnExtension<T> {
    /** Shows the icon that opens and closes a detail: the stock one, or what the function returns. */
    renderRowDetailIcon?: boolean | CellRenderer<T>;
  }
  interface CellPartsExtension {
    /** The icon that opens and closes a detail. */
    rowDetailsIcon?: ReactNode;
  }
  interface CellContextExtension<T> {
    /** Opens or closes the detail of the cell's row. */
    toggleCurrentRowDetails(): void;
  }
  interface StringsExtension extends DetailsStrings {}
}

/** What this feature uses of the table. */
export type DetailsCore<T> = TableCorePick<T, 'props' | 'control' | 'strings' | 'data' | 'viewport'>;
