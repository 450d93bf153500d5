import { getOwn, type DataType } from '../../../../expressions/values/index.ts';
import { memoizeByKey } from '../../../base/index.ts';
import type { Accessor, Ordering } from '../../../engine/index.ts';
import type { ColumnDefinition } from '../contract/index.ts';
import type { AnyRow, AnySourceProps, ValueGetter } from '../types/index.ts';

const getAccessors = memoizeByKey<object, Map<unknown, (data: AnyRow) => unknown>>(() => new Map());

/** Returns the same function for the same getter and field, so that the engine keeps the values that it has read. */
export function shareAccessor<T>(
  getter: object,
  field: unknown,
  read: (data: T) => unknown,
): (data: T) => unknown {
  const byField = getAccessors(getter);
  const shared = byField.get(field) ?? read;
  byField.set(field, shared);
  return shared;
}

/** How the engine reads a value: by its getter, or else by its field. */
export function toAccessor<T>(from: {
  field?: string;
  valueGetter?: ValueGetter<T>;
}): Accessor<T> | undefined {
  const { field, valueGetter } = from;
  if (!valueGetter) return field;
  return shareAccessor(valueGetter, field, (data: T) => valueGetter({ data, field: field as keyof T }));
}

const DATA_TYPES = new Map<unknown, DataType>([
  ['string', 'text'],
  ['text', 'text'],
  ['number', 'number'],
  ['date', 'date'],
  ['boolean', 'boolean'],
  ['array', 'array'],
]);

/** The first of these type names that says what the values are. */
export function findDataType(...names: unknown[]): DataType | undefined {
  return names
    .flat()
    .map((name) => DATA_TYPES.get(name))
    .find(Boolean);
}

/** The name of the order that a column's values follow. */
export function getSortType<T>(column: ColumnDefinition<T> | undefined): string | undefined {
  return [column?.sortType ?? column?.dataType ?? column?.type ?? []].flat()[0];
}

/** How the engine compares values of the named order. */
export function toOrdering<T>(
  dir: 1 | -1,
  sortType: string | undefined,
  column?: ColumnDefinition<T>,
  comparators?: AnySourceProps<T>['sortTypes'],
): Ordering {
  return {
    dir,
    type: findDataType(sortType, column?.valueType),
    compare: getOwn(comparators, sortType ?? 'string'),
  };
}
