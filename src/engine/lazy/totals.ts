import { errorText, getOwn, ValueMap } from '../../../expressions/values/index.ts';
import { CallbackErrors } from '../model/callback-errors.ts';
import { haveSamePivotKeys, MAX_PIVOT_KEYS, tooManyPivotKeys } from '../model/pivot-keys.ts';
import type { Query } from '../model/query.ts';
import type { Totals } from '../model/row.ts';
import type { PivotKey } from '../model/source.ts';
import { createValueComparator } from '../sorting/comparators.ts';
import type { GroupReply, Reply, TotalsCell } from './reply.ts';

/** The server's results. An aggregate that it left out is derived here from the server's others, if it can be. */
export function totalsOf<T>(top: TotalsCell | undefined, { aggregates }: Query<T>): Totals {
  function resultIn(cell: TotalsCell, id: string, dependents: readonly string[]): unknown {
    const { derive, showAs } = getOwn(aggregates, id) ?? {};
    if (showAs && (dependents.length > 0 || (derive && !Object.hasOwn(cell.results, id)))) {
      throw new Error(
        `Under lazyLoad, a derive function can neither have a showAs nor read one, as with "${id}".`,
      );
    }
    if (Object.hasOwn(cell.results, id)) return cell.results[id] ?? null;
    if (dependents.includes(id)) throw new Error(`The aggregate "${id}" depends on itself.`);
    return derive?.((otherId) => resultIn(cell, otherId, [...dependents, id])) ?? null;
  }
  return {
    resultOf(id, pivotKeys = []) {
      let cell = top;
      for (const key of pivotKeys) cell = cell?.cells?.get(key);
      try {
        return cell ? resultIn(cell, id, []) : null;
      } catch (error) {
        return new Error(errorText(error), { cause: error });
      }
    },
  };
}

interface KeyNode {
  key: unknown;
  children: ValueMap<KeyNode>;
}

/** The pivot keys that the replies to one query have named. */
export class FoundKeys {
  private readonly topLevel = new ValueMap<KeyNode>();
  private readonly sortErrors = new CallbackErrors('Sorting');
  private combinationCount = 0;

  get problems(): string[] {
    return this.isOverLimit ? [tooManyPivotKeys('the server sent more')] : this.sortErrors.problems;
  }

  /** Adds the keys of a reply to a pivot's request, whose items are all groups. */
  gather<T>(reply: Reply<T>): void {
    if (reply.totals) this.add(reply.totals, this.topLevel);
    for (const group of reply.items as GroupReply<T>[]) {
      this.add(group.totals, this.topLevel);
      if (group.dataset) this.gather(group.dataset);
    }
  }

  /** Returns the keys in order, or `previous` itself if it has the same. */
  sorted<T>(query: Query<T>, previous: readonly PivotKey[]): readonly PivotKey[] {
    const keys = this.isOverLimit ? [] : this.sortLevel(this.topLevel, query, 0);
    return haveSamePivotKeys(keys, previous) ? previous : keys;
  }

  private get isOverLimit(): boolean {
    return this.combinationCount > MAX_PIVOT_KEYS;
  }

  private sortLevel<T>(nodes: ValueMap<KeyNode>, query: Query<T>, depth: number): PivotKey[] {
    const level = query.pivotBy?.[depth];
    if (!level || nodes.size === 0) return [];
    const byKey = level.order?.find((ordering) => ordering.aggregate === undefined);
    const ordering = { dir: byKey?.dir ?? 1, type: byKey?.type ?? level.type, compare: byKey?.compare };
    const compare = createValueComparator(ordering, query.locale, this.sortErrors);
    const sorted = [...nodes.values()].sort((a, b) => compare(a.key, b.key));
    return sorted.map(({ key, children }) => ({ key, children: this.sortLevel(children, query, depth + 1) }));
  }

  private add(cell: TotalsCell, nodes: ValueMap<KeyNode>): void {
    for (const inner of cell.cells?.values() ?? []) {
      if (this.isOverLimit) return;
      let node = nodes.get(inner.key);
      if (!node) {
        node = { key: inner.key, children: new ValueMap() };
        nodes.set(inner.key, node);
        if (!inner.cells) this.combinationCount++;
      }
      this.add(inner, node.children);
    }
  }
}
