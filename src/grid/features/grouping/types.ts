import type { Aggregate, Path, Row } from '../../../engine/index.ts';
import type { InfiniteTableColumn } from '../../core/columns/types.ts';
import type { PivotColumnOverride } from '../pivoting/types.ts';
import type { GroupRowsState } from './group-rows-state.ts';

/** What a level of grouping or pivoting takes its keys from. */
export interface LevelBy<T> {
  field: keyof T & string;
  /** Reads the value in place of `field`, which then only names the level. */
  valueGetter?: (params: { data: T; field?: keyof T }) => any;
  /** Picks the bucket of a value. */
  toKey?: (value: any, data: T) => any;
  /** The order of the keys where the sort does not decide. Without it, groups follow their first rows and pivot keys ascend. */
  dir?: 1 | -1;
}

/** A generated group column: any column's properties, and an id. */
export interface InfiniteTableGroupColumnBase<T> extends InfiniteTableColumn<T> {
  id?: string;
}

/** One level of grouping. */
export interface DataSourceGroupBy<T> extends LevelBy<T> {
  /** This level's column under the `multi-column` strategy. */
  column?: InfiniteTableGroupColumnBase<T>;
}

/** Summarises the leaves of each group. */
export interface InfiniteTableColumnAggregator<T, Result = any> {
  /** Heads the pivot columns. */
  name?: string;
  /** The column that is bound to this field shows the result. Without one, the column whose id is the reducer's does. */
  field?: keyof T;
  /** Reads the value in place of `field`. */
  getter?: (data: T) => any;
  initialValue?: Result | (() => Result);
  /** `sum`, `avg`, `min`, `max`, `count`, `distinct`, a name that the server knows, or a fold over the leaves. */
  reducer?: string | ((total: Result, value: any, data: T, index: number) => Result);
  done?: (total: Result, rows: T[]) => any;
  /** In place of a reducer: computes the result from the group's other aggregates, as a ratio of sums does. */
  derive?: Aggregate<T>['derive'];
  pivotColumn?: PivotColumnOverride<T>;
}

/** Aggregators by id. */
export type DataSourcePropAggregationReducers<T> = Record<string, InfiniteTableColumnAggregator<T>>;

/** One side is `true`, the norm, and the other lists the exceptions by their keys. */
export interface GroupRowsStateObject<Key = any> {
  expandedRows: true | Key[][];
  collapsedRows: true | Key[][];
}

export interface GroupingProps<T> {
  groupBy?: DataSourceGroupBy<T>[];
  defaultGroupBy?: DataSourceGroupBy<T>[];
  onGroupByChange?: (groupBy: DataSourceGroupBy<T>[]) => void;
  /** Groups start open, or closed under `lazyLoad`. */
  groupRowsState?: GroupRowsState | GroupRowsStateObject;
  defaultGroupRowsState?: GroupRowsState | GroupRowsStateObject;
  onGroupRowsStateChange?: (groupRowsState: GroupRowsState) => void;
  aggregationReducers?: DataSourcePropAggregationReducers<T>;
  /** The older form of `shouldReloadData.groupBy`. */
  groupMode?: 'local' | 'remote';
}

/** One group column for all levels, or one for each. */
export type InfiniteTablePropGroupRenderStrategy = 'single-column' | 'multi-column';

/** Gives the properties of each generated group column. */
export type InfiniteTableGroupColumnFunction<T> = (
  options: {
    groupBy: DataSourceGroupBy<T>[];
    groupCount: number;
    groupRenderStrategy: InfiniteTablePropGroupRenderStrategy;
    groupByForColumn?: DataSourceGroupBy<T>;
    groupIndexForColumn?: number;
  },
  toggleGroupRow: (groupKeys: Path) => void,
) => InfiniteTableGroupColumnBase<T>;

/** An object also makes `single-column` the default strategy. */
export type InfiniteTablePropGroupColumn<T> =
  | InfiniteTableGroupColumnBase<T>
  | InfiniteTableGroupColumnFunction<T>;

export interface GroupingTableProps<T> {
  groupColumn?: InfiniteTablePropGroupColumn<T>;
  groupRenderStrategy?: InfiniteTablePropGroupRenderStrategy;
  /** Hides the columns of levels whose parents are all collapsed. */
  hideEmptyGroupColumns?: boolean;
  /** Hides the columns that are bound to a grouped field. */
  hideColumnWhenGrouped?: boolean;
  /** Keeps the groups, or tree nodes, of the top row in view while their rows scroll. */
  stickyGroupRows?: boolean;
  /** Pins a row with the aggregates of all rows that pass the filters. To renderers it is a group row with no keys. */
  grandTotalRow?: 'top' | 'bottom' | false;
  /** Under `wrapRowsHorizontally`, repeats a row's groups at the top of a column set that starts among them. */
  repeatWrappedGroupRows?: boolean | ((rowInfo: Row<T>) => boolean);
}

export interface GroupingApi<T> {
  toggleGroupRow(groupKeys: Path): void;
  /** Gives whether the group was closed. */
  expandGroupRow(groupKeys: Path): boolean;
  /** Gives whether the group was open. */
  collapseGroupRow(groupKeys: Path): boolean;
  expandAllGroupRows(): void;
  collapseAllGroupRows(): void;
  setGroupBy(groupBy: DataSourceGroupBy<T>[]): void;
}
