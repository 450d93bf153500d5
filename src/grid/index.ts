import type { GroupRow, Row } from '../engine/row.ts';
import type { DataSourceGroupBy } from './grouping/types.ts';
import type { DataSourcePivotBy } from './pivoting/types.ts';

export { useInfiniteColumnCell } from './cells/CustomCell.tsx';
export { DataSource, TreeDataSource, useDataSourceApi, useDataSourceState } from './data/DataSource.tsx';
export { useMasterRowInfo } from './details/context.ts';
export { RowDetailState } from './details/row-detail-state.ts';
export { RowDisabledState } from './disabled-rows/row-disabled-state.ts';
export { useInfiniteColumnEditor } from './editing/CellEditor.tsx';
export {
  NumberFilterEditor,
  StringFilterEditor,
  useInfiniteColumnFilterEditor,
} from './filtering/editors.tsx';
export { defaultFilterTypes } from './filtering/filter-types.ts';
export {
  createFlashingColumnCellComponent,
  FlashingColumnCell,
  type FlashingColumnCellOptions,
} from './flashing/FlashingColumnCell.tsx';
export { GroupRowsState } from './grouping/group-rows-state.ts';
export { useInfiniteColumnApi, useInfiniteHeaderCell } from './header/context.tsx';
export { alignNode, type AlignOptions } from './menus/align-node.ts';
export { keyboardShortcuts } from './navigation/shortcuts.ts';
export { debounce } from './props/maybe-async.ts';
export { CheckBox, type CheckBoxProps } from './row-selection/CheckBox.tsx';
export { multisort } from './sorting/query.ts';
export { useInfinitePortalContainer, useInfiniteTableApi } from './table/context.ts';
export { InfiniteTable, TreeGrid } from './table/InfiniteTable.tsx';

export type { RowChange as DataSourceRowChange } from '../engine/change.ts';
export type { EditOutcome, InfiniteTableEditApi } from './bulk-editing/types.ts';
export type {
  CellSelectionSummary,
  DataSourcePropCellSelection_MultiCell,
  InfiniteTableCellSelectionApi,
} from './cell-selection/types.ts';
export type {
  InfiniteTableCellParams,
  InfiniteTableColumnCellContextType,
  InfiniteTableColumnCellContextType as InfiniteTableColumnRenderValueParam,
} from './cells/types.ts';
export type { InfiniteTableClipboardApi } from './clipboard/clipboard.ts';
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
} from './columns/types.ts';
export type {
  DataSourceApi,
  DataSourceData,
  DataSourceDataParams,
  DataSourceProps,
  DataSourceRemoteData,
  DataSourceState,
  TreeDataSourceProps,
} from './data/types.ts';
export type { InfiniteTableRowDetailApi, RowDetailStateObject } from './details/types.ts';
export type { RowDisabledStateObject } from './disabled-rows/types.ts';
export type { InfiniteTableEditParams } from './editing/types.ts';
export type { ScrollStopInfo } from './events/types.ts';
export type {
  DataSourceFilterOperator,
  DataSourceFilterType,
  DataSourceFilterValueItem,
  DataSourcePropFilterValue,
} from './filtering/types.ts';
export type {
  DataSourceGroupBy,
  DataSourcePropAggregationReducers,
  GroupRowsStateObject as DataSourcePropGroupRowsStateObject,
  InfiniteTableColumnAggregator,
  InfiniteTableGroupColumnBase,
  InfiniteTableGroupColumnFunction,
  InfiniteTablePropGroupColumn,
  InfiniteTablePropGroupRenderStrategy,
} from './grouping/types.ts';
export type { InfiniteTableColumnHeaderParam } from './header/types.ts';
export type {
  InfiniteTableMenuCell,
  InfiniteTableMenuContent,
  InfiniteTableMenuEntry,
  InfiniteTableMenuItem,
  InfiniteTableMenuProps,
} from './menus/types.ts';
export type {
  InfiniteTableKeyboardNavigationApi,
  InfiniteTableKeyboardShortcut,
  InfiniteTablePropKeyboardNavigation,
} from './navigation/types.ts';
export type { DataSourceLivePaginationCursorFn } from './pagination/types.ts';
export type { DataSourcePivotBy, InfiniteTablePivotColumn } from './pivoting/types.ts';
export type {
  DataSourcePropRowSelection,
  DataSourcePropRowSelection_MultiRow,
  DataSourcePropSelectionMode,
  InfiniteTableRowSelectionApi,
  TreeSelectionValue,
} from './row-selection/types.ts';
export type {
  DataSourceSingleSortInfo,
  DataSourceSortInfo,
  DataSourceSortInfo as DataSourcePropSortInfo,
  InfiniteTablePropMultiSortBehavior,
} from './sorting/types.ts';
export type { InfiniteTableStrings } from './table/strings.ts';
export type {
  InfiniteTableApi,
  InfiniteTableColumnApi,
  InfiniteTablePropRowStyle,
  InfiniteTableProps,
} from './table/types.ts';
export type { TreeApi, TreeExpandStateValue } from './tree/types.ts';

/** One displayed row: a leaf, a group or a tree node. */
export type InfiniteTableRowInfo<T> = Row<T>;
/** The header row of a group. */
export type InfiniteTable_HasGrouping_RowInfoGroup<T> = GroupRow<T>;
/** The levels of grouping, outermost first. */
export type DataSourcePropGroupBy<T> = DataSourceGroupBy<T>[];
/** The levels of pivoting, outermost first. */
export type DataSourcePropPivotBy<T> = DataSourcePivotBy<T>[];
