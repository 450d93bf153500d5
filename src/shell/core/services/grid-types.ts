import type { ResolvedAggregation, ResolvedColumn, ResolvedGroupColumn } from '../../../../state/index.ts';
import type { DataSourceProps, InfiniteTableColumn, InfiniteTableProps } from '../../../grid/index.ts';

/** A row of the host's. The shell reads its fields by names that are known only at run time. */
export type RowData = any;

/** What a grid column shows: a defined column, a group column, or a pivot's aggregation (which has a `columnId`). */
export type ShellColumn = ResolvedColumn | ResolvedGroupColumn | ResolvedAggregation;

/** The id of the defined column behind a column. A pivot's value has an id of its own, and names the one that it aggregates. */
export function sourceIdOf(column: { id: string; columnId?: string }): string {
  return column.columnId ?? column.id;
}

export type GridColumn = InfiniteTableColumn<RowData>;
export type SourceProps = Omit<DataSourceProps<RowData>, 'children'>;
export type TableProps = InfiniteTableProps<RowData>;

/** Returns the grid column of a column of the current view, after every feature's transform. */
export type ColumnMaker = (column: ShellColumn) => GridColumn;

/** What the view's `DataSource` was rendered with. */
export interface RenderedSource {
  props: SourceProps;
  gridColumnOf: ColumnMaker;
}

/** A cell, wherever its row and its column are shown. */
export interface CellAddress {
  /** The primary key of the cell's row. */
  primaryKey: unknown;
  /** The id of the cell's column. */
  columnId: string;
}
