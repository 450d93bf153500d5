import type { ReactNode } from 'react';
import type { DataType, ShowAs } from '../../../../expressions/values/index.ts';
import type { Aggregate, GroupCondition, Path } from '../../../engine/index.ts';
import type {
  AggregatorExtension,
  CellRenderer,
  HostValue,
  InfiniteTableColumn,
  TableCorePick,
} from '../../core/index.ts';
import type { GroupRowsState } from './group-rows-state.ts';
import type { GroupingStrings } from './strings.ts';

/** What a level of grouping or pivoting takes its keys from. */
export interface LevelBy<T> {
  /**
   * The field whose values are the keys. All spellings of one number, such as `5`, `5n` and in a number column
   * `'5.0'`, form one group, whose key is the value of the row that started it.
   */
  field: keyof T & string;
  /** Reads the value in place of `field`, which then only names the level. */
  valueGetter?: (params: { data: T; field?: keyof T }) => HostValue;
  /** Picks the bucket of a value. */
  toKey?: (value: HostValue, data: T) => HostValue;
  /** The order of the keys where the sort does not decide. Without it, groups follow their first rows and pivot keys ascend. */
  dir?: 1 | -1;
}

/** A generated group column: any column's properties, and an id. */
export interface InfiniteTableGroupColumnBase<T> extends InfiniteTableColumn<T> {
  /** The column's id, in place of the generated one. */
  id?: string;
}

/**
 * One level of grouping. Keys are typed values, so 1 is not `'1'`, and all blanks form one group.
 *
 * Groups follow their keys when the group column or the grouped field is sorted, and their aggregate when a column
 * that has one is sorted. A group column can be sorted if the columns of all its fields can, or if it has a
 * `sortType`.
 */
export interface DataSourceGroupBy<T> extends LevelBy<T> {
  /** This level's column under the `multi-column` strategy. */
  column?: InfiniteTableGroupColumnBase<T>;
}

/**
 * Summarises the leaves of each group.
 *
 * With nothing to count, `count` and `distinct` give 0, and the other built-in reducers give null. `min` and `max` go
 * by the order of the column's type, dates included.
 */
export interface InfiniteTableColumnAggregator<T, Result = HostValue> extends AggregatorExtension<T> {
  /** Heads the pivot columns. */
  name?: string;
  /** The column that is bound to this field shows the result. Without one, the column whose id is the reducer's does. */
  field?: keyof T;
  /** Reads the value in place of `field`. */
  getter?: (data: T) => HostValue;
  /** The type of the values. With `number` or `date`, text is read as that type. @default that of the column */
  dataType?: DataType;
  /** The field that holds the weights of a `weightedAvg`. */
  weightField?: keyof T;
  /** Reads the weight in place of `weightField`. */
  weightGetter?: (data: T) => HostValue;
  /** What a reducer function starts from. A function is called for each group. */
  initialValue?: Result | (() => Result);
  /**
   * `sum`, `avg`, `min`, `max`, `count`, `distinct`, `median`, `weightedAvg`, `only`, a name that the server knows, or
   * a fold over the leaves. The built-in ones are the fastest, and skip blanks. A fold sees blanks too, and if it
   * throws, its cell says why.
   */
  reducer?: string | ((total: Result, value: HostValue, data: T, index: number) => Result);
  /** Turns the reducer's last total into the result. */
  done?: (total: Result, rows: T[]) => HostValue;
  /** In place of a reducer: computes the result from the group's other aggregates, as a ratio of sums does. */
  derive?: Aggregate<T>['derive'];
  /** Shows the result in relation to those of other groups. `derive` and group filters read the result beneath. */
  showAs?: ShowAs;
}

/** Keeps some of the groups of one level, by an aggregate of each. A group must pass every part that is given. */
export interface DataSourceGroupFilter<T> {
  /** The `field` of the level. While the rows are not grouped by it, the filter does nothing. */
  field: keyof T & string;
  /** A key of `aggregationReducers`. In a pivot, the total of the row counts. */
  aggregate: string;
  /** Comparisons that the aggregate must all pass. */
  conditions?: GroupCondition[];
  /** Any other test of the aggregate. It cannot run on a server, and a new function tests all groups again. */
  test?: (result: HostValue) => boolean;
  /** Of the groups that pass, keeps so many of the largest within each parent, and those that tie with the last. */
  top?: number;
  /** As `top`, for the smallest. With both, both ends are kept. */
  bottom?: number;
}

/** Aggregators by id. */
export type DataSourcePropAggregationReducers<T> = Record<string, InfiniteTableColumnAggregator<T>>;

/** One side is `true`, the norm, and the other lists the exceptions by their keys. */
export interface GroupRowsStateObject<Key = HostValue> {
  /** True if they are open by default, or else those that are open. */
  expandedRows: true | Key[][];
  /** True if they are closed by default, or else those that are closed. */
  collapsedRows: true | Key[][];
}

