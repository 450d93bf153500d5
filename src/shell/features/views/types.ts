import type {
  AdaptablePivotView,
  AdaptableTableView,
  AdaptableView,
  AdaptableViewTableCol,
  AggregationSetting,
  ColumnProps,
  ColumnSort,
} from '../../../../state/index.ts';

/** Copies a view, by default the current one, and returns the copy's id. */
type Clone = (viewId?: string, options?: { id?: string; label?: string }) => string;

/** The methods for table views. Wherever `viewId` is left out, the current view is meant. */
export interface TableViewApi {
  /** Creates a view, and returns its id. Without `columns` it has every global column. It does not become the current view. */
  createView(view?: Partial<AdaptableTableView>): string;
  /** Copies a view, and returns the copy's id. */
  cloneView: Clone;
  /** Changes the view that `id` names, or the current one. An undefined value removes its property. */
  updateView(changes: Partial<AdaptableTableView>): void;
  /** Sets how one column of the current view is aggregated. */
  updateColumnAggregation(columnId: string, aggregation: AggregationSetting): void;
  /** Sets the aggregations of several columns, given by column id or as a list. Other columns keep theirs. */
  updateAggregations(
    aggregations:
      | Record<string, AggregationSetting>
      | { columnId: string; aggregation: AggregationSetting }[],
  ): void;
  /** Returns the ids of the columns that the view offers and does not have. */
  getColumnsNotInCurrentView(): string[];
}

/** The methods for pivot views. Wherever `viewId` is left out, the current view is meant. */
export interface PivotViewApi {
  /** Creates a view, and returns its id. It does not become the current view. */
  createView(view?: Partial<AdaptablePivotView>): string;
  /** Copies a view, and returns the copy's id. */
  cloneView: Clone;
  /** Changes the view that `id` names, or the current one. An undefined value removes its property. */
  updateView(changes: Partial<AdaptablePivotView>): void;
  /** Sets the columns whose values become headers, outermost first. */
  setPivotColumns(columnIds: string[], viewId?: string): void;
}

/** Creates, changes and switches views. Wherever `viewId` is left out, the current view is meant. */
export interface ViewApi {
  /** The methods for table views. */
  readonly tableViewApi: TableViewApi;
  /** The methods for pivot views. */
  readonly pivotViewApi: PivotViewApi;
  /** Returns all views, in the order of the view switcher. */
  getViews(): AdaptableView[];
  /** Returns the view on screen, as it is saved. */
  getCurrentView(): AdaptableView;
  /** Switches to a view. Throws if there is none with this id. */
  setActiveView(viewId: string): void;
  /** Copies a view, and returns the copy's id. */
  cloneView: Clone;
  /** Changes a view's label. */
  renameView(viewId: string, label: string): void;
  /** Puts a view at this position in the list. */
  moveView(viewId: string, index: number): void;
  /** Deletes a view. Throws if it is the only one. */
  deleteView(viewId: string): void;
  /** Returns the current view's entry for a column, with its overrides. */
  getColumnInCurrentView(columnId: string): AdaptableViewTableCol | undefined;
  /** Shows a column, given by its id or with overrides, at `index` or else last. */
  addColumnToCurrentView(column: string | AdaptableViewTableCol, index?: number): void;
  /** Takes a column out of a view, and keeps its definition. */
  removeColumnFromView(columnId: string, viewId?: string): void;
  /** Overrides a column's label, width, pin or any other property in one view. */
  updateColumn(columnId: string, changes: ColumnProps, viewId?: string): void;
  /** Puts a view's columns in this order. */
  setColumnOrder(columnIds: string[], viewId?: string): void;
  /** Replaces a view's sorting. The first entry counts most. */
  setColumnSorting(sorting: ColumnSort[], viewId?: string): void;
  /** Groups a view by these columns, outermost first. An empty list ends the grouping. */
  setGroupBy(columnIds: string[], viewId?: string): void;
  /** Switches a styled cell on in a view. */
  addStyledCellToView(id: string, viewId?: string): void;
  /** Switches a styled cell off in a view, and keeps its definition. */
  removeStyledCellFromView(id: string, viewId?: string): void;
  /** Switches a flashing cell on in a view. */
  addFlashingCellToView(id: string, viewId?: string): void;
  /** Switches a flashing cell off in a view, and keeps its definition. */
  removeFlashingCellFromView(id: string, viewId?: string): void;
}

/** The namespaces that views add to `AdaptableApi`. */
export interface ViewsApis {
  /** Creates, changes and switches views. */
  readonly viewApi: ViewApi;
}
