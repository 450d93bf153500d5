import { getOwn, isDeepEqual, type PlainObject } from '../../expressions/values/index.ts';
import { isRecord } from './host-values.ts';
import { idOf, indexById } from './ids.ts';
import { objectFrom } from './objects.ts';

/** `next`, built from the parts of `previous` wherever they are equal, so that what did not change keeps its identity. */
export function share<Value>(previous: unknown, next: Value): Value {
  if (isDeepEqual(previous, next)) return previous as Value;
  if (Array.isArray(previous) && Array.isArray(next)) return shareItems(previous, next) as Value;
  if (isRecord(previous) && isRecord(next)) return shareEntries(previous, next) as Value;
  return next;
}

function shareItems(previous: unknown[], next: unknown[]): unknown[] {
  const previousById = indexById(previous);
  const shared = next.map((item) => share(previousById.get(idOf(item)), item));
  return shared.every((item, index) => item === next[index]) ? next : shared;
}

function shareEntries(previous: PlainObject, next: PlainObject): PlainObject {
  const shared = objectFrom(Object.keys(next), (key) => share(getOwn(previous, key), next[key]));
  if (Object.keys(shared).every((key) => shared[key] === next[key])) return next;
  // A dictionary without a prototype stays one.
  return Object.getPrototypeOf(next) === null ? Object.assign(Object.create(null), shared) : shared;
}
