import { isBlank, orderNumbers, textOrder, valueOrder } from '../../../expressions/values/index.ts';
import type { CallbackErrors } from '../model/callback-errors.ts';
import type { Ordering, Query, SortKey } from '../model/query.ts';
import type { SourceOrder } from '../storage/source-order.ts';
import type { VectorSet } from '../storage/vector-set.ts';
import type { Vector } from '../storage/vector.ts';
import type { SlotComparator } from './block-sort.ts';
import { withNumericKeys } from './numeric-keys.ts';
import { isDefaultLocale } from './text-keys.ts';

type ValueComparator = (a: unknown, b: unknown) => number;
type TextComparator = (a: string, b: string) => number;

/** In the runtime's own locale, `localeCompare` gives the collator's order several times faster. */
function createTextComparator(locale?: string): TextComparator {
  return isDefaultLocale(locale) ? (a, b) => a.localeCompare(b) : textOrder(locale);
}

/** The order of values. Blanks are last whatever the host's comparator says, and if it throws the built-in order holds. */
export function createValueComparator(
  { dir, type, compare }: Ordering,
  locale: string | undefined,
  errors: CallbackErrors,
): ValueComparator {
  // A locale that is not valid throws here. The collator is made on first use, as a page's first one takes 10 ms.
  if (locale !== undefined) Intl.getCanonicalLocales(locale);
  let order: ValueComparator | undefined;
  const builtIn: ValueComparator = (a, b) => {
    order ??= valueOrder(type, dir, locale);
    return order(a, b);
  };
  if (!compare) return builtIn;
  return (a, b) => {
    if (isBlank(a) || isBlank(b)) return builtIn(a, b);
    try {
      // Asking both ways finds the ties of comparators such as `a > b ? 1 : -1`, which would make a quicksort quadratic.
      return dir * (Number(compare(a, b) > 0) - Number(compare(b, a) > 0));
    } catch (error) {
      errors.add(error);
      return builtIn(a, b);
    }
  };
}

/** Compares slots by their values in a vector, and by `tie` where those are equal. */
export function byVector<T>(
  vector: Vector<T>,
  ordering: Ordering,
  locale: string | undefined,
  errors: CallbackErrors,
  tie: SlotComparator,
): SlotComparator {
  const compareValues = createValueComparator(ordering, locale, errors);
  if (ordering.compare) return (a, b) => compareValues(vector.get(a), vector.get(b)) || tie(a, b);

  const { dir } = ordering;
  let compareText: TextComparator | undefined;
  // This gives the order of `compareValues`, with short cuts for two texts, two nulls and two numbers.
  const compare: SlotComparator = (a, b) => {
    const { numbers, others } = vector;
    if (others !== undefined) {
      const left = others[a];
      const right = others[b];
      if (typeof left === 'string' && typeof right === 'string') {
        if (left === right) return tie(a, b);
        if (left === '') return 1;
        if (right === '') return -1;
        compareText ??= createTextComparator(locale);
        return dir * compareText(left, right) || tie(a, b);
      }
      if (left === null && right === null) return tie(a, b);
      if (left !== undefined || right !== undefined)
        return compareValues(vector.get(a), vector.get(b)) || tie(a, b);
    }
    if (numbers[a] < numbers[b]) return -dir;
    if (numbers[a] > numbers[b]) return dir;
    if (vector.exactNumbers === undefined) return tie(a, b);
    // Long numbers that differ can have the same nearest double.
    return dir * orderNumbers(vector.get(a), vector.get(b)) || tie(a, b);
  };
  if (!tie.isBuiltIn) return compare;
  return withNumericKeys({ vector, dir, locale, compareValues, compareSlots: compare, tie });
}

/** Compares slots by their positions in an order, which `holder` may replace later. By default a slot is its own position. */
export function byPosition(
  holder: { order: Pick<SourceOrder, 'positions'> } = { order: {} },
): SlotComparator {
  const compare: SlotComparator = (a, b) => {
    const { positions } = holder.order;
    return positions ? positions[a] - positions[b] : a - b;
  };
  compare.isBuiltIn = true;
  compare.readKeys = (slots, keys) => {
    const { positions } = holder.order;
    for (let index = 0; index < slots.length; index++) {
      keys[index] = positions ? positions[slots[index]] : slots[index];
    }
  };
  // A row that comes or goes shifts the positions in every list, including those that it is not in.
  compare.keyVersion = () => holder.order.positions;
  return compare;
}

/** The vector that a key sorts by. A host's comparator gets the values as given. */
export function vectorForSortKey<T>(vectors: VectorSet<T>, key: SortKey<T>): Vector<T> {
  return vectors.get(key.value, key.compare ? undefined : key.type);
}

/** Compares slots by each key in turn, and last by `tie`. */
export function bySortKeys<T>(
  vectors: VectorSet<T>,
  { sort, locale }: Pick<Query<T>, 'sort' | 'locale'>,
  errors: CallbackErrors,
  tie: SlotComparator,
): SlotComparator {
  return sort.reduceRight(
    (next, key) => byVector(vectorForSortKey(vectors, key), key, locale, errors, next),
    tie,
  );
}
