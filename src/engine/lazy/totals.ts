import { errorText, isBlank, sameValue, ValueMap, valueOrder } from '../../../expressions/values/index.ts';
import type { Query } from '../model/query.ts';
import type { Totals } from '../model/row.ts';
import type { PivotKey } from '../model/source.ts';
import { MAX_PIVOT_KEYS } from '../aggregation/aggregate-results.ts';
import type { Cell, GroupReply, Reply } from './reply.ts';

/** The server's results. An aggregate that it left out is derived here if it can be, from the server's others. */
export function totalsOf<T>(top: Cell | undefined, { aggregates }: Query<T>): Totals {
  function resultIn(cell: Cell, id: string, askedBy: readonly string[]): unknown {
    if (Object.hasOwn(cell.results, id)) return cell.results[id] ?? null;
    if (askedBy.includes(id)) throw new Error(`The aggregate "${id}" depends on itself.`);
    return aggregates[id]?.derive?.((other) => resultIn(cell, other, [...askedBy, id])) ?? null;
  }
  return {
    resultOf(id, pivotKeys = []) {
      const cell = pivotKeys.reduce<Cell | undefined>((outer, key) => outer?.cells?.get(key), top);
      try {
        return cell ? resultIn(cell, id, []) : null;
      } catch (error) {
        return new Error(errorText(error), { cause: error });
      }
    },
  };
}

interface Found {
  key: unknown;
  next: ValueMap<Found>;
}

const sameKeys = (a: readonly PivotKey[], b: readonly PivotKey[]): boolean =>
  a.length === b.length &&
  a.every((item, index) => sameValue(item.key, b[index].key) && sameKeys(item.children, b[index].children));

/** The pivot keys that the replies to one query have named. */
export class FoundKeys {
  private readonly top = new ValueMap<Found>();
  private combinations = 0;

  get problems(): string[] {
    if (this.combinations <= MAX_PIVOT_KEYS) return [];
    return [
      `A pivot has at most ${MAX_PIVOT_KEYS} column keys, and the server sent more. Filter the rows, or pivot by another field.`,
    ];
  }

  gather<T>(reply: Reply<T>): void {
    if (reply.totals) this.add(reply.totals, this.top);
    for (const group of reply.items as GroupReply<T>[]) {
      this.add(group.totals, this.top);
      if (group.dataset) this.gather(group.dataset);
    }
  }

  /** The keys in order: `previous` itself if it has the same. */
  sorted<T>({ pivotBy = [], locale }: Query<T>, previous: readonly PivotKey[]): readonly PivotKey[] {
    const sort = (found: ValueMap<Found>, depth: number): PivotKey[] => {
      if (!found.size) return [];
      const { order, type } = pivotBy[depth];
      const {
        dir = 1,
        compare,
        type: orderType = type,
      } = order?.find((item) => item.aggregate === undefined) ?? {};
      const byValue = valueOrder(orderType, dir, locale);
      return [...found.values()]
        .sort(({ key: a }, { key: b }) =>
          compare && !isBlank(a) && !isBlank(b) ? dir * compare(a, b) : byValue(a, b),
        )
        .map(({ key, next }) => ({ key, children: sort(next, depth + 1) }));
    };
    const keys = this.problems.length ? [] : sort(this.top, 0);
    return sameKeys(keys, previous) ? previous : keys;
  }

  private add(cell: Cell, found: ValueMap<Found>): void {
    for (const inner of cell.cells?.values() ?? []) {
      if (this.combinations > MAX_PIVOT_KEYS) return;
      if (!found.has(inner.key)) {
        found.set(inner.key, { key: inner.key, next: new ValueMap() });
        if (!inner.cells) this.combinations++;
      }
      this.add(inner, found.get(inner.key)!.next);
    }
  }
}
