import { sameValue, toNumber, toTime, type DataType } from '../../../../expressions/values/index.ts';

/** Whether a value rose, fell, or changed in some other way. */
export type FlashDirection = 'up' | 'down' | 'neutral';

/** A change of a value, for a cell to show. */
export interface Flash {
  /** Which way the value went. */
  direction: FlashDirection;
  /** When it changed, by `performance.now()`. */
  startedAt: number;
}

/** The value that a cell shows, and the flash of its last change. */
export interface ShownValue {
  value: unknown;
  flash?: Flash;
}

/** Says which way a value went, or returns undefined if it is the same. Only numbers and dates rise and fall. */
export function getFlashDirection(
  oldValue: unknown,
  value: unknown,
  type: DataType | undefined,
): FlashDirection | undefined {
  if (sameValue(oldValue, value)) return undefined;
  if (type !== 'number' && type !== 'date') return 'neutral';
  const measure = type === 'date' ? toTime : toNumber;
  const rise = measure(value) - measure(oldValue);
  if (rise > 0) return 'up';
  return rise < 0 ? 'down' : 'neutral';
}

/** Returns `shown` itself while the value is the same, and otherwise the new value with a flash that starts now. */
export function showValue(shown: ShownValue, value: unknown, type: DataType | undefined): ShownValue {
  const direction = getFlashDirection(shown.value, value, type);
  return direction ? { value, flash: { direction, startedAt: performance.now() } } : shown;
}
