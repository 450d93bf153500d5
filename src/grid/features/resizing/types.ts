import type { TableCorePick } from '../../core/index.ts';
import type { ResizingStrings } from './strings.ts';

/** The props that govern resizing. */
export interface ResizingProps {
  /**
   * Whether the user can resize the columns that do not say. Shift trades width with the neighbour, a double click
   * fits the content, and dragging a group's edge spreads the change over its columns.
   * @default true
   */
  resizableColumns?: boolean;
  /**
   * A width that flex columns leave free, which may be negative. Resizing changes it, unless it is given with its
   * callback. A resized flex column stays flex: its pixels become its share, and this width takes up the difference.
   * @default 0
   */
  viewportReservedWidth?: number;
  /** Called when resizing changes the reserved width. */
  onViewportReservedWidthChange?: (width: number) => void;
  /** When the key changes, the columns are fitted to the cells on screen. */
  autoSizeColumnsKey?:
    | string
    | number
    | { key: string | number; includeHeader?: boolean; columnsToSkip?: string[]; columnsToResize?: string[] };
}

/** Sizes columns. */
export interface ResizingApi {
  /** Fits the named columns, or else all, to the cells on screen. */
  autoSizeColumns(columnIds?: string[]): void;
}

declare module '../../core/types/extensions.ts' {
  interface TablePropsExtension<T> extends ResizingProps {}
  interface TableApiExtension<T> extends ResizingApi {}
  interface ColumnExtension<T> {
    /** Whether the user can resize the column. It overrides `resizableColumns`. */
    resizable?: boolean;
  }
  interface StringsExtension extends ResizingStrings {}
}

/** What this feature uses of the table. */
export type ResizingCore<T> = TableCorePick<
  T,
  'props' | 'strings' | 'data' | 'rows' | 'columns' | 'viewport' | 'view'
>;
