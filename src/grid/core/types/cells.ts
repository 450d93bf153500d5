import type { ReactNode, RefCallback } from 'react';
import type { GroupRow, Row } from '../../../engine/index.ts';
import type { InfiniteTableComputedColumn } from './columns.ts';
import type { CellContextExtension, CellPartsExtension, InfiniteTableColumnApi } from './extensions.ts';
import type { GridApis } from './table.ts';
import type { Align, HostValue } from './values.ts';

/** A cell's row. `isGroupRow` tells the two kinds apart. */
export type CellRow<T> =
  | { isGroupRow: false; data: T; rowInfo: Exclude<Row<T>, GroupRow<T>> }
  | { isGroupRow: true; data: Partial<T> | null; rowInfo: GroupRow<T> };

/** What `valueFormatter`, `style` and `className` get. */
export type InfiniteTableCellParams<T> = CellRow<T> & {
  /** The value after `valueFormatter`. Within `valueFormatter` it is `rawValue`. */
  value: HostValue;
  /** The field's value, the getter's result, or a group's key or aggregate. */
  rawValue: HostValue;
  /** The column's field. */
  field?: keyof T;
  /** The cell's column. */
  column: InfiniteTableComputedColumn<T>;
  /** The row's position among the displayed rows, from 0. */
  rowIndex: number;
  /** Whether the row is selected. Null when only some of the rows beneath it are. */
  rowSelected: boolean | null;
  /** Whether the row is the active one, or holds the active cell. */
  rowActive: boolean;
  /** Whether any cell of the row is selected. */
  rowHasSelectedCells: boolean;
  /** Whether the cell shows an editor. */
  inEdit: boolean;
  /** Why the last edit of this cell was refused or not saved. */
  editError?: Error;
};

/** The parts of a cell, as the steps so far have made them. */
export interface InfiniteTableCellRenderBag extends CellPartsExtension {
  /** The rendered value. */
  value: ReactNode;
  /** For `render`: all parts in their usual layout. */
  all?: ReactNode;
}

/** What the contexts of cells and headers have in common. */
export interface ColumnContext<T> extends GridApis<T> {
  /** The ref for the root element of `components.ColumnCell` or `components.HeaderCell`. */
  domRef: RefCallback<HTMLElement>;
  /** Holds the element that `domRef` was given. */
  htmlElementRef: { readonly current: HTMLElement | null };
  /** All columns by id, hidden ones included. */
  columnsMap: Map<string, InfiniteTableComputedColumn<T>>;
  /** The API of this column. */
  columnApi: InfiniteTableColumnApi;
  /** Which set of columns this is in, from 0. Null unless rows wrap horizontally. */
  horizontalLayoutPageIndex: number | null;
}

/** What render functions get, and what `useInfiniteColumnCell` returns. */
export type InfiniteTableColumnCellContextType<T> = InfiniteTableCellParams<T> &
  ColumnContext<T> &
  CellContextExtension<T> & {
    /** The parts of the cell so far. */
    renderBag: InfiniteTableCellRenderBag;
    /** The column's alignment. */
    align: Align;
    /** The first column that is bound to each field. */
    fieldsToColumn: Map<keyof T, InfiniteTableComputedColumn<T>>;
  };

/** One step of rendering a cell. It may call hooks. */
export type CellRenderer<T, Kind = unknown> = (
  params: InfiniteTableColumnCellContextType<T> & Kind,
) => ReactNode;
