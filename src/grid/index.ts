import type { GroupRow, Row } from '../engine/index.ts';
import type { DataSourceGroupBy } from './features/grouping/types.ts';
import type { DataSourcePivotBy } from './features/pivoting/types.ts';

export { useInfiniteColumnCell } from './core/cells/CustomCell.tsx';
export { DataSource, TreeDataSource, useDataSourceApi, useDataSourceState } from './core/data/DataSource.tsx';
export { useMasterRowInfo } from './features/details/context.ts';
export { RowDetailState } from './features/details/row-detail-state.ts';
export { RowDisabledState } from './features/disabled-rows/row-disabled-state.ts';
export { useInfiniteColumnEditor } from './features/editing/CellEditor.tsx';
export {
  NumberFilterEditor,
  StringFilterEditor,
  useInfiniteColumnFilterEditor,
} from './features/filtering/editors.tsx';
export { defaultFilterTypes } from './features/filtering/filter-types.ts';
export {
  createFlashingColumnCellComponent,
  FlashingColumnCell,
  type FlashingColumnCellOptions,
} from './features/flashing/FlashingColumnCell.tsx';
export { GroupRowsState } from './features/grouping/group-rows-state.ts';
export { useInfiniteColumnApi, useInfiniteHeaderCell } from './core/header/context.tsx';
export { alignNode, type AlignOptions } from './features/menus/align-node.ts';
export { keyboardShortcuts } from './features/navigation/shortcuts.ts';
export { debounce } from './core/props/maybe-async.ts';
export { CheckBox, type CheckBoxProps } from './features/row-selection/CheckBox.tsx';
export { multisort } from './features/sorting/query.ts';
export { useInfinitePortalContainer, useInfiniteTableApi } from './table/context.ts';
export { InfiniteTable, TreeGrid } from './table/InfiniteTable.tsx';

export type { RowChange as DataSourceRowChange } from '../engine/index.ts';
export type { EditOutcome, InfiniteTableEditApi } from './features/bulk-editing/types.ts';
export type {
  CellSelectionSummary,
  DataSourcePropCellSelection_MultiCell,
  InfiniteTableCellSelectionApi,
} from './features/cell-selection/types.ts';
export type {
  InfiniteTableCellParams,
  InfiniteTableColumnCellContextType,
  InfiniteTableColumnCellContextType as InfiniteTableColumnRenderValueParam,
} from './core/cells/types.ts';
export type { InfiniteTableClipboardApi } from './features/clipboard/clipboard.ts';
export type {
  InfiniteTableColumn,
  InfiniteTableColumnComponents,
  InfiniteTableColumnGroup,
  InfiniteTableComputedColumn,
  InfiniteTablePropColumnGroups,
  InfiniteTablePropColumnOrder,
  InfiniteTablePropColumnPinning,
  InfiniteTablePropColumns,
  InfiniteTablePropColumnSizing,
  InfiniteTablePropColumnTypes,
  InfiniteTablePropColumnVisibility,
} from './core/columns/types.ts';
export type {
  DataSourceApi,
  DataSourceData,
  DataSourceDataParams,
  DataSourceProps,
  DataSourceRemoteData,
  DataSourceState,
  TreeDataSourceProps,
} from './core/data/types.ts';
export type { InfiniteTableRowDetailApi, RowDetailStateObject } from './features/details/types.ts';
export type { RowDisabledStateObject } from './features/disabled-rows/types.ts';
export type { InfiniteTableEditParams } from './features/editing/types.ts';
export type { ScrollStopInfo } from './features/events/types.ts';
export type {
  DataSourceFilterOperator,
  DataSourceFilterType,
  DataSourceFilterValueItem,
  DataSourcePropFilterValue,
} from './features/filtering/types.ts';
export type {
  DataSourceGroupBy,
  DataSourcePropAggregationReducers,
  GroupRowsStateObject as DataSourcePropGroupRowsStateObject,
  InfiniteTableColumnAggregator,
  InfiniteTableGroupColumnBase,
  InfiniteTableGroupColumnFunction,
  InfiniteTablePropGroupColumn,
  InfiniteTablePropGroupRenderStrategy,
} from './features/grouping/types.ts';
export type { InfiniteTableColumnHeaderParam } from './core/header/types.ts';
export type {
  InfiniteTableMenuCell,
  InfiniteTableMenuContent,
  InfiniteTableMenuEntry,
  InfiniteTableMenuItem,
  InfiniteTableMenuProps,
} from './features/menus/types.ts';
export type {
  InfiniteTableKeyboardNavigationApi,
  InfiniteTableKeyboardShortcut,
  InfiniteTablePropKeyboardNavigation,
} from './features/navigation/types.ts';
export type { DataSourceLivePaginationCursorFn } from './features/pagination/types.ts';
export type { DataSourcePivotBy, InfiniteTablePivotColumn } from './features/pivoting/types.ts';
export type {
  DataSourcePropRowSelection,
  DataSourcePropRowSelection_MultiRow,
  DataSourcePropSelectionMode,
  InfiniteTableRowSelectionApi,
  TreeSelectionValue,
} from './features/row-selection/types.ts';
export type {
  DataSourceSingleSortInfo,
  DataSourceSortInfo,
  DataSourceSortInfo as DataSourcePropSortInfo,
  InfiniteTablePropMultiSortBehavior,
} from './features/sorting/types.ts';
export type { InfiniteTableStrings } from './table/strings.ts';
export type {
  InfiniteTableApi,
  InfiniteTableColumnApi,
  InfiniteTablePropRowStyle,
  InfiniteTableProps,
} from './table/types.ts';
export type { TreeApi, TreeExpandStateValue } from './features/tree/types.ts';

/** One displayed row: a leaf, a group or a tree node. */
export type InfiniteTableRowInfo<T> = Row<T>;
/** The header row of a group. */
export type InfiniteTable_HasGrouping_RowInfoGroup<T> = GroupRow<T>;
/** The levels of grouping, outermost first. */
export type DataSourcePropGroupBy<T> = DataSourceGroupBy<T>[];
/** The levels of pivoting, outermost first. */
export type DataSourcePropPivotBy<T> = DataSourcePivotBy<T>[];

export { listLazyRows, type ListLazyRowsOptions } from './listing/list-lazy-rows.ts';
export { listRows, type ListRowsOptions } from './listing/list-rows.ts';
export type { ListedRow, RowListing, RowQuery } from './listing/types.ts';
export type { RemoteColumn, RemoteRequest, RemoteValues } from '../engine/index.ts';
