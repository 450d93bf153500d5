import type { AggregationSetting, ColumnProps, Entities } from '../entities/index.ts';
import type { Chart } from './chart-types.ts';
import type { ColumnFilter, GridFilter, GroupFilter } from './filter-types.ts';

/** A view's use of a defined column. */
export interface ColumnReference<T = any> extends ColumnProps<T> {
  /** A key of `availableColumns`. A reference that has no definition is skipped. */
  id: string;
  /** Only a group column has it. */
  groupBy?: never;
}

/**
 * A column that shows row groups.
 *
 * Group columns are pinned to the start, so that labels stay in view while figures scroll. Up to two columns
 * before them are pinned too, which keeps the order. A group column that stands further in, or has `pinned: false`
 * in the view, scrolls.
 *
 * A column that the view groups by is left out, because the group column shows its values. It stays if it has an
 * aggregation or a checkbox, or `visible: true` in the view. Users bring it back, to edit it for instance, from
 * Columns in the menu.
 *
 * Groups ascend by key unless they are sorted.
 */
export interface GroupColumnReference<T = any> extends ColumnProps<T> {
  /** Any id that no other column of the view has. */
  id: string;
  /** Column ids, outermost first. The columns need not be in the view. */
  groupBy: string[];
}

/** An entry of a table view's `columns`. */
export type AdaptableViewTableCol<T = any> = ColumnReference<T> | GroupColumnReference<T>;

/**
 * A column whose values become the pivot's columns. The last one's sizes, renderers, `visible`, `pinned`, `sortable` and
 * `resizable` go to the generated columns.
 */
export interface AdaptableViewPivotCol<T = any> extends ColumnProps<T> {
  /** A key of `availableColumns`. */
  columnId: string;
}

/** A figure that a pivot shows under each of its columns. */
export interface PivotAggregationColumn<T = any> extends ColumnProps<T> {
  /** The column that is aggregated. */
  columnId: string;
  /** How it is aggregated. */
  aggregation: AggregationSetting;
  /** Names the figure. A second aggregation of the same column is given an id if it has none. @default `columnId` */
  id?: string;
}

/** The user's changes to one generated pivot column. */
export interface PivotResultColumn extends Pick<
  ColumnProps,
  'label' | 'width' | 'flex' | 'pinned' | 'visible'
> {
  /** The id that the shell gave the generated column. */
  id: string;
}

/** One key of a sort. */
export interface ColumnSort {
  /** The column need not be in the view, and may be a group column or a generated pivot column. */
  columnId: string;
  /** Ascending or descending. */
  dir: 'asc' | 'desc';
  /** Sorts numbers by their size, whatever their sign. @default false */
  absolute?: boolean;
}

/**
 * The rows that stay in view, by primary key, from the top down.
 *
 * A pinned row keeps its place among the others too, where the arrow keys reach it, and it counts once in totals
 * and exports. Its copy at the edge can be clicked and edited. While a filter or a closed group hides the row, the
 * copy stays and follows updates, but it cannot be edited, and a parent's copy shows no aggregates.
 *
 * Users can pin 10 rows. Pinned rows never cover more than half the grid.
 */
export interface PinnedRows {
  /** The rows under the header. */
  top?: (string | number)[];
  /** The rows at the foot of the grid. */
  bottom?: (string | number)[];
}

/** What both kinds of view have. */
export interface ViewBase<T = any> {
  /** Unique among the views. */
  id: string;
  /** What lists and menus call the view. @default the id */
  label?: string;
  /** Users can use and duplicate the view, but not change or delete it. Their sorts and filters last until they leave it. @default false */
  readOnly?: boolean;
  /** The view that this one was first cloned from. Its functions and components come from there after a load. */
  clonedFrom?: string;
  /** Columns, defaults and queries that only this view has. They win over the global ones. */
  privateEntities?: Entities<T>;
  /** The only global columns that this view offers and shows. @default all of them */
  includeColumns?: string[];
  /** Global columns that this view neither offers nor shows. */
  excludeColumns?: string[];
  /** In pixels, for columns with no `width` or `flex` at any level. */
  columnDefaultWidth?: number;
  /** The keys of the sort, most significant first. */
  columnSorting?: ColumnSort[];
  /** Sorts by one column at a time. @default false */
  singleColumnSort?: boolean;
  /** A row must pass the filter of every column. */
  columnFilters?: ColumnFilter[];
  /** An expression that a row must pass too. */
  gridFilter?: GridFilter;
  /** Tests of the groups' figures. The rows of a group that fails one leave the view and its totals. */
  groupFilters?: GroupFilter[];
  /** Ids of the columns that quick search looks in. @default the columns on show */
  quickSearchColumns?: string[];
  /** Groups start closed. @default false, or true under `lazyLoad` */
  groupsCollapsed?: boolean;
  /** Where the row of totals stands. @default false */
  grandTotalRow?: false | 'top' | 'bottom';
  /** Ids of the active styled cells. Where they overlap, later ones win. */
  styledCells?: string[];
  /** Ids of the active flashing cells. */
  flashingCells?: string[];
  /** Ids of the active alerts. */
  alerts?: string[];
  /** Ids of the active custom sorts. */
  customSorts?: string[];
  /** The charts that show under the grid, in order. */
  charts?: Chart[];
  /** The height of the panel of charts, in pixels. @default 300 */
  chartsHeight?: number;
}

/** A view of rows, grouped or not. */
export interface AdaptableTableView<T = any> extends ViewBase<T> {
  /** The columns and group columns, in order. */
  columns: AdaptableViewTableCol<T>[];
  /** Rows that stay in view while the others scroll. They keep their place among the others too. */
  pinnedRows?: PinnedRows;
  /** Only a pivot view has it. */
  pivotColumns?: never;
}

/** A view of aggregates. */
export interface AdaptablePivotView<T = any> extends ViewBase<T> {
  /** The columns to pivot by, outermost first. With none, the view has one column for each aggregation. */
  pivotColumns: AdaptableViewPivotCol<T>[];
  /** The figures under each generated column. */
  pivotAggregationColumns?: PivotAggregationColumn<T>[];
  /** The group columns, whose groups are the pivot's rows. */
  pivotGroupColumns?: GroupColumnReference<T>[];
  /** The user's changes to generated columns. */
  pivotResultColumns?: PivotResultColumn[];
  /** Ids of generated columns, in the order that the user dragged them into. */
  pivotResultOrder?: string[];
  /** Where the columns of totals stand. @default false */
  showTotalColumns?: false | 'start' | 'end';
  /** Only a table view has it. */
  columns?: never;
}

/** A table view or a pivot view. A view never changes kind. */
export type AdaptableView<T = any> = AdaptableTableView<T> | AdaptablePivotView<T>;

/** The rows behind a figure, shown in place of a view. */
export interface DrillDown<T = any> {
  /** The view that it started from. It ends when another view becomes current. */
  viewId: string;
  /** One view for each time that the user has drilled down. The last is on screen. */
  views: AdaptableView<T>[];
}

/** The `view` section of the state. */
export interface ViewState<T = any> {
  /** The view on screen. Each tab keeps its own. */
  currentViewId: string;
  /** There is always at least one. */
  views: AdaptableView<T>[];
  /** Present while the user looks at the rows behind a figure. It is never saved or exported. */
  drillDown?: DrillDown<T>;
}

/** Properties to set on a view. An undefined value removes its property. */
export type ViewChanges = Partial<
  Omit<AdaptableTableView, 'id' | 'pivotColumns'> & Omit<AdaptablePivotView, 'id' | 'columns'>
>;
