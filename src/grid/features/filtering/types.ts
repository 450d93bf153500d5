import type { ComponentType, ReactNode } from 'react';
import type {
  HeaderRenderer,
  HostValue,
  InfiniteTableComputedColumn,
  TableCorePick,
} from '../../core/index.ts';
import type { FilteringStrings } from './strings.ts';

/** The filter of one column or field. One with nothing typed passes every row. */
export interface DataSourceFilterValueItem<T> {
  /** The field to filter. */
  field?: keyof T;
  /** The column to filter, which needs no field. */
  id?: string;
  /** Computes the value, in place of the field or the column's getter. */
  valueGetter?: (params: { data: T; field?: keyof T }) => HostValue;
  /**
   * Keeps the filter, but passes all rows.
   * @default false
   */
  disabled?: boolean;
  /** `type` is a key of `filterTypes`, and `operator` the name of one of its operators. */
  filter: { type: string; operator: string; value: HostValue };
}

/** Rows must pass every item. */
export type DataSourcePropFilterValue<T> = DataSourceFilterValueItem<T>[];

/** Whether a row passes. */
export interface DataSourceFilterOperatorFunction<T> {
  (params: {
    currentValue: HostValue;
    filterValue: HostValue;
    emptyValues: HostValue[];
    data: T;
    index: number;
    dataArray: T[];
    field?: keyof T;
  }): boolean;
  /** A faster form for a test that reads the cell alone. The grid calls it once, and its result once for each distinct value. */
  compile?: (filterValue: HostValue) => (currentValue: unknown) => boolean;
  /**
   * Whether every cell that passes with `filterValue` is sure to pass with `earlierValue`, as when a letter is added to
   * a search. The grid then tests only the rows that passed before.
   */
  narrows?: (filterValue: HostValue, earlierValue: HostValue) => boolean;
}

/** One way to compare a cell with what the user typed. */
export interface DataSourceFilterOperator<T> {
  /** What a filter's `operator` refers to. */
  name: string;
  /** The name that the user sees. */
  label?: string;
  /** Whether a row passes. */
  fn: DataSourceFilterOperatorFunction<T>;
  /** Replacements for the parts of the editor. */
  components?: { Icon?: ComponentType<HostValue>; FilterEditor?: ComponentType };
}

/** The operators for one kind of value. */
export interface DataSourceFilterType<T> {
  /** The name that the user sees. */
  label?: string;
  /** The name of the operator that a new filter has. */
  defaultOperator: string;
  /** A filter with one of these values passes all rows. */
  emptyValues: HostValue[];
  /** The operators that the user can choose from. */
  operators: DataSourceFilterOperator<T>[];
  /**
   * Replacements for the parts of the editor. A column's own editor comes first, then the operator's, and then this
   * one.
   */
  components?: { FilterEditor?: ComponentType; FilterOperatorSwitch?: ComponentType };
}

export interface FilteringProps<T> {
  /** Giving this or `defaultFilterValue` shows the filter editors. */
  filterValue?: DataSourcePropFilterValue<T>;
  /** The initial filters, when `filterValue` is not given. */
  defaultFilterValue?: DataSourcePropFilterValue<T>;
  /** Called when the user or the API changes a filter. */
  onFilterValueChange?: (filterValue: DataSourcePropFilterValue<T>) => void;
  /** Added to `defaultFilterTypes`. */
  filterTypes?: Record<string, DataSourceFilterType<T>>;
  /**
   * `remote` leaves filtering to the `data` function, and `local` filters in the browser. It is `remote` by default
   * when `data` is a function.
   */
  filterMode?: 'local' | 'remote';
  /**
   * How long after the last keystroke a typed filter applies, in milliseconds. Enter applies it at once.
   * @default 200
   */
  filterDelay?: number;
  /** A further condition on the rows, with no editor. It always runs in the browser. */
  filterFunction?: (params: { data: T; index: number; dataArray: T[]; primaryKey: HostValue }) => boolean;
}

export interface FilteringTableProps {
  /**
   * Shows the editors below the headers, once the data source has a `filterValue`.
   * @default true
   */
  showColumnFilters?: boolean;
  /**
   * Whether the columns that do not say have an editor.
   * @default true
   */
  columnDefaultFilterable?: boolean;
}

