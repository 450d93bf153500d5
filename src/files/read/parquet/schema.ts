// Follows the schema into structs, lists and maps, so that a nested value is read just as one in a column of its own.
import type { SchemaTree } from 'hyparquet';
import type { PlainObject } from '../../../../expressions/values/index.ts';
import { createLeafReader, toPlainValue, type ValueReader } from './values.ts';

/** One column of the table that a top-level field gives. `read` takes the value of that whole field. */
export interface ColumnReader extends ValueReader {
  name: string;
}

const readUnlessNull = (reader: ValueReader, stored: unknown): unknown =>
  stored === null || stored === undefined ? null : reader.read(stored);

const isRepeated = ({ element }: SchemaTree): boolean => element.repetition_type === 'REPEATED';

/** The group between a list or a map and its items, if the field is one that the library unwraps. */
function findWrapper({ element, children }: SchemaTree, kind: 'LIST' | 'MAP'): SchemaTree | undefined {
  const [wrapper] = children;
  if (element.converted_type !== kind || children.length !== 1 || !isRepeated(wrapper)) return undefined;
  const fieldCount = wrapper.children.length;
  return (kind === 'MAP' ? fieldCount === 2 : fieldCount <= 1) ? wrapper : undefined;
}

function isStruct(field: SchemaTree): boolean {
  const isVariant = field.element.logical_type?.type === 'VARIANT';
  return field.children.length > 0 && !isVariant && !findWrapper(field, 'LIST') && !findWrapper(field, 'MAP');
}

/** Reads a list of items, at any depth of repetition. */
function repeat(item: ValueReader): ValueReader {
  const read = (stored: unknown): unknown =>
    Array.isArray(stored) ? stored.map(read) : readUnlessNull(item, stored);
  return { read };
}

function readProperties(findReader: (key: string) => ValueReader | undefined): ValueReader {
  const readEntry = ([key, stored]: [string, unknown]): [string, unknown] => [
    key,
    readUnlessNull(findReader(key) ?? { read: toPlainValue }, stored),
  ];
  return { read: (stored) => Object.fromEntries(Object.entries(stored as PlainObject).map(readEntry)) };
}

function createReader(field: SchemaTree): ValueReader {
  const list = findWrapper(field, 'LIST');
  if (list) return repeat(createReader(list.children[0] ?? list));
  const map = findWrapper(field, 'MAP');
  if (map) {
    const valueReader = createReader(map.children[1]);
    return repeat(readProperties(() => valueReader));
  }
  if (isStruct(field)) {
    const readers = new Map(field.children.map((child) => [child.element.name, createReader(child)]));
    return repeat(readProperties((key) => readers.get(key)));
  }
  const reader = field.children.length > 0 ? { read: toPlainValue } : createLeafReader(field.element);
  return isRepeated(field) ? repeat(reader) : reader;
}

/** The columns of a field. A struct gives one for each of its fields, named as in `fill.price`. */
export function createColumnReaders(field: SchemaTree): ColumnReader[] {
  if (!isStruct(field) || isRepeated(field)) {
    const reader = createReader(field);
    return [
      { name: field.path.join('.'), type: reader.type, read: (stored) => readUnlessNull(reader, stored) },
    ];
  }
  return field.children.flatMap((child) =>
    createColumnReaders(child).map((column) => ({
      ...column,
      read: (stored: unknown) =>
        column.read((stored as PlainObject | null | undefined)?.[child.element.name]),
    })),
  );
}

/** Whether the field holds intervals at any depth. The library refuses those. */
export function holdsIntervals({ element, children }: SchemaTree): boolean {
  return element.converted_type === 'INTERVAL' || children.some(holdsIntervals);
}
