// A host's state holds functions, components and React nodes. They must not enter Redux, which wants plain data and
// freezes it. So the store holds a copy of the host's data in which a small reference stands for each such value (the
// "stored form"), and readers get an unfrozen copy with the values back in place (the "host form").
import { isPlainObject, setOwn, type PlainObject } from '../../expressions/values/index.ts';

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
  const copy: PlainObject = {};
  for (const key of Object.keys(container)) setOwn(copy, key, convert(container[key]));
  return copy;
}

function haveSameChildren(a: object, b: object): boolean {
  const keys = Object.keys(a);
  if (keys.length !== Object.keys(b).length) return false;
  return keys.every((key) => Object.hasOwn(b, key) && Object.is(Reflect.get(a, key), Reflect.get(b, key)));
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

/** `mayBeEdited` says whether a part that came from `toHostForm` must be checked for changes made in place. */
function convertToStored(root: unknown, mayBeEdited: boolean): unknown {
  const ancestors: object[] = [];
  function convert(value: unknown): unknown {
    if (typeof value === 'function' || typeof value === 'bigint' || typeof value === 'symbol') {
      return referenceTo(value);
    }
    if (typeof value !== 'object' || value === null) return value;
    const origin = storedForms.get(value);
    if (origin && !mayBeEdited) return origin;
    const isStoredAlready = valuesByReference.has(value) || hostForms.has(value);
    if (isStoredAlready) return value;
    // An object that contains itself cannot be copied, so it stays beside the store too.
    if (!isContainer(value) || ancestors.includes(value)) return referenceTo(value);

    ancestors.push(value);
    const copy = mapContainer(value, convert);
    ancestors.pop();
    return origin && haveSameChildren(origin, copy) ? origin : copy;
  }
  return convert(root);
}

/** A copy that is plain data. A part that came from `toHostForm`, and is unchanged, turns back into the part that it came from. */
export function toStoredForm<Value>(value: Value): Value {
  return convertToStored(value, true) as Value;
}

/** `toStoredForm` for what this layer has built itself. It is faster, as it takes the parts from `toHostForm` to be unchanged. */
export function backToStoredForm<Value>(value: Value): Value {
  return convertToStored(value, false) as Value;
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
