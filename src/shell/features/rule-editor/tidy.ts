import { isPlainObject } from '../../../../expressions/values/index.ts';

/** An object without its undefined entries, or undefined if nothing else is in it. */
export function tidy<V extends object>(value: V): V | undefined {
  const entries = Object.entries(value).filter(([, entry]) => entry !== undefined);
  return entries.length ? (Object.fromEntries(entries) as V) : undefined;
}

/** A copy as it would be saved, with no undefined entry at any depth. */
export function withoutUndefined<Value>(value: Value): Value {
  if (!isPlainObject(value)) return value;
  const entries = Object.entries(value).filter(([, entry]) => entry !== undefined);
  return Object.fromEntries(entries.map(([key, entry]) => [key, withoutUndefined(entry)])) as Value;
}
