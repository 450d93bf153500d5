import { isBlank } from './blank.ts';
import { toText } from './display.ts';

/** A Map whose keys are typed values: all blanks are one key, equal dates or arrays are one key, and 1 is not `'1'`. */
export class ValueMap<V> {
  private readonly plain = new Map<unknown, V>();
  private dates?: Map<unknown, V>;
  private objects?: Map<unknown, V>;

  get size(): number {
    return this.plain.size + (this.dates?.size ?? 0) + (this.objects?.size ?? 0);
  }

  get(key: unknown): V | undefined {
    // This is a short cut for the keys that a million rows are most often grouped by.
    if ((typeof key === 'string' || typeof key === 'number') && key) return this.plain.get(key);
    return this.mapFor(key).get(identity(key));
  }

  has(key: unknown): boolean {
    return this.mapFor(key).has(identity(key));
  }

  set(key: unknown, value: V): void {
    this.mapFor(key).set(identity(key), value);
  }

  delete(key: unknown): boolean {
    return this.mapFor(key).delete(identity(key));
  }

  *values(): IterableIterator<V> {
    yield* this.plain.values();
    yield* this.dates?.values() ?? [];
    yield* this.objects?.values() ?? [];
  }

  private mapFor(key: unknown): Map<unknown, V> {
    if (typeof key !== 'object' || isBlank(key)) return this.plain;
    if (key instanceof Date) {
      this.dates ??= new Map();
      return this.dates;
    }
    this.objects ??= new Map();
    return this.objects;
  }
}

function identity(key: unknown): unknown {
  if (isBlank(key)) return null;
  if (typeof key !== 'object') return key;
  if (key instanceof Date) return key.getTime();
  return Array.isArray(key) ? JSON.stringify(key.map((item) => [typeof item, toText(item)])) : toText(key);
}

/** Whether two values are the same key of a `ValueMap`. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (isBlank(a) || isBlank(b)) return isBlank(a) && isBlank(b);
  return typeof a === 'object' && typeof b === 'object' && identity(a) === identity(b);
}
