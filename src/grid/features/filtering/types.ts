import type { ComponentType } from 'react';
import type { InfiniteTableComputedColumn } from '../../core/columns/types.ts';

/** The filter of one column or field. */
export interface DataSourceFilterValueItem<T> {
  field?: keyof T;
  /** The column to filter, which needs no field. */
  id?: string;
  valueGetter?: (params: { data: T; field?: keyof T }) => any;
  disabled?: boolean;
  /** `type` is a key of `filterTypes`, and `operator` the name of one of its operators. */
  filter: { type: string; operator: string; value: any };
}

/** Rows must pass every item. */
export type DataSourcePropFilterValue<T> = DataSourceFilterValueItem<T>[];

/** Whether a row passes. */
export interface DataSourceFilterOperatorFunction<T> {
  (params: {
    currentValue: any;
    filterValue: any;
    emptyValues: any[];
    data: T;
    index: number;
    dataArray: T[];
    field?: keyof T;
  }): boolean;
  /** A faster form for a test that reads the cell alone. The grid calls it once, and its result once for each distinct value. */
  compile?: (filterValue: any) => (currentValue: unknown) => boolean;
}

/** One way to compare a cell with what the user typed. */
export interface DataSourceFilterOperator<T> {
  name: string;
  label?: string;
  fn: DataSourceFilterOperatorFunction<T>;
  components?: { Icon?: ComponentType<any>; FilterEditor?: ComponentType };
}

/** The operators for one kind of value. */
export interface DataSourceFilterType<T> {
  label?: string;
  defaultOperator: string;
  /** A filter with one of these values passes all rows. */
  emptyValues: any[];
  operators: DataSourceFilterOperator<T>[];
  components?: { FilterEditor?: ComponentType; FilterOperatorSwitch?: ComponentType };
}

export interface FilteringProps<T> {
  /** Giving this or `defaultFilterValue` shows the filter editors. */
  filterValue?: DataSourcePropFilterValue<T>;
  defaultFilterValue?: DataSourcePropFilterValue<T>;
  onFilterValueChange?: (filterValue: DataSourcePropFilterValue<T>) => void;
  /** Added to `defaultFilterTypes`. */
  filterTypes?: Record<string, DataSourceFilterType<T>>;
  /** By default `remote` when `data` is a function, else `local`. */
  filterMode?: 'local' | 'remote';
  /** How long after the last keystroke a typed filter applies. 200 milliseconds by default. */
  filterDelay?: number;
  /** A further condition on the rows, with no editor. It always runs in the browser. */
  filterFunction?: (params: { data: T; index: number; dataArray: T[]; primaryKey: any }) => boolean;
}

export interface FilteringTableProps {
  showColumnFilters?: boolean;
  columnDefaultFilterable?: boolean;
}

export interface FilteringApi {
  /** Applies at once, whatever `filterDelay` is. */
  setColumnFilter(columnId: string, value: unknown): void;
  setColumnFilterOperator(columnId: string, operator: string): void;
  clearColumnFilter(columnId: string): void;
}

/** What `useInfiniteColumnFilterEditor` gives. */
export interface InfiniteColumnFilterEditor<T> {
  value: any;
  setValue(value: any): void;
  /** The look of the stock editor. */
  className: string;
  ariaLabel: string;
  disabled: boolean;
  filtered: boolean;
  column: InfiniteTableComputedColumn<T>;
  operatorName: string;
  operator: DataSourceFilterOperator<T> | undefined;
  filterTypeKey: string;
  filterType: DataSourceFilterType<T>;
  filterTypes: Record<string, DataSourceFilterType<T>>;
}
