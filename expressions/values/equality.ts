export type PlainObject = Record<string, unknown>;

/** Decides the cases that a caller knows better, and returns undefined for all others. */
export type EqualityRule = (a: object, b: object) => boolean | undefined;

/** Deeper than any state or prop nests. It ends the walk of a cyclic value. */
const MAX_DEPTH = 200;

/** True for an object literal, from any window. React's elements and memoised components look like one, and are not. */
export function isPlainObject(value: unknown): value is PlainObject {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  const isLiteral = prototype === null || Object.getPrototypeOf(prototype) === null;
  return isLiteral && typeof (value as PlainObject).$$typeof !== 'symbol';
}

/** Looks up an id without reaching `Object.prototype`, so that `constructor` is an ordinary id. */
export function getOwn<Value>(
  record: Readonly<Record<string, Value>> | null | undefined,
  id: string | undefined,
): Value | undefined {
  return record && id !== undefined && Object.hasOwn(record, id) ? record[id] : undefined;
}

/** Like an assignment, except that "__proto__" becomes an ordinary property. */
export function setOwn<Value>(target: Record<string, Value>, key: string, value: Value): void {
  if (key !== '__proto__') target[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

/**
 * Compares arrays, plain objects and dates by content, and everything else by identity. A key that is set to undefined
 * equals a missing one. `rule` is asked first about each pair of objects.
 */
export function isDeepEqual(a: unknown, b: unknown, rule?: EqualityRule): boolean {
  return areEqual(a, b, rule, MAX_DEPTH);
}

function areEqual(a: unknown, b: unknown, rule: EqualityRule | undefined, depth: number): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null || depth === 0) return false;
  const ruling = rule?.(a, b);
  if (ruling !== undefined) return ruling;
  if (a instanceof Date) return b instanceof Date && Object.is(a.getTime(), b.getTime());
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    return a.every((item, index) => areEqual(item, b[index], rule, depth - 1));
  }
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  const hasNoOtherKeys = Object.keys(b).every((key) => Object.hasOwn(a, key) || b[key] === undefined);
  return hasNoOtherKeys && Object.keys(a).every((key) => areEqual(a[key], getOwn(b, key), rule, depth - 1));
}
