import type { ReactNode, RefCallback } from 'react';
import type { GroupRow, Path, Row } from '../../../engine/index.ts';
import type { InfiniteTableComputedColumn } from '../columns/types.ts';
import type { DataSourceApi } from '../data/types.ts';
import type { DataSourceGroupBy } from '../../features/grouping/types.ts';
import type { DataSourcePivotBy } from '../../features/pivoting/types.ts';
import type { InfiniteTableApi, InfiniteTableColumnApi } from '../../table/types.ts';

/** A cell's row. `isGroupRow` tells the two kinds apart. */
export type CellRow<T> =
  | { isGroupRow: false; data: T; rowInfo: Exclude<Row<T>, GroupRow<T>> }
  | { isGroupRow: true; data: Partial<T> | null; rowInfo: GroupRow<T> };

/** What `valueFormatter`, `style` and `className` get. */
export type InfiniteTableCellParams<T> = CellRow<T> & {
  /** After `valueFormatter`, except within it. */
  value: any;
  /** The field's value, the getter's result, or a group's key or aggregate. */
  rawValue: any;
  field?: keyof T;
  column: InfiniteTableComputedColumn<T>;
  rowIndex: number;
  rowSelected: boolean | null;
  rowActive: boolean;
  rowHasSelectedCells: boolean;
  inEdit: boolean;
  /** Why the last edit of this cell was refused or not saved. */
  editError?: Error;
};

/** The parts of a cell, as the steps so far have made them. */
export interface InfiniteTableCellRenderBag {
  value: ReactNode;
  groupIcon?: ReactNode;
  treeIcon?: ReactNode;
  selectionCheckBox?: ReactNode;
  rowDetailsIcon?: ReactNode;
  /** For `render`: all parts in their usual layout. */
  all?: ReactNode;
}

/** What a cell can do to its row. */
export interface CellActions {
  toggleGroupRow(groupKeys: Path): void;
  toggleCurrentGroupRow(): void;
  toggleCurrentTreeNode(): void;
  toggleCurrentRowDetails(): void;
  toggleCurrentRowSelection(): void;
  toggleCurrentGroupRowSelection(): void;
  selectCurrentRow(): void;
  deselectCurrentRow(): void;
  /** By default the cell's own row. */
  selectRow(primaryKey?: unknown, groupKeys?: Path): void;
  deselectRow(primaryKey?: unknown, groupKeys?: Path): void;
}

/** What render functions get, and what `useInfiniteColumnCell` gives. */
export type InfiniteTableColumnCellContextType<T> = InfiniteTableCellParams<T> &
  CellActions & {
    renderBag: InfiniteTableCellRenderBag;
    /** For the root element of `components.ColumnCell`. */
    domRef: RefCallback<HTMLElement>;
    htmlElementRef: { readonly current: HTMLElement | null };
    align: 'start' | 'center' | 'end';
    columnsMap: Map<string, InfiniteTableComputedColumn<T>>;
    fieldsToColumn: Map<keyof T, InfiniteTableComputedColumn<T>>;
    groupBy: DataSourceGroupBy<T>[];
    rootGroupBy: DataSourceGroupBy<T>[];
    /** In a group column, its level, or all levels under `single-column`. */
    groupByForColumn?: DataSourceGroupBy<T> | DataSourceGroupBy<T>[];
    pivotBy?: DataSourcePivotBy<T>[];
    /** Null unless rows wrap horizontally. */
    horizontalLayoutPageIndex: number | null;
    api: InfiniteTableApi<T>;
    columnApi: InfiniteTableColumnApi;
    dataSourceApi: DataSourceApi<T>;
  };

/** One step of rendering a cell. It may call hooks. */
export type CellRenderer<T, Kind = unknown> = (
  params: InfiniteTableColumnCellContextType<T> & Kind,
) => ReactNode;
