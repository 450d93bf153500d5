const isPlain = (value: object): boolean => {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
};

/** Deeper than any prop nests. It also ends the walk of a cyclic value. */
const MAX_DEPTH = 12;

/** Whether two props mean the same: arrays, plain objects, dates and elements by content, all else by identity. */
export function same(a: unknown, b: unknown, depth = MAX_DEPTH): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || !depth) return false;
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((item, i) => same(item, b[i], depth - 1));
  if (a instanceof Date) return b instanceof Date && a.getTime() === b.getTime();
  if (!isPlain(a) || !isPlain(b)) return false;
  const [left, right] = [a, b] as Record<string, unknown>[];
  if (left.$$typeof)
    return (
      'props' in left &&
      left.type === right.type &&
      left.key === right.key &&
      same(left.props, right.props, depth - 1)
    );
  const [keys, otherKeys] = [Object.keys(left), Object.keys(right)];
  // The order of keys counts: it is the order of `columns`.
  return (
    keys.length === otherKeys.length &&
    keys.every((key, i) => key === otherKeys[i] && same(left[key], right[key], depth - 1))
  );
}

/** Remembers the last result of a computation, until one of its inputs is another value. */
export class Memo<V> {
  private inputs?: readonly unknown[];
  private result!: V;

  get(inputs: readonly unknown[], compute: () => V): V {
    if (
      !this.inputs ||
      this.inputs.length !== inputs.length ||
      inputs.some((input, i) => !Object.is(input, this.inputs![i]))
    ) {
      this.result = compute();
      this.inputs = inputs;
    }
    return this.result;
  }
}

/** Tells when a value is no longer what it was at the last call. The first call is no change. */
export class Watch<V> {
  private last?: { value: V };

  changed(value: V): boolean {
    const changed = !!this.last && !same(this.last.value, value);
    this.last = { value };
    return changed;
  }
}

/** An entry of a record keyed by the host's ids, where `constructor` is an ordinary id. */
export function entryOf<V>(
  record: Readonly<Record<string, V>> | null | undefined,
  id: string | undefined,
): V | undefined {
  return record && id !== undefined && Object.hasOwn(record, id) ? record[id] : undefined;
}
