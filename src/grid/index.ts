import type { GroupRow, Row } from '../engine/index.ts';
import type { DataSourceGroupBy } from './features/grouping/index.ts';
import type { DataSourcePivotBy } from './features/pivoting/index.ts';

export type { RowChange as DataSourceRowChange } from '../engine/index.ts';
export {
  useInfiniteColumnCell,
  useDataSourceApi,
  useDataSourceState,
  useInfiniteColumnApi,
  useInfiniteHeaderCell,
  useInfinitePortalContainer,
  useInfiniteTableApi,
  type InfiniteTableCellParams,
  type InfiniteTableColumnCellContextType,
  type InfiniteTableColumnCellContextType as InfiniteTableColumnRenderValueParam,
  type InfiniteTableColumn,
  type InfiniteTableColumnComponents,
  type InfiniteTableColumnGroup,
  type InfiniteTableComputedColumn,
  type InfiniteTablePropColumnGroups,
  type InfiniteTablePropColumnOrder,
  type InfiniteTablePropColumnPinning,
  type InfiniteTablePropColumns,
  type InfiniteTablePropColumnSizing,
  type InfiniteTablePropColumnTypes,
  type InfiniteTablePropColumnVisibility,
  type DataSourceApi,
  type DataSourceData,
  type DataSourceDataParams,
  type DataSourceProps,
  type DataSourceRemoteData,
  type DataSourceState,
  type TreeDataSourceProps,
  type InfiniteTableColumnHeaderParam,
  type InfiniteTableStrings,
  type InfiniteTableApi,
  type InfiniteTableColumnApi,
  type InfiniteTablePropRowStyle,
  type InfiniteTableProps,
} from './core/index.ts';
export { DataSource } from './DataSource.tsx';
export { TreeDataSource } from './TreeDataSource.tsx';
export { debounce } from './debounce.ts';
export { InfiniteTable, TreeGrid } from './InfiniteTable.tsx';
export type { EditOutcome, InfiniteTableEditApi } from './features/bulk-editing/index.ts';
export type {
  CellSelectionSummary,
  DataSourcePropCellSelection_MultiCell,
  InfiniteTableCellSelectionApi,
} from './features/cell-selection/index.ts';
export type { InfiniteTableClipboardApi } from './features/clipboard/index.ts';
export {
  useMasterRowInfo,
  RowDetailState,
  type InfiniteTableRowDetailApi,
  type RowDetailStateObject,
} from './features/details/index.ts';
export { RowDisabledState, type RowDisabledStateObject } from './features/disabled-rows/index.ts';
export {
  keyboardShortcuts,
  useInfiniteColumnEditor,
  type InfiniteTableEditParams,
  type InfiniteTableEditResult,
} from './features/editing/index.ts';
export type { ScrollStopInfo } from './features/events/index.ts';
export {
  NumberFilterEditor,
  StringFilterEditor,
  useInfiniteColumnFilterEditor,
  defaultFilterTypes,
  type DataSourceFilterOperator,
  type DataSourceFilterType,
  type DataSourceFilterValueItem,
  type DataSourcePropFilterValue,
} from './features/filtering/index.ts';
export {
  createFlashingColumnCellComponent,
  FlashingColumnCell,
  FlashTracker,
  getFlashDirection,
  type Flash,
  type FlashDirection,
  type FlashingColumnCellOptions,
  type FlashTrackerOptions,
} from './features/flashing/index.ts';
export {
  GroupRowsState,
  type DataSourceGroupBy,
  type DataSourceGroupFilter,
  type DataSourcePropAggregationReducers,
  type GroupRowsStateObject as DataSourcePropGroupRowsStateObject,
  type InfiniteTableColumnAggregator,
  type InfiniteTableGroupColumnBase,
  type InfiniteTableGroupColumnFunction,
  type InfiniteTablePropGroupColumn,
  type InfiniteTablePropGroupRenderStrategy,
} from './features/grouping/index.ts';
export {
  alignNode,
  type AlignOptions,
  type InfiniteTableMenuCell,
  type InfiniteTableMenuContent,
  type InfiniteTableMenuEntry,
  type InfiniteTableMenuItem,
  type InfiniteTableMenuProps,
} from './features/menus/index.ts';
export {
  type InfiniteTableKeyboardNavigationApi,
  type InfiniteTableKeyboardShortcut,
  type InfiniteTablePropKeyboardNavigation,
} from './features/navigation/index.ts';
export type { DataSourceLivePaginationCursorFn } from './features/pagination/index.ts';
export type { DataSourcePivotBy, InfiniteTablePivotColumn } from './features/pivoting/index.ts';
export {
  CheckBox,
  type CheckBoxProps,
  type DataSourcePropRowSelection,
  type DataSourcePropRowSelection_MultiRow,
  type DataSourcePropSelectionMode,
  type InfiniteTableRowSelectionApi,
  type TreeSelectionValue,
} from './features/row-selection/index.ts';
export {
  multisort,
  type DataSourceSingleSortInfo,
  type DataSourceSortInfo,
  type DataSourceSortInfo as DataSourcePropSortInfo,
  type InfiniteTablePropMultiSortBehavior,
} from './features/sorting/index.ts';
export type { TreeApi } from './features/node-api/index.ts';
export type { TreeExpandStateValue } from './features/tree/index.ts';
export type { RowSample, RowWatcher, WatchedQuery, WatchOptions } from './features/watching/index.ts';

// Each feature merges its props and its API into the public types. These lines make a host's compiler load the rest of them.
export type {} from './features/data-checks/index.ts';
export type {} from './features/horizontal-layout/index.ts';
export type {} from './features/pinned-rows/index.ts';
export type { ColumnDrag } from './features/reordering/index.ts';
export type {} from './features/resizing/index.ts';
export type {} from './features/row-spans/index.ts';
export type {} from './features/status/index.ts';

/** One displayed row: a leaf, a group or a tree node. */
export type InfiniteTableRowInfo<T> = Row<T>;
/** The header row of a group. */
export type InfiniteTable_HasGrouping_RowInfoGroup<T> = GroupRow<T>;
/** The levels of grouping, outermost first. */
export type DataSourcePropGroupBy<T> = DataSourceGroupBy<T>[];
/** The levels of pivoting, outermost first. */
export type DataSourcePropPivotBy<T> = DataSourcePivotBy<T>[];

export { listDistinctValues, type ListDistinctValuesOptions } from './listing/list-distinct-values.ts';
export { listLazyRows, type ListLazyRowsOptions } from './listing/list-lazy-rows.ts';
export { listRows, type ListRowsOptions } from './listing/list-rows.ts';
export { summarizeReply } from './listing/summarize-reply.ts';
export type { GroupSummary, ListedRow, RowListing, RowQuery, SummarizedGroup } from './listing/types.ts';
export type {
  GroupCondition,
  RemoteGroupFilter,
  RemoteColumn,
  RemoteRequest,
  RemoteValues,
} from '../engine/index.ts';
export { UndoHistory, type UndoStep } from '../base/index.ts';
