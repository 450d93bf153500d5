import { withoutSign } from '../../../expressions/values/index.ts';
import { shouldYield, type Task } from '../../base/index.ts';
import { AggregateResults } from '../aggregation/aggregate-results.ts';
import { LeafCache } from '../aggregation/leaf-cache.ts';
import { FilteredRows } from '../filtering/filtered-rows.ts';
import { toReader } from '../model/accessors.ts';
import { sameMeaning } from '../model/equality.ts';
import type { Query, SortKey } from '../model/query.ts';
import type { Totals } from '../model/row.ts';
import { Table } from '../storage/table.ts';
import type { Branch } from './branch.ts';
import type { TreeReader } from './tree-reader.ts';

/** Some leaves as a flat table, and their aggregates. */
export interface AggregatedLeaves<T> {
  rows: FilteredRows<T>;
  results: AggregateResults<T>;
}

export function* aggregateLeaves<T>(
  leaves: readonly T[],
  keyOf: (data: T) => unknown,
  { aggregates, locale }: Query<T>,
): Task<AggregatedLeaves<T>> {
  const table = new Table(leaves, keyOf);
  const rows = yield* FilteredRows.create(table, { filters: [], sort: [], groupBy: [], aggregates, locale });
  return { rows, results: new AggregateResults(rows, new LeafCache(table, rows.list)) };
}

/** Adds the leaves that pass the filters, in source order. */
function* collectLeaves<T>({ nodes, kept, keptCount, subBranches }: Branch<T>, leaves: T[]): Task {
  for (let at = 0; at < keptCount; at++) {
    const index = kept ? kept[at] : at;
    const subBranch = subBranches?.[index];
    if (subBranch) yield* collectLeaves(subBranch, leaves);
    else leaves.push(nodes[index]);
    if (shouldYield()) yield;
  }
}

/**
 * The aggregates of parent nodes, under one filter. A write replaces the arrays of children on its path and no others, so
 * the results are kept by array.
 */
export class NodeTotals<T> {
  private readonly reader: TreeReader<T>;
  private readonly query: Query<T>;
  private readonly byChildren = new WeakMap<readonly T[], Totals>();

  constructor(reader: TreeReader<T>, query: Query<T>) {
    this.reader = reader;
    this.query = query;
  }

  isFor({ aggregates, locale }: Query<T>): boolean {
    return sameMeaning([aggregates, locale], [this.query.aggregates, this.query.locale]);
  }

  /** Undefined until `compute` has run for the branch. */
  peek(branch: Branch<T>): Totals | undefined {
    return this.byChildren.get(branch.nodes);
  }

  /** Only the results are kept. The vectors of every ancestor would be a copy of the leaves for each level. */
  *compute(branch: Branch<T>): Task<Totals> {
    const known = this.peek(branch);
    if (known) return known;
    const leaves: T[] = [];
    yield* collectLeaves(branch, leaves);
    const { results } = yield* aggregateLeaves(leaves, this.reader.keyOf, this.query);
    const byId = new Map<string, unknown>();
    for (const id of Object.keys(this.query.aggregates)) byId.set(id, yield* results.compute(id));
    const totals = toTotals(byId);
    this.byChildren.set(branch.nodes, totals);
    return totals;
  }

  /** Computes what the siblings of a branch are sorted by. */
  *computeForSort({ subBranches = [] }: Branch<T>): Task {
    for (const subBranch of subBranches) {
      if (subBranch && !this.peek(subBranch)) yield* this.compute(subBranch);
      if (shouldYield()) yield;
    }
  }

  /** Makes a key read a parent's aggregate, which `computeForSort` must have computed. */
  toSortKey(key: SortKey<T>): SortKey<T> {
    const { aggregate } = key;
    if (aggregate === undefined) return key;
    const read = toReader(key.value);
    const value = (data: T): unknown => {
      const children = this.reader.childrenOf(data);
      if (!children) return read(data);
      const result = this.byChildren.get(children)?.resultOf(aggregate.id);
      if (result instanceof Error) return null;
      return aggregate.absolute ? withoutSign(result) : result;
    };
    return { ...key, value };
  }
}

/** It is made out here, so that its closure holds nothing but the results. */
function toTotals(byId: ReadonlyMap<string, unknown>): Totals {
  return { resultOf: (id) => byId.get(id) ?? null };
}
