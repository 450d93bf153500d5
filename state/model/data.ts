// State is plain data with some host code (functions, components, React nodes) at its leaves. Code is never looked into.

export type Plain = Record<string, any>;

/** True for an object literal. React elements and memoised components look like one, and are not. */
export function isPlain(value: unknown): value is Plain {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return (
    (prototype === null || Object.getPrototypeOf(prototype) === null) &&
    typeof (value as Plain).$$typeof !== 'symbol'
  );
}

/** Looks up an id without reaching `Object.prototype`, so that `constructor` is an ordinary id. */
export function entryOf<V>(record: Readonly<Record<string, V>> | undefined, id: string): V | undefined {
  return record && Object.hasOwn(record, id) ? record[id] : undefined;
}

/** The keys of both objects, each once. */
export function keysOf(a: Plain, b: Plain): string[] {
  return [...new Set([...Object.keys(a), ...Object.keys(b)])];
}

/** An object with `valueAt(key)` under each key, leaving out the undefined ones. */
export function objectFrom<V>(
  keys: readonly string[],
  valueAt: (key: string) => V | undefined,
): Record<string, V> {
  let result: Record<string, V> = {};
  for (const key of keys) {
    const value = valueAt(key);
    if (value === undefined) continue;
    // Assigning to "__proto__" would set the prototype. A computed key makes an ordinary property.
    if (key === '__proto__') result = { ...result, [key]: value };
    else result[key] = value;
  }
  return result;
}

/** A copy with `changes` applied. An undefined value removes its key. */
export function patch<T extends object>(target: T | undefined, changes: Partial<T>): T {
  const merged: Plain = { ...target, ...changes };
  return objectFrom(Object.keys(merged), (key) => merged[key]) as T;
}

/** Deep equality of data, and identity of code. A key set to undefined equals a missing one. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((item, index) => isEqual(item, b[index]));
  if (!isPlain(a) || !isPlain(b)) return false;
  return (
    Object.keys(a).every((key) => isEqual(a[key], entryOf(b, key))) &&
    Object.keys(b).every((key) => Object.hasOwn(a, key) || b[key] === undefined)
  );
}

/** What names an item of a list, if anything does. */
export function idOf(item: unknown): string | undefined {
  const id = isPlain(item) ? (item.id ?? item.columnId ?? item.name) : item;
  return typeof id === 'string' ? id : undefined;
}

/** The items of a list by id. Anything but a list has none. */
export function indexById<V = any>(list: unknown): Map<string | undefined, V> {
  return new Map(Array.isArray(list) ? list.map((item) => [idOf(item), item]) : []);
}

/** `next`, built from the parts of `previous` wherever they are equal, so that what did not change keeps its identity. */
export function share<T>(previous: unknown, next: T): T {
  if (isEqual(previous, next)) return previous as T;
  let shared: Plain;
  if (Array.isArray(previous) && Array.isArray(next)) {
    const known = indexById(previous);
    shared = next.map((item) => share(known.get(idOf(item)), item));
  } else if (isPlain(previous) && isPlain(next)) {
    shared = objectFrom(Object.keys(next), (key) => share(entryOf(previous, key), next[key]));
  } else {
    return next;
  }
  return Object.keys(shared).every((key) => shared[key] === (next as Plain)[key]) ? next : (shared as T);
}

/** `wanted`, or if that is taken, `wanted` with the first free number. */
export function freeId(wanted: string, isTaken: (id: string) => boolean): string {
  let id = wanted;
  for (let number = 2; isTaken(id); number++) id = `${wanted}-${number}`;
  return id;
}

/** An id for a new view, rule or widget. It is random, so that two tabs never make the same one. */
export function newId(prefix: string): string {
  const parts = crypto.getRandomValues(new Uint32Array(2));
  return `${prefix}-${parts[0].toString(36)}${parts[1].toString(36)}`;
}