export interface GroupingProps<T> {
  /** The levels of grouping, outermost first, controlled. */
  groupBy?: DataSourceGroupBy<T>[];
  /** The initial levels, when `groupBy` is not given. */
  defaultGroupBy?: DataSourceGroupBy<T>[];
  /** Called when the API changes the levels. */
  onGroupByChange?: (groupBy: DataSourceGroupBy<T>[]) => void;
  /** Groups start open, or closed under `lazyLoad`. */
  groupRowsState?: GroupRowsState | GroupRowsStateObject;
  /** Which groups are open at first, when `groupRowsState` is not given. */
  defaultGroupRowsState?: GroupRowsState | GroupRowsStateObject;
  /** Called when a group is opened or closed. */
  onGroupRowsStateChange?: (groupRowsState: GroupRowsState) => void;
  /**
   * The aggregates that each group has, by id. A column shows the one that has its id, or else the last one on its
   * field. They are over the leaves, and are computed only for the groups that are read.
   */
  aggregationReducers?: DataSourcePropAggregationReducers<T>;
  /** Tests of the groups' aggregates. The rows of a group that fails one count as filtered out. */
  groupFilters?: DataSourceGroupFilter<T>[];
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
  /**
   * The properties of the generated group columns. In a group row such a column takes the style, class, formatter and
   * value renderers of the grouped field's column. With a `field`, it shows that field in the leaves, with the look of
   * that field's column. Its own properties win.
   */
  groupColumn?: InfiniteTablePropGroupColumn<T>;
  /**
   * One group column for all levels, or one for each. Their ids are `group-by` and `group-by-<field>`.
   * @default 'single-column' if `groupColumn` is an object, otherwise 'multi-column'
   */
  groupRenderStrategy?: InfiniteTablePropGroupRenderStrategy;
  /** Hides the columns of levels whose parents are all collapsed. */
  hideEmptyGroupColumns?: boolean;
  /** Hides the columns that are bound to a grouped field. */
  hideColumnWhenGrouped?: boolean;
  /** Keeps the groups, or tree nodes, of the top row in view while their rows scroll. */
  stickyGroupRows?: boolean;
  /** Pins a row with the aggregates of all rows that pass the filters. To renderers it is a group row with no keys. */
  grandTotalRow?: 'top' | 'bottom' | false;
}

export interface GroupingApi<T> {
  /** Opens a group that is closed, and closes one that is open. */
  toggleGroupRow(groupKeys: Path): void;
  /** Returns whether the group was closed. */
  expandGroupRow(groupKeys: Path): boolean;
  /** Returns whether the group was open. */
  collapseGroupRow(groupKeys: Path): boolean;
  /** Opens every group. */
  expandAllGroupRows(): void;
  /** Closes every group. */
  collapseAllGroupRows(): void;
  /** Groups the rows by these levels. */
  setGroupBy(groupBy: DataSourceGroupBy<T>[]): void;
}

/** The grouping, as `useDataSourceState` sees it. */
export interface GroupingState<T> {
  /** The levels of grouping, outermost first. */
  groupBy: DataSourceGroupBy<T>[];
  /** The prop of the same name. */
  aggregationReducers: DataSourcePropAggregationReducers<T> | undefined;
}

/** The grouping, as a `data` function sees it. */
export interface GroupingDataParams<T> extends Partial<GroupingState<T>> {
  /** Under `lazyLoad`, the group filters of the levels that the rows are grouped by, if there are any. */
  groupFilters?: DataSourceGroupFilter<T>[];
  /** Which groups are open. */
  groupRowsState?: GroupRowsStateObject;
}

/** What a cell's render functions get from grouping. */
export interface GroupingCellContext<T> {
  /** The levels of grouping, outermost first. */
  groupBy: DataSourceGroupBy<T>[];
  /** The same as `groupBy`. */
  rootGroupBy: DataSourceGroupBy<T>[];
  /** In a group column, its level, or all levels under `single-column`. */
  groupByForColumn?: DataSourceGroupBy<T> | DataSourceGroupBy<T>[];
  /** Opens or closes any group. */
  toggleGroupRow(groupKeys: Path): void;
  /** Opens or closes the cell's row, if it is a group. */
  toggleCurrentGroupRow(): void;
}

declare module '../../core/types/extensions.ts' {
  interface FlatSourcePropsExtension<T> extends GroupingProps<T> {}
  interface DataParamsExtension<T> extends GroupingDataParams<T> {}
  interface SourceStateExtension<T> extends GroupingState<T> {}
  interface RemoteWorkOptions {
    /** Calls the `data` function again when the grouping changes. */
    groupBy?: boolean;
  }
  interface TablePropsExtension<T> extends GroupingTableProps<T> {}
  interface TableApiExtension<T> extends GroupingApi<T> {}
  interface CellContextExtension<T> extends GroupingCellContext<T> {}
  interface ColumnExtension<T> {
    /** Hides the column under any grouping (`'*'`), when its own field is grouped (true), or when a named one is. */
    defaultHiddenWhenGroupedBy?: '*' | true | keyof T | { [Field in keyof T]?: true };
    /** Renders the icon that opens and closes a group. */
    renderGroupIcon?: CellRenderer<T>;
  }
  interface CellPartsExtension {
    /** The icon that opens and closes a group. */
    groupIcon?: ReactNode;
  }
  interface StringsExtension extends GroupingStrings {}
}

/** What this feature uses of the table. */
export type GroupingCore<T> = TableCorePick<
  T,
  'props' | 'strings' | 'data' | 'rows' | 'columns' | 'viewport'
>;
