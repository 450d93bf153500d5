import { isBlank, toNumberKey, toText, toTime, type DataType } from '../../../../expressions/values/index.ts';
import type { SavedValue } from '../../../../state/index.ts';

/**
 * What a cell and a saved input have in common exactly when they are the same value of a column. A date is its time, and a
 * number with more digits than a double holds is decimal text.
 */
export function toValueKey(value: unknown, type: DataType): SavedValue {
  if (isBlank(value)) return null;
  if (type === 'boolean' && typeof value === 'boolean') return value;
  if (type !== 'number' && type !== 'date') return toText(value);
  const key = type === 'date' ? toTime(value) : toNumberKey(value);
  return typeof key === 'string' || Number.isFinite(key) ? key : toText(value);
}

/** The keys under which a cell is listed: one for each item of a list, and the blank for an empty one. */
export function toValueKeys(value: unknown, type: DataType): SavedValue[] {
  if (type !== 'array' || !Array.isArray(value)) return [toValueKey(value, type)];
  if (value.length === 0) return [null];
  return [...new Set(value.map((item) => toValueKey(item, type)))];
}

/** A key as the state holds it, which for a date is ISO text. */
export function toSavedValue(key: SavedValue, type: DataType): SavedValue {
  return type === 'date' && key !== null ? toText(key, type) : key;
}
