import type { TableCorePick } from '../../core/index.ts';

/** A moment in the drag of a header. */
export interface ColumnDrag {
  /** The column whose header is dragged. */
  columnId: string;
  /** Whether the pointer has moved, has been lifted, or the drag was broken off. */
  phase: 'move' | 'drop' | 'cancel';
  /** The pointer's distance from the window's left edge. */
  clientX: number;
  /** The pointer's distance from the window's top edge. */
  clientY: number;
}

/** The props that govern moving columns. */
export interface ReorderingProps {
  /** Whether the user can move columns. When given, it overrides each column's `defaultDraggable`. */
  draggableColumns?: boolean;
  /**
   * Whether the user can move the columns that do not say.
   * @default true
   */
  columnDefaultDraggable?: boolean;
  /** Called as a header is dragged. Return true where the pointer is over a target of your own, and the column does not move. */
  onColumnDrag?: (drag: ColumnDrag) => boolean | void;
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
