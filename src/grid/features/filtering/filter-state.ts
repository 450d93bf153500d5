import { getOwn } from '../../../../expressions/values/index.ts';
import { listNodes, runSliced } from '../../../base/index.ts';
import { findPassingRows, type Filter, type Query } from '../../../engine/index.ts';
import {
  isSameProp,
  toAccessor,
  type RemoteWork,
  type SourceCore,
  type SourcePart,
} from '../../core/index.ts';
import { defaultFilterTypes } from './filter-types.ts';
import type {
  DataSourceFilterOperator,
  DataSourceFilterType,
  DataSourceFilterValueItem,
  FilteringSourceApi,
  FilteringState,
} from './types.ts';

/** How the rows of a data source are filtered. */
export class FilterState<T> implements SourcePart<T> {
  readonly filterValue;
  private readonly source: SourceCore<T>;

  readonly remoteWork: RemoteWork = {
    name: 'filterValue',
    describe: () =>
      this.activeItems.map(({ id, field, filter }) => [
        field ?? id,
        filter.type,
        filter.operator,
        filter.value,
      ]),
    isRemote: () => this.isRemote,
  };

  readonly api: FilteringSourceApi<T> = {
    getDataPassingOtherFilters: async (columnId, { signal } = {}) => {
      const { source } = this;
      const column = source.columns.get(columnId);
      const isOwn = (item: DataSourceFilterValueItem<T>): boolean =>
        column ? source.findColumn(item) === column : (item.id ?? item.field) === columnId;
      const filters = this.toFilters(this.activeItems.filter((item) => !isOwn(item)));
      const roots = source.api.getOriginalDataArray();
      const rows = source.isTree ? listNodes(roots, (node) => source.getChildren(node)) : roots;
      return filters.length === 0 ? rows : runSliced(findPassingRows(rows, filters), signal);
    },
  };

  constructor(source: SourceCore<T>) {
    this.source = source;
    this.filterValue = source.control('filterValue', 'defaultFilterValue', 'onFilterValueChange');
  }

  /** The filters that are switched on and have something typed. */
  get activeItems(): DataSourceFilterValueItem<T>[] {
    return (this.filterValue.value ?? []).filter((item) => this.isActive(item));
  }

  private get isRemote(): boolean {
    const { filterMode, data } = this.source.props;
    return this.source.isRemote('filterValue', filterMode) ?? typeof data === 'function';
  }

  findType(key: string | undefined): DataSourceFilterType<T> | undefined {
    return getOwn(this.source.props.filterTypes, key) ?? getOwn(defaultFilterTypes, key);
  }

  isActive({ disabled, filter }: DataSourceFilterValueItem<T>): boolean {
    const emptyValues = this.findType(filter.type)?.emptyValues ?? ['', null];
    return (
      !disabled && filter.value !== undefined && !emptyValues.some((empty) => isSameProp(empty, filter.value))
    );
  }

  extendQuery(query: Query<T>): Query<T> {
    return { ...query, filters: [...query.filters, ...this.toFilters(this.activeItems)] };
  }

  getDataParams(): Partial<FilteringState<T>> {
    return { filterValue: this.filterValue.value && this.activeItems };
  }

  getState(): FilteringState<T> {
    return { filterValue: this.filterValue.value };
  }

  /** Says which filters cannot run in the browser. They pass all rows. */
  getProblems(): string[] {
    if (this.source.isLazy && this.source.props.filterFunction) {
      return ['filterFunction is off: with lazyLoad, only the server can filter.'];
    }
    if (this.isRemote) return [];
    return this.activeItems
      .filter((item) => !this.findOperator(item))
      .map(
        ({ id, field, filter }) =>
          `The filter on "${String(id ?? field)}" is off: the type "${filter.type}" has no operator "${filter.operator}".`,
      );
  }

  private findOperator({ filter }: DataSourceFilterValueItem<T>): DataSourceFilterOperator<T> | undefined {
    return this.findType(filter.type)?.operators.find(({ name }) => name === filter.operator);
  }

  /** Returns the filters that run in the browser: those of the items, and `filterFunction`. */
  private toFilters(items: DataSourceFilterValueItem<T>[]): Filter<T>[] {
    const { source } = this;
    const { filterFunction } = source.props;
    const filters = this.isRemote ? [] : items.flatMap((item) => this.toFilter(item) ?? []);
    if (!filterFunction || source.isLazy) return filters;
    const test: Filter<T>['test'] = (_, data, index) =>
      filterFunction({
        data,
        index,
        primaryKey: source.getPrimaryKey(data),
        dataArray: source.rows.allData() as T[],
      });
    return [...filters, { meaning: [filterFunction], test }];
  }

  private toFilter(item: DataSourceFilterValueItem<T>): Filter<T> | undefined {
    const { source } = this;
    const fn = this.findOperator(item)?.fn;
    const column = source.findColumn(item);
    const field = (item.field ?? column?.field) as (keyof T & string) | undefined;
    const value = toAccessor<T>({ field, valueGetter: item.valueGetter ?? column?.valueGetter });
    if (!fn || value === undefined) return undefined;
    const filterValue: unknown = item.filter.value;
    const meaning = [fn, value, filterValue];
    const narrows = ({ meaning: [earlierFn, earlierValue, earlierFilterValue] }: Filter<T>): boolean =>
      earlierFn === fn && earlierValue === value && Boolean(fn.narrows?.(filterValue, earlierFilterValue));
    const { compile } = fn;
    if (compile) {
      let compiled: ((currentValue: unknown) => boolean) | undefined;
      const test = (currentValue: unknown): boolean => {
        compiled ??= compile(filterValue);
        return compiled(currentValue);
      };
      return { meaning, value, byValue: true, test, narrows };
    }
    const emptyValues = this.findType(item.filter.type)?.emptyValues ?? [];
    const test: Filter<T>['test'] = (currentValue, data, index) =>
      fn({
        currentValue,
        filterValue,
        emptyValues,
        field,
        data,
        index,
        dataArray: source.rows.allData() as T[],
      });
    return { meaning, value, test, narrows };
  }
}
