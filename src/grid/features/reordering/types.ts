import type { TableCorePick } from '../../core/index.ts';

/** The props that govern moving columns. */
export interface ReorderingProps {
  /** Whether the user can move columns. When given, it overrides each column's `defaultDraggable`. */
  draggableColumns?: boolean;
  /**
   * Whether the user can move the columns that do not say.
   * @default true
   */
  columnDefaultDraggable?: boolean;
}

declare module '../../core/types/extensions.ts' {
  interface TablePropsExtension<T> extends ReorderingProps {}
  interface ColumnExtension<T> {
    /** Whether the user can move the column. It overrides `columnDefaultDraggable`. */
    defaultDraggable?: boolean;
  }
  interface HeaderStyleParamsExtension<T> {
    /** Whether the user is dragging this header. */
    dragging: boolean;
  }
}

/** What this feature uses of the table. */
export type ReorderingCore<T> = TableCorePick<T, 'props' | 'columns' | 'viewport' | 'view'>;
