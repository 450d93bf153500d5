// A host's state holds functions, components and React nodes. They must not enter Redux, which wants plain data and
// freezes it. So the store holds a copy of the host's data in which a small reference stands for each such value (the
// "stored form"), and readers get an unfrozen copy with the values back in place (the "host form").
import { isPlainObject, type PlainObject } from '../../expressions/values/index.ts';

/** What stands in the store for a value that is not plain data. Its identity is what counts; the fields are for DevTools. */
interface HostReference {
  hostValue: number;
  kind: string;
}

const valuesByReference = new WeakMap<object, unknown>();
const referencesByObject = new WeakMap<object, HostReference>();
const referencesByPrimitive = new Map<bigint | symbol, HostReference>();
let referenceCount = 0;

// Each array or object of the store has one host form, so a part that did not change keeps its identity for readers.
const hostForms = new WeakMap<object, object>();
const storedForms = new WeakMap<object, object>();

type Container = PlainObject | unknown[];

/** True for an object literal that holds data, in either form: not a React element, and not a reference. */
export function isRecord(value: unknown): value is PlainObject {
  return isPlainObject(value) && !valuesByReference.has(value);
}

function isContainer(value: unknown): value is Container {
  return Array.isArray(value) || isRecord(value);
}

function mapContainer(container: Container, convert: (child: unknown) => unknown): Container {
  if (Array.isArray(container)) return container.map(convert);
  return Object.fromEntries(Object.entries(container).map(([key, child]) => [key, convert(child)]));
}

function haveSameChildren(a: object, b: object): boolean {
  const entries = Object.entries(a);
  if (entries.length !== Object.keys(b).length) return false;
  return entries.every(([key, child]) => Object.hasOwn(b, key) && Object.is(child, Reflect.get(b, key)));
}

function referenceTo(value: object | bigint | symbol): HostReference {
  const isPrimitive = typeof value === 'bigint' || typeof value === 'symbol';
  const known = isPrimitive ? referencesByPrimitive.get(value) : referencesByObject.get(value);
  if (known) return known;

  referenceCount++;
  const reference = Object.freeze({ hostValue: referenceCount, kind: typeof value });
  valuesByReference.set(reference, value);
  if (isPrimitive) referencesByPrimitive.set(value, reference);
  else referencesByObject.set(value, reference);
  return reference;
}

function store(value: unknown, ancestors: Set<object>): unknown {
  if (typeof value === 'function' || typeof value === 'bigint' || typeof value === 'symbol') {
    return referenceTo(value);
  }
  if (typeof value !== 'object' || value === null || valuesByReference.has(value)) return value;
  if (hostForms.has(value)) return value;
  // An object that contains itself cannot be copied, so it stays beside the store too.
  if (!isContainer(value) || ancestors.has(value)) return referenceTo(value);

  ancestors.add(value);
  const copy = mapContainer(value, (child) => store(child, ancestors));
  ancestors.delete(value);
  const origin = storedForms.get(value);
  return origin && haveSameChildren(origin, copy) ? origin : copy;
}

/** A copy that is plain data. A part that came from `toHostForm`, and is unchanged, turns back into the part that it came from. */
export function toStoredForm<Value>(value: Value): Value {
  return store(value, new Set()) as Value;
}

/** The reverse of `toStoredForm`. The same argument always gives the same result. */
export function toHostForm<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value;
  if (valuesByReference.has(value)) return valuesByReference.get(value) as Value;
  if (!isContainer(value)) return value;

  let hostForm = hostForms.get(value);
  if (!hostForm) {
    hostForm = mapContainer(value, toHostForm);
    hostForms.set(value, hostForm);
    storedForms.set(hostForm, value);
  }
  return hostForm as Value;
}
