import type { Path } from '../../../engine/index.ts';
import type { InfiniteTableColumn, InfiniteTableColumnGroup } from '../../core/columns/types.ts';
import type { LevelBy } from '../grouping/types.ts';

/** A generated column: one aggregate of the rows under some pivot keys. */
export interface InfiniteTablePivotColumn<T> extends InfiniteTableColumn<T> {
  /** Fewer than the levels in a total column, and none in a grand total. */
  pivotGroupKeys: Path;
  pivotGroupKey: any;
  pivotAggregatorId: string;
  pivotTotalColumn: boolean;
  /** The column whose look this one takes, or false for none. By default the one bound to the reducer's field. */
  inheritFromColumn?: string | boolean;
}

/** A generated column group: one pivot key. */
export interface InfiniteTablePivotColumnGroup extends InfiniteTableColumnGroup {
  pivotGroupKeys: Path;
  pivotGroupKey: any;
}

/** Changes generated columns. */
export type PivotColumnOverride<T> =
  | Partial<InfiniteTablePivotColumn<T>>
  | ((params: { column: InfiniteTablePivotColumn<T> }) => Partial<InfiniteTablePivotColumn<T>>);

/** One level of pivoting. */
export interface DataSourcePivotBy<T> extends LevelBy<T> {
  /** On the last level it shapes the value columns, and on an outer one that level's total columns. */
  column?: PivotColumnOverride<T>;
  columnGroup?:
    | Partial<InfiniteTableColumnGroup>
    | ((params: { columnGroup: InfiniteTablePivotColumnGroup }) => Partial<InfiniteTableColumnGroup>);
}

/** What a `DataSource` hands to a child function. Both are undefined outside a pivot. */
export interface PivotColumns<T> {
  pivotColumns?: Record<string, InfiniteTablePivotColumn<T>>;
  pivotColumnGroups?: Record<string, InfiniteTableColumnGroup>;
}

export interface PivotingProps<T> {
  /** Turns each key of these fields into columns. An empty list gives one total column for each reducer. */
  pivotBy?: DataSourcePivotBy<T>[];
  defaultPivotBy?: DataSourcePivotBy<T>[];
  onPivotByChange?: (pivotBy: DataSourcePivotBy<T>[] | undefined) => void;
}

/** Without `pivotColumns`, a grid uses those of its data source. */
export interface PivotingTableProps<T> extends PivotColumns<T> {
  /** Where an outer key's totals go among its columns. `end` by default. */
  pivotTotalColumnPosition?: 'start' | 'end' | false;
  /** Where the totals over all keys go. There are none by default. */
  pivotGrandTotalColumnPosition?: 'start' | 'end' | false;
}

export interface PivotingApi<T> {
  /** Undefined ends the pivot. */
  setPivotBy(pivotBy: DataSourcePivotBy<T>[] | undefined): void;
}
