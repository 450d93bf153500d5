import type { Path } from '../../../engine/index.ts';
import type {
  HostValue,
  InfiniteTableColumn,
  InfiniteTableColumnGroup,
  TableCorePick,
} from '../../core/index.ts';
import type { LevelBy } from '../grouping/index.ts';

/** A generated column: one aggregate of the rows under some pivot keys. */
export interface InfiniteTablePivotColumn<T> extends InfiniteTableColumn<T> {
  /** Fewer than the levels in a total column, and none in a grand total. */
  pivotGroupKeys: Path;
  /** The last of `pivotGroupKeys`. */
  pivotGroupKey: HostValue;
  /** The id of the reducer whose result the column shows. */
  pivotAggregatorId: string;
  /** Whether the column totals several keys. */
  pivotTotalColumn: boolean;
  /** The column whose look this one takes, or false for none. By default the one bound to the reducer's field. */
  inheritFromColumn?: string | boolean;
}

/** A generated column group: one pivot key. */
export interface InfiniteTablePivotColumnGroup extends InfiniteTableColumnGroup {
  /** The keys of this level and of those above it, outermost first. */
  pivotGroupKeys: Path;
  /** The last of `pivotGroupKeys`. */
  pivotGroupKey: HostValue;
}

/** Changes generated columns. */
export type PivotColumnOverride<T> =
  | Partial<InfiniteTablePivotColumn<T>>
  | ((params: { column: InfiniteTablePivotColumn<T> }) => Partial<InfiniteTablePivotColumn<T>>);

/** One level of pivoting. */
export interface DataSourcePivotBy<T> extends LevelBy<T> {
  /** On the last level it shapes the value columns, and on an outer one that level's total columns. */
  column?: PivotColumnOverride<T>;
  /**
   * Writes a key for the headers of its columns and of its total. It is not called for the blank key. A
   * `valueFormatter` is not used here, because it needs a row.
   * @default The key as text, or as a date if the level's column holds dates
   */
  formatKey?: (key: any) => string;
  /** Changes the header over each of this level's keys. */
  columnGroup?:
    | Partial<InfiniteTableColumnGroup>
    | ((params: { columnGroup: InfiniteTablePivotColumnGroup }) => Partial<InfiniteTableColumnGroup>);
}

/** What a `DataSource` hands to a child function. Both are undefined outside a pivot. */
export interface PivotColumns<T> {
  /** The generated columns, by id. */
  pivotColumns?: Record<string, InfiniteTablePivotColumn<T>>;
  /** The generated column groups, by id. */
  pivotColumnGroups?: Record<string, InfiniteTableColumnGroup>;
}

export interface PivotingProps<T> {
  /**
   * Turns each key of these fields into columns. An empty list gives one total column for each reducer. The rows are
   * the groups of `groupBy`, or without those one row of totals. Keys ascend, with the blank last. A pivot has at most
   * 2,000 combinations of keys, and says so past that.
   */
  pivotBy?: DataSourcePivotBy<T>[];
  /** The initial levels, when `pivotBy` is not given. */
  defaultPivotBy?: DataSourcePivotBy<T>[];
  /** Called when the API changes the levels. */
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

/** The pivot, as `useDataSourceState`, a `data` function and a cell see it. */
export interface PivotingState<T> {
  /** The levels of the pivot, outermost first. Undefined outside a pivot. */
  pivotBy: DataSourcePivotBy<T>[] | undefined;
}

declare module '../../core/types/extensions.ts' {
  interface FlatSourcePropsExtension<T> extends PivotingProps<T> {}
  interface SourceChildParams<T> extends PivotColumns<T> {}
  interface SourceStateExtension<T> extends PivotingState<T> {}
  interface DataParamsExtension<T> extends Partial<PivotingState<T>> {}
  interface RemoteWorkOptions {
    /** Calls the `data` function again when the pivot changes. */
    pivotBy?: boolean;
  }
  interface AggregatorExtension<T> {
    /** Changes the pivot columns that show this aggregate. */
    pivotColumn?: PivotColumnOverride<T>;
  }
  interface TablePropsExtension<T> extends PivotingTableProps<T> {}
  interface TableApiExtension<T> extends PivotingApi<T> {}
  interface CellContextExtension<T> extends Partial<PivotingState<T>> {}
}

/** What this feature uses of the table. */
export type PivotingCore<T> = TableCorePick<T, 'props' | 'data'>;
