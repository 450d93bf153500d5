import type { Filter } from '../../../engine/index.ts';
import { accessorOf } from '../../core/data/accessors.ts';
import type { DataModel } from '../../core/data/data-model.ts';
import { entryOf, same } from '../../core/props/same.ts';
import { defaultFilterTypes } from './filter-types.ts';
import type { DataSourceFilterOperator, DataSourceFilterType, DataSourceFilterValueItem } from './types.ts';

export function filterTypeOf<T>(
  model: DataModel<T>,
  key: string | undefined,
): DataSourceFilterType<T> | undefined {
  return entryOf(model.props.filterTypes, key) ?? entryOf(defaultFilterTypes, key);
}

export function isActive<T>(
  model: DataModel<T>,
  { disabled, filter }: DataSourceFilterValueItem<T>,
): boolean {
  const emptyValues = filterTypeOf(model, filter.type)?.emptyValues ?? ['', null];
  return !disabled && filter.value !== undefined && !emptyValues.some((empty) => same(empty, filter.value));
}

/** The filters that are switched on and have something typed. */
export function activeFilters<T>(model: DataModel<T>): DataSourceFilterValueItem<T>[] {
  return (model.state.get('filterValue') ?? []).filter((item) => isActive(model, item));
}

const operatorOf = <T>(
  model: DataModel<T>,
  { filter }: DataSourceFilterValueItem<T>,
): DataSourceFilterOperator<T> | undefined =>
  filterTypeOf(model, filter.type)?.operators.find(({ name }) => name === filter.operator);

/** Says which filters cannot run in the browser. They pass all rows. */
export function filterProblems<T>(model: DataModel<T>): string[] {
  if (model.isLazy && model.props.filterFunction)
    return ['filterFunction is off: with lazyLoad, only the server can filter.'];
  if (model.isRemote('filterValue')) return [];
  return activeFilters(model)
    .filter((item) => !operatorOf(model, item))
    .map(
      ({ id, field, filter }) =>
        `The filter on "${String(id ?? field)}" is off: the type "${filter.type}" has no operator "${filter.operator}".`,
    );
}

function toFilter<T>(model: DataModel<T>, item: DataSourceFilterValueItem<T>): Filter<T>[] {
  const fn = operatorOf(model, item)?.fn;
  const column = model.columnFor(item);
  const field = (item.field ?? column?.field) as (keyof T & string) | undefined;
  const value = accessorOf<T>({ field, valueGetter: item.valueGetter ?? column?.valueGetter });
  if (!fn || value === undefined) return [];
  const filterValue: unknown = item.filter.value;
  const meaning = [fn, value, filterValue];
  if (fn.compile) {
    let test: ((currentValue: unknown) => boolean) | undefined;
    return [
      {
        meaning,
        value,
        byValue: true,
        test: (currentValue) => (test ??= fn.compile!(filterValue))(currentValue),
      },
    ];
  }
  const { emptyValues } = filterTypeOf(model, item.filter.type)!;
  const test: Filter<T>['test'] = (currentValue, data, index) =>
    fn({
      currentValue,
      filterValue,
      emptyValues,
      field,
      data,
      index,
      dataArray: model.rows.allData() as T[],
    });
  return [{ meaning, value, test }];
}

export function filtersOf<T>(model: DataModel<T>): Filter<T>[] {
  const filters = model.isRemote('filterValue')
    ? []
    : activeFilters(model).flatMap((item) => toFilter(model, item));
  const { filterFunction } = model.props;
  if (!filterFunction || model.isLazy) return filters;
  const test: Filter<T>['test'] = (_, data, index) =>
    filterFunction({ data, index, primaryKey: model.keyOf(data), dataArray: model.rows.allData() as T[] });
  return [...filters, { meaning: [filterFunction], test }];
}