export interface FilteringApi {
  /** Applies at once, whatever `filterDelay` is. */
  setColumnFilter(columnId: string, value: unknown): void;
  /** Changes the operator of a column's filter. */
  setColumnFilterOperator(columnId: string, operator: string): void;
  /** Removes a column's filter. */
  clearColumnFilter(columnId: string): void;
}

export interface FilteringSourceApi<T> {
  /**
   * Resolves with the rows of `getOriginalDataArray` that pass all filters but one column's, for a list of that
   * column's values. The work is sliced, and the promise rejects if the signal aborts it. It knows only the rows that
   * are loaded.
   */
  getDataPassingOtherFilters(columnId: string, options?: { signal?: AbortSignal }): Promise<readonly T[]>;
}

/** What `useInfiniteColumnFilterEditor` gives. */
export interface InfiniteColumnFilterEditor<T> {
  /** What has been typed, even if it has not applied yet. */
  value: HostValue;
  /** Changes the value. It applies after `filterDelay`. */
  setValue(value: HostValue): void;
  /** The look of the stock editor. */
  className: string;
  /** The editor's accessible name. */
  ariaLabel: string;
  /** Whether the filter is switched off. */
  disabled: boolean;
  /** Whether the column's filter is switched on and has something typed. */
  filtered: boolean;
  /** The column. */
  column: InfiniteTableComputedColumn<T>;
  /** The name of the current operator. */
  operatorName: string;
  /** The current operator, if its type has it. */
  operator: DataSourceFilterOperator<T> | undefined;
  /** The key of the column's filter type. */
  filterTypeKey: string;
  /** The column's filter type. */
  filterType: DataSourceFilterType<T>;
  /** All filter types, the built-in ones included. */
  filterTypes: Record<string, DataSourceFilterType<T>>;
}

/** The filters, as `useDataSourceState` and a `data` function see them. */
export interface FilteringState<T> {
  /** The current filters. A `data` function does not get those that are disabled or have nothing typed. */
  filterValue: DataSourcePropFilterValue<T> | undefined;
}

declare module '../../core/types/extensions.ts' {
  interface SourcePropsExtension<T> extends FilteringProps<T> {}
  interface SourceApiExtension<T> extends FilteringSourceApi<T> {}
  interface SourceStateExtension<T> extends FilteringState<T> {}
  interface DataParamsExtension<T> extends Partial<FilteringState<T>> {}
  interface RemoteWorkOptions {
    /** Leaves filtering to the `data` function. */
    filterValue?: boolean;
  }
  interface TablePropsExtension<T> extends FilteringTableProps {}
  interface TableApiExtension<T> extends FilteringApi {}
  interface ColumnExtension<T> {
    /** Whether the column has a filter editor. It overrides `columnDefaultFilterable`. */
    defaultFilterable?: boolean;
    /** A key of `filterTypes`. By default it follows from `dataType` or `type`. */
    filterType?: string;
    /** Renders the header's sign that the column is filtered. */
    renderFilterIcon?: HeaderRenderer<T>;
  }
  interface ColumnComponentsExtension {
    /** The filter's editor. It reads `useInfiniteColumnFilterEditor`. */
    FilterEditor?: ComponentType;
    /** The control that picks the filter's operator. */
    FilterOperatorSwitch?: ComponentType;
  }
  interface ComputedColumnExtension<T> {
    /** Whether the column has a filter that is switched on and has something typed. */
    computedFiltered: boolean;
    /** The filter that belongs to the column. */
    computedFilterValue: DataSourceFilterValueItem<T> | null;
  }
  interface HeaderPartsExtension {
    /** The sign that the column is filtered. */
    filterIcon?: ReactNode;
    /** The grid shows it below the header. A renderer needs it only where `showColumnFilters` is false. */
    filterEditor?: ReactNode;
  }
  interface HeaderStyleParamsExtension<T> {
    /** The filter that belongs to the column. */
    columnFilterValue: DataSourceFilterValueItem<T> | null;
  }
  interface HeaderContextExtension {
    /** The column's `computedFiltered`. */
    filtered: boolean;
  }
  interface StringsExtension extends FilteringStrings {}
}

/** What this feature uses of the table. */
export type FilteringCore<T> = TableCorePick<
  T,
  'props' | 'strings' | 'data' | 'columns' | 'viewport' | 'view'
>;
