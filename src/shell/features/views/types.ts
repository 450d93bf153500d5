import type {
  AdaptablePivotView,
  AdaptableTableView,
  AdaptableView,
  AdaptableViewTableCol,
  AggregationSetting,
  ColumnProps,
  ColumnSort,
} from '../../../../state/index.ts';

type Clone = (viewId?: string, options?: { id?: string; label?: string }) => string;

/** Wherever `viewId` is left out, the current view is meant. */
export interface TableViewApi {
  /** Gives the new view's id. Without `columns` it has them all. It does not become the current view. */
  createView(view?: Partial<AdaptableTableView>): string;
  cloneView: Clone;
  /** Changes the view that `id` names, or the current one. An undefined value removes its property. */
  updateView(changes: Partial<AdaptableTableView>): void;
  updateColumnAggregation(columnId: string, aggregation: AggregationSetting): void;
  /** By column id, or as a list. Other columns keep theirs. */
  updateAggregations(
    aggregations:
      | Record<string, AggregationSetting>
      | { columnId: string; aggregation: AggregationSetting }[],
  ): void;
  /** The ids of the columns that the view offers and does not have. */
  getColumnsNotInCurrentView(): string[];
}

export interface PivotViewApi {
  /** Gives the new view's id. It does not become the current view. */
  createView(view?: Partial<AdaptablePivotView>): string;
  cloneView: Clone;
  updateView(changes: Partial<AdaptablePivotView>): void;
  setPivotColumns(columnIds: string[], viewId?: string): void;
}

/** Wherever `viewId` is left out, the current view is meant. */
export interface ViewApi {
  readonly tableViewApi: TableViewApi;
  readonly pivotViewApi: PivotViewApi;
  getViews(): AdaptableView[];
  getCurrentView(): AdaptableView;
  setActiveView(viewId: string): void;
  /** Gives the copy's id. */
  cloneView: Clone;
  renameView(viewId: string, label: string): void;
  /** Puts a view at this position in the list. */
  moveView(viewId: string, index: number): void;
  /** Throws for the last view. */
  deleteView(viewId: string): void;
  /** The view's own reference to the column. */
  getColumnInCurrentView(columnId: string): AdaptableViewTableCol | undefined;
  addColumnToCurrentView(column: string | AdaptableViewTableCol, index?: number): void;
  removeColumnFromView(columnId: string, viewId?: string): void;
  /** Overrides a column's label, width, pin or any other property in one view. */
  updateColumn(columnId: string, changes: ColumnProps, viewId?: string): void;
  setColumnOrder(columnIds: string[], viewId?: string): void;
  setColumnSorting(sorting: ColumnSort[], viewId?: string): void;
  /** Outermost first. An empty list ends the grouping. */
  setGroupBy(columnIds: string[], viewId?: string): void;
  addStyledCellToView(id: string, viewId?: string): void;
  removeStyledCellFromView(id: string, viewId?: string): void;
  addFlashingCellToView(id: string, viewId?: string): void;
  removeFlashingCellFromView(id: string, viewId?: string): void;
}

/** The namespaces that views add to `AdaptableApi`. */
export interface ViewsApis {
  readonly viewApi: ViewApi;
}
