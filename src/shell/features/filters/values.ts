import {
  isBlank,
  toNumber,
  toNumberKey,
  toText,
  toTime,
  type DataType,
} from '../../../../expressions/values/index.ts';
import type { SavedValue } from '../../../../state/index.ts';

/** What a cell and a saved input have in common exactly when they are the same value of a column. A date is its time. */
export function keyOf(value: unknown, type: DataType): SavedValue {
  if (isBlank(value)) return null;
  if (type === 'boolean' && typeof value === 'boolean') return value;
  // More digits than a number holds stay text, so that two long ids or prices are not one.
  if (type === 'number' && Number.isFinite(toNumber(value))) return toNumberKey(value);
  const time = type === 'date' ? toTime(value) : NaN;
  return Number.isFinite(time) ? time : toText(value);
}

/** The keys under which a cell is listed: one for each item of a list, and the blank for an empty one. */
export function keysOf(value: unknown, type: DataType): SavedValue[] {
  if (type !== 'array' || !Array.isArray(value)) return [keyOf(value, type)];
  return value.length ? [...new Set(value.map((item) => keyOf(item, type)))] : [null];
}

/** A key as the state holds it. */
export const toInput = (key: SavedValue, type: DataType): SavedValue =>
  type === 'date' && key !== null ? toText(key, type) : key;
