import type { DataType } from '../../../../expressions/values/index.ts';
import type { Accessor } from '../../../engine/index.ts';

type Getter<T> = (params: { data: T; field?: any }) => unknown;

const accessors = new WeakMap<object, Map<unknown, (data: any) => unknown>>();

/** Gives the same function for the same getter and field, so that the engine keeps its vector. */
export function sharedAccessor<T>(
  getter: object,
  field: unknown,
  read: (data: T) => unknown,
): (data: T) => unknown {
  let byField = accessors.get(getter);
  if (!byField) accessors.set(getter, (byField = new Map()));
  if (!byField.has(field)) byField.set(field, read);
  return byField.get(field)!;
}

/** How the engine reads a column, a sort or a filter: by its getter, else by its field. */
export function accessorOf<T>({
  field,
  valueGetter,
}: {
  field?: string;
  valueGetter?: Getter<T>;
}): Accessor<T> | undefined {
  return valueGetter ? sharedAccessor(valueGetter, field, (data: T) => valueGetter({ data, field })) : field;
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
export function dataTypeOf(...names: unknown[]): DataType | undefined {
  return names
    .flat()
    .map((name) => DATA_TYPES.get(name))
    .find(Boolean);
}
