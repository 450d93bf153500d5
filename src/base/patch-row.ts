/** For each copy of a row with private fields, the host's object that holds those fields. */
const originals = new WeakMap<object, object>();
/** For each class, the prototype that the copies of its rows get. */
const copyPrototypes = new WeakMap<object, object>();

/**
 * Returns a copy of a row, of the same class, with some fields replaced. `#private` fields cannot be copied, so a getter
 * or method that needs one runs on the host's own object, and does not see the replaced fields.
 */
export function patchRow<T>(data: T, patch: object): T {
  const copy = { ...data, ...patch };
  if (typeof data !== 'object' || data === null) return copy;
  const prototype: object | null = Object.getPrototypeOf(data);
  if (prototype === Object.prototype) return copy;
  if (prototype === null) return Object.setPrototypeOf(copy, null);

  const original = originals.get(data);
  const copyPrototype = original ? prototype : findCopyPrototype(data, prototype);
  if (original || copyPrototype !== prototype) originals.set(copy as object, original ?? data);
  return Object.setPrototypeOf(copy, copyPrototype);
}

function findCopyPrototype(sample: object, prototype: object): object {
  const known = copyPrototypes.get(prototype);
  if (known) return known;
  const members = inheritedMembers(prototype);
  const found = hasPrivateFields(sample, members) ? createForwardingPrototype(prototype, members) : prototype;
  copyPrototypes.set(prototype, found);
  return found;
}

function inheritedMembers(prototype: object | null): Map<PropertyKey, PropertyDescriptor> {
  if (prototype === null || prototype === Object.prototype) return new Map();
  const members = inheritedMembers(Object.getPrototypeOf(prototype));
  for (const name of Reflect.ownKeys(prototype)) {
    const member = Object.getOwnPropertyDescriptor(prototype, name);
    if (member && name !== 'constructor') members.set(name, member);
  }
  return members;
}

/** Getters are tried on a copy, which also finds fields that a compiler has moved to a WeakMap. Methods are not safe to try. */
function hasPrivateFields(sample: object, members: Map<PropertyKey, PropertyDescriptor>): boolean {
  const copy = Object.setPrototypeOf({ ...sample }, Object.getPrototypeOf(sample));
  return [...members.values()].some(({ get, value }) => {
    if (get) return throwsOn(copy, get) && !throwsOn(sample, get);
    return typeof value === 'function' && String(value).includes('.#');
  });
}

function throwsOn(row: object, getter: () => unknown): boolean {
  try {
    getter.call(row);
    return false;
  } catch {
    return true;
  }
}

function createForwardingPrototype(prototype: object, members: Map<PropertyKey, PropertyDescriptor>): object {
  const forwarding: object = Object.create(prototype);
  for (const [name, member] of members) {
    if (member.get) {
      Object.defineProperty(forwarding, name, { ...member, get: withFallback(member.get) });
    } else if (typeof member.value === 'function') {
      Object.defineProperty(forwarding, name, { ...member, value: withFallback(member.value) });
    }
  }
  return forwarding;
}

/** Reading a private field of an object that lacks it throws a TypeError. */
function withFallback(member: (...args: unknown[]) => unknown): (...args: unknown[]) => unknown {
  return function (this: object, ...args) {
    try {
      return member.apply(this, args);
    } catch (error) {
      const original = originals.get(this);
      if (!original || !(error instanceof TypeError)) throw error;
      return member.apply(original, args);
    }
  };
}
