import { getOwn, setOwn } from '../../../expressions/values/index.ts';
import { patchRow } from '../../base/index.ts';
import type { RowData } from './services/grid-types.ts';

/** A value for a field. A field with dots is one key if the row has that key, and else a path. */
export interface FieldValue {
  field: string;
  value: unknown;
}

const isPath = (data: RowData, field: string): boolean => field.includes('.') && !(field in data);

export function readField(data: RowData, field: string): unknown {
  return isPath(data, field) ? field.split('.').reduce((holder, key) => holder?.[key], data) : data[field];
}

/** Returns a copy of `holder` with a value at a path. Arrays stay arrays, and objects keep their class. */
function withValue(holder: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const inner = (holder as Record<string, unknown> | null | undefined)?.[key];
  const patch = { [key]: withValue(inner, rest, value) };
  return Array.isArray(holder) ? Object.assign([...holder], patch) : patchRow(holder, patch);
}

/** Returns what to merge into a row to give it these values. The objects along a path are copied. */
export function toPatch(data: RowData, values: Iterable<FieldValue>): Record<string, unknown> {
  const patch: Record<string, unknown> = {};
  for (const { field, value } of values) {
    if (isPath(data, field)) {
      const [key, ...path] = field.split('.');
      setOwn(patch, key, withValue(getOwn(patch, key) ?? data[key], path, value));
    } else {
      setOwn(patch, field, value);
    }
  }
  return patch;
}

/** Returns a copy of a row with these values. */
export function withFields(data: RowData, values: Iterable<FieldValue>): RowData {
  return patchRow(data, toPatch(data, values));
}
