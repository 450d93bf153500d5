import { isBlank, textOrder, valueOrder } from '../../../expressions/values/index.ts';
import type { Compare } from './block-sort.ts';
import { Faults } from '../model/faults.ts';
import type { Ordering, Query, SortKey } from '../model/query.ts';
import { SortedList } from './sorted-list.ts';
import type { Layout } from '../storage/source-order.ts';
import { drain } from '../../base/index.ts';
import { fillVectors, Vectors, type Vector } from '../storage/vector.ts';

let defaultLocale: string | undefined;

/** In the runtime's own locale, `localeCompare` gives the collator's order several times faster. */
function collation(locale?: string): (a: string, b: string) => number {
  const isDefault =
    locale === undefined || locale === (defaultLocale ??= new Intl.Collator().resolvedOptions().locale);
  return isDefault ? (a, b) => a.localeCompare(b) : textOrder(locale);
}

/** The order of values. Blanks are last whatever the host's comparator says, and if it throws the built-in order holds. */
export function orderOf(
  { dir, type, compare }: Ordering,
  locale: string | undefined,
  faults: Faults,
): (a: unknown, b: unknown) => number {
  // A locale that is not valid throws here. The collator waits for some text, as a page's first one takes 10 ms to make.
  if (locale !== undefined) Intl.getCanonicalLocales(locale);
  let order: ReturnType<typeof valueOrder> | undefined;
  const builtIn = (a: unknown, b: unknown): number => (order ??= valueOrder(type, dir, locale))(a, b);
  if (!compare) return builtIn;
  return (a, b) => {
    if (isBlank(a) || isBlank(b)) return builtIn(a, b);
    try {
      // Asking both ways finds the ties of comparators such as `a > b ? 1 : -1`, which would make a quicksort quadratic.
      return dir * (Number(compare(a, b) > 0) - Number(compare(b, a) > 0));
    } catch (error) {
      faults.add(error);
      return builtIn(a, b);
    }
  };
}

/** Compares slots by their values in a vector, and by `tie` where those are equal. */
export function byVector<T>(
  vector: Vector<T>,
  ordering: Ordering,
  locale: string | undefined,
  faults: Faults,
  tie: Compare,
): Compare {
  const order = orderOf(ordering, locale, faults);
  if (ordering.compare) return (a, b) => order(vector.get(a), vector.get(b)) || tie(a, b);
  const { dir } = ordering;
  let collate: ReturnType<typeof collation> | undefined;
  const compare: Compare = (a, b) => {
    const { numbers, others } = vector;
    if (others !== undefined) {
      const x = others[a];
      const y = others[b];
      if (typeof x === 'string' && typeof y === 'string') {
        if (x === y) return tie(a, b);
        return (x === '' ? 1 : y === '' ? -1 : dir * (collate ??= collation(locale))(x, y)) || tie(a, b);
      }
      if (x === null && y === null) return tie(a, b);
      if (x !== undefined || y !== undefined) return order(vector.get(a), vector.get(b)) || tie(a, b);
    }
    if (numbers[a] < numbers[b]) return -dir;
    if (numbers[a] > numbers[b]) return dir;
    return tie(a, b);
  };
  compare.tie = tie;
  // Only an order that is built in throughout is measured, as a block cannot pause for a slow comparator.
  if (!tie.measure) return compare;
  compare.measure = (slots, ranked, room) =>
    numbersOf(vector, slots, dir, room) ?? (ranked ? ranksOf(vector, slots, order) : undefined);
  return compare;
}

/** The values of these slots times `dir`, if all are numbers. */
function numbersOf<T>(
  { numbers, others }: Vector<T>,
  slots: Uint32Array,
  dir: number,
  room?: Float64Array,
): Float64Array | undefined {
  if (others)
    for (let index = 0; index < slots.length; index++)
      if (others[slots[index]] !== undefined) return undefined;
  const keys = room && room.length >= slots.length ? room : new Float64Array(slots.length);
  for (let index = 0; index < slots.length; index++) keys[index] = dir * numbers[slots[index]];
  return keys;
}

/** The rank of each slot's value among those of all these slots, if few are different. */
function ranksOf<T>(
  vector: Vector<T>,
  slots: Uint32Array,
  order: (a: unknown, b: unknown) => number,
): Float64Array | undefined {
  const ranks = new Map<unknown, number>();
  for (let index = 0; index < slots.length; index++)
    if (ranks.set(vector.get(slots[index]), 0).size > slots.length >> 3) return undefined;
  const values = [...ranks.keys()].sort(order);
  values.forEach((value, at) =>
    ranks.set(value, at && order(values[at - 1], value) === 0 ? ranks.get(values[at - 1])! : at),
  );
  const keys = new Float64Array(slots.length);
  for (let index = 0; index < slots.length; index++) keys[index] = ranks.get(vector.get(slots[index]))!;
  return keys;
}

/** Compares slots by their positions in the source order. Where there are none, slots are their own. */
export function byPosition(source: { layout: Pick<Layout, 'positions'> } = { layout: {} }): Compare {
  const compare: Compare = (a, b) => {
    const { positions } = source.layout;
    return positions ? positions[a] - positions[b] : a - b;
  };
  compare.measure = (slots) => {
    const { positions } = source.layout;
    return new Float64Array(positions ? slots.map((slot) => positions[slot]) : slots);
  };
  return compare;
}

/** The vector that a key sorts by. A host's comparator gets the values as given. */
export function vectorOfKey<T>(vectors: Vectors<T>, key: SortKey<T>): Vector<T> {
  return vectors.of(key.value, key.compare ? undefined : key.type);
}

/** Compares slots by each key in turn, and last by `tie`. */
export function byKeys<T>(
  vectors: Vectors<T>,
  { sort, locale }: Pick<Query<T>, 'sort' | 'locale'>,
  faults: Faults,
  tie: Compare,
): Compare {
  return sort.reduceRight((next, key) => byVector(vectorOfKey(vectors, key), key, locale, faults, next), tie);
}

/** Puts slots in the order of the host's own sort. Rows that it leaves out, or all if it throws, follow in source order. */
export function hostOrder<T>(
  rows: readonly T[],
  slots: Uint32Array,
  run: (rows: T[]) => T[],
  keyOf: (data: T) => unknown,
  faults: Faults,
): Uint32Array {
  const order = new Set<number>();
  try {
    const byObject = new Map<T, number>();
    let byKey: Map<unknown, number> | undefined;
    for (const slot of slots) byObject.set(rows[slot], slot);
    for (const data of run(Array.from(slots, (slot) => rows[slot]))) {
      const slot =
        byObject.get(data) ??
        (byKey ??= new Map(Array.from(slots, (at) => [keyOf(rows[at]), at]))).get(keyOf(data));
      if (slot !== undefined) order.add(slot);
    }
  } catch (error) {
    faults.add(error);
  }
  for (const slot of slots) order.add(slot);
  return Uint32Array.from(order);
}

/** A sorted copy of the rows, in the order that a source gives them. */
export function sortRows<T>(rows: readonly T[], keys: readonly SortKey<T>[], locale?: string): T[] {
  const vectors = new Vectors<T>({ rows });
  const list = new SortedList(
    rows.length,
    byKeys(vectors, { sort: keys, locale }, new Faults('Sorting'), byPosition()),
    false,
  );
  drain(fillVectors(vectors.all));
  drain(list.settle());
  return Array.from(list.snapshot(), (slot) => rows[slot]);
}
