import type { AggregationSetting, ColumnProps, Entities } from './columns.ts';
import type { ColumnFilter, GridFilter } from './filters.ts';

/** A view's use of a defined column. */
export interface ColumnReference<T = any> extends ColumnProps<T> {
  id: string;
  groupBy?: never;
}

/** A column that shows row groups. Its `id` is free-form, and the columns it groups by need not be in the view. */
export interface GroupColumnReference<T = any> extends ColumnProps<T> {
  id: string;
  /** Column ids, outermost first. */
  groupBy: string[];
}

/** An entry of a table view's `columns`. */
export type AdaptableViewTableCol<T = any> = ColumnReference<T> | GroupColumnReference<T>;

/** A column whose values become the pivot's columns. */
export interface AdaptableViewPivotCol<T = any> extends ColumnProps<T> {
  columnId: string;
}

/** A figure that a pivot shows under each of its columns. */
export interface PivotAggregationColumn<T = any> extends ColumnProps<T> {
  columnId: string;
  aggregation: AggregationSetting;
  /** Defaults to `columnId`. A second aggregation of the same column is given one if it has none. */
  id?: string;
}

/** The user's changes to one generated pivot column. */
export interface PivotResultColumn extends Pick<
  ColumnProps,
  'label' | 'width' | 'flex' | 'pinned' | 'visible'
> {
  id: string;
}

/** One key of a sort. The column need not be in the view, and may be a group column or a generated pivot column. */
export interface ColumnSort {
  columnId: string;
  dir: 'asc' | 'desc';
}

/** What both kinds of view have. */
export interface ViewBase<T = any> {
  id: string;
  /** Defaults to the id. */
  label?: string;
  /** The view that this one was first cloned from. Its functions and components come from there after a load. */
  clonedFrom?: string;
  privateEntities?: Entities<T>;
  /** The only global columns that this view offers and shows. */
  includeColumns?: string[];
  /** Global columns that this view neither offers nor shows. */
  excludeColumns?: string[];
  /** For columns with no `width` or `flex` at any level. */
  columnDefaultWidth?: number;
  columnSorting?: ColumnSort[];
  singleColumnSort?: boolean;
  columnFilters?: ColumnFilter[];
  gridFilter?: GridFilter;
  /** Groups start closed. By default they start open, or closed under `lazyLoad`. */
  groupsCollapsed?: boolean;
  grandTotalRow?: false | 'top' | 'bottom';
  /** Ids of the active styled cells. Where they overlap, later ones win. */
  styledCells?: string[];
  flashingCells?: string[];
  alerts?: string[];
  customSorts?: string[];
}

/** A view of rows, grouped or not. */
export interface AdaptableTableView<T = any> extends ViewBase<T> {
  columns: AdaptableViewTableCol<T>[];
  pivotColumns?: never;
}

/** A view of aggregates. With empty `pivotColumns` it has one column for each aggregation. */
export interface AdaptablePivotView<T = any> extends ViewBase<T> {
  pivotColumns: AdaptableViewPivotCol<T>[];
  pivotAggregationColumns?: PivotAggregationColumn<T>[];
  pivotGroupColumns?: GroupColumnReference<T>[];
  pivotResultColumns?: PivotResultColumn[];
  /** Ids of generated columns, in the order that the user dragged them into. */
  pivotResultOrder?: string[];
  showTotalColumns?: false | 'start' | 'end';
  columns?: never;
}

/** A view never changes kind. */
export type AdaptableView<T = any> = AdaptableTableView<T> | AdaptablePivotView<T>;

/** There is always at least one view. */
export interface ViewState<T = any> {
  currentViewId: string;
  views: AdaptableView<T>[];
}
