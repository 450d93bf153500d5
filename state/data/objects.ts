import { getOwn, setOwn } from '../../expressions/values/index.ts';
import { isRecord } from './host-values.ts';

/** The keys of both objects, each once. */
export function keysOf(a: object, b: object): string[] {
  return [...new Set([...Object.keys(a), ...Object.keys(b)])];
}

/** Follows a path of keys through unchecked data. Returns undefined if the path leaves its objects. */
export function valueAt(data: unknown, ...path: string[]): unknown {
  return path.reduce((parent, key) => (isRecord(parent) ? getOwn(parent, key) : undefined), data);
}

/** An object with `getValue(key)` under each key, leaving out the undefined ones. */
export function objectFrom<Value, Key extends string = string>(
  keys: readonly Key[],
  getValue: (key: Key) => Value | undefined,
): Record<string, Value> {
  const result: Record<string, Value> = {};
  for (const key of keys) {
    const value = getValue(key);
    if (value !== undefined) setOwn(result, key, value);
  }
  return result;
}

/** A copy with `changes` applied. An undefined value removes its key. */
export function patch<Target extends object>(
  target: Target | undefined,
  changes: Partial<Target> | undefined,
): Target {
  const merged: Record<string, unknown> = { ...target, ...changes };
  return objectFrom(Object.keys(merged), (key) => merged[key]) as Target;
}
