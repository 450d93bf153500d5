import { drain, pace, shouldYield, type Task } from '../../base/index.ts';
import { shownTotalsOfAll } from '../aggregation/show-as.ts';
import { ExpansionLookup } from '../display/expansion-lookup.ts';
import { findLastAtMost, type Place, type View, type ViewStats } from '../display/view.ts';
import { CallbackErrors } from '../model/callback-errors.ts';
import { NO_PIVOT_KEYS } from '../model/pivot-keys.ts';
import type { Query } from '../model/query.ts';
import type { ListedNode, Path } from '../model/row.ts';
import { describeUnreadable } from '../model/unreadable-values.ts';
import type { Branch } from './branch.ts';
import { createLeafRow, nodePlace, toParentRow } from './node-rows.ts';
import { aggregateLeaves, type AggregatedLeaves, type NodeTotals } from './node-totals.ts';
import { SiblingOrder, type TreeSort } from './sibling-order.ts';
import type { TreeReader } from './tree-reader.ts';

/** Offsets are counted from the first sibling on, and at least this many more are sorted for that at a time. */
const MIN_SORTED_AHEAD = 64;

/** The expansion of a tree, with what its `decide` has thrown. */
export class TreeExpansion<T> extends ExpansionLookup<T> {
  readonly errors = new CallbackErrors('Deciding whether a node is open');
}

/** Either the place at a position, or the next piece of work towards it. */
type Search<T> = { place: Place<T>; work?: undefined } | { place?: undefined; work: Task<unknown> };

/** The displayed rows of a tree. Rows are counted in source order, and a list of siblings is sorted once a row in it is wanted. */
export class TreeView<T> implements View<T> {
  readonly root: Branch<T>;
  private readonly reader: TreeReader<T>;
  private readonly query: Query<T>;
  private readonly sort: TreeSort<T>;
  private readonly expansion: TreeExpansion<T>;
  private readonly nodeTotals: NodeTotals<T> | undefined;
  private allLeaves: T[] | undefined;
  /** The leaves as a flat table, and their aggregates, once a total has been read. */
  private aggregated: AggregatedLeaves<T> | undefined;

  constructor(
    root: Branch<T>,
    reader: TreeReader<T>,
    query: Query<T>,
    sort: TreeSort<T>,
    expansion: TreeExpansion<T>,
    nodeTotals: NodeTotals<T> | undefined,
  ) {
    this.nodeTotals = nodeTotals;
    this.root = root;
    this.reader = reader;
    this.query = query;
    this.sort = sort;
    this.expansion = expansion;
  }

  get problems(): string[] {
    const leafRows = this.aggregated?.rows;
    return [
      ...this.root.problems,
      ...this.sort.errors.problems,
      ...this.expansion.errors.problems,
      ...(leafRows?.problems ?? []),
      ...describeUnreadable([...this.sort.unreadableValues, ...(leafRows?.unreadableValues ?? [])]),
    ];
  }

  stats(): ViewStats {
    const { shownCount, totalLeafCount, leafCount } = this.root;
    return {
      count: shownCount,
      leafCounts: { total: totalLeafCount, filtered: leafCount },
      pivotKeys: NO_PIVOT_KEYS,
      openDepth: 0,
      totals: { resultOf: (id) => shownTotalsOfAll(this.aggregates(), this.query).resultOf(id) },
    };
  }

  /** Counts the rows on display, skipping the branches that have not changed. */
  *layOut(): Task {
    if (this.root.countedFor !== this.expansion) yield* this.countRows(this.root, []);
  }

  *prepare(start: number, end: number): Task {
    let index = start;
    while (index < end) {
      const { work } = this.search(index, end - index);
      if (work) yield* work;
      else index++;
    }
  }

  place(index: number): Place<T> | undefined {
    if (this.root.nodeCount <= pace.smallData) drain(this.prepare(index, index + 1));
    return this.search(index, 1).place;
  }

  /** Returns the displayed position of a node, or -1. Unless `maySort`, it is undefined if a long list would have to be sorted. */
  indexOf(path: Path, maySort: boolean): number | undefined {
    let branch: Branch<T> | undefined = this.root;
    let position = -1;
    for (const id of path) {
      if (!branch) return -1;
      const index: number = this.reader.indexIn(branch.nodes, id);
      if (index < 0 || (branch.kept && !branch.kept.includes(index))) return -1;
      const offset = this.offsetOf(branch, index, maySort || branch.nodes.length <= pace.chunk);
      if (offset === undefined) return undefined;
      position += 1 + offset;
      const subBranch: Branch<T> | undefined = branch.subBranches?.[index];
      branch = subBranch?.isOpen ? subBranch : undefined;
    }
    return position;
  }

  /** Returns the leaves that pass the filter, as if every node were open. */
  leaves(): T[] {
    if (this.allLeaves) return this.allLeaves;
    const leaves: T[] = [];
    this.walk(this.root, 0, (data, _depth, children) => {
      if (!children) leaves.push(data);
    });
    this.allLeaves = leaves;
    return leaves;
  }

  /** As `leaves`, with the parents. */
  listNodes(): ListedNode<T>[] {
    const { nodeTotals } = this;
    const nodes: ListedNode<T>[] = [];
    this.walk(this.root, 0, (data, depth, children) => {
      const totals = children && nodeTotals && drain(nodeTotals.compute(children));
      nodes.push({ data, depth, isParent: children !== undefined, totals });
    });
    return nodes;
  }

  /** Visits the nodes that pass the filter, in display order. */
  private walk(
    branch: Branch<T>,
    depth: number,
    visit: (data: T, depth: number, children: Branch<T> | undefined) => void,
  ): void {
    // An order that is made here is not kept, as one for every branch would take much memory.
    const { list } = this.currentOrder(branch) ?? drain(this.createOrder(branch));
    drain(list.sortRange());
    for (let rank = 0; rank < list.length; rank++) {
      const index = list.at(rank);
      const subBranch = branch.subBranches?.[index];
      visit(branch.nodes[index], depth, subBranch);
      if (subBranch) this.walk(subBranch, depth + 1, visit);
    }
  }

  private *createOrder(branch: Branch<T>, old?: SiblingOrder<T>): Task<SiblingOrder<T>> {
    if (this.sort.totals) yield* this.sort.totals.computeForSort(branch);
    return yield* SiblingOrder.create(branch, this.sort, old);
  }

  private aggregates(): AggregatedLeaves<T>['results'] {
    this.aggregated ??= drain(aggregateLeaves(this.leaves(), this.reader.keyOf, this.query));
    return this.aggregated.results;
  }

  /** `path` leads to the branch's parent node. It is used as a stack, and is the same again at the end. */
  private *countRows(branch: Branch<T>, path: Path): Task {
    const { subBranches, kept, nodes, keptCount } = branch;
    let shownCount = keptCount;
    let shownLeafCount = branch.leafCount;
    for (let at = 0; subBranches && at < keptCount; at++) {
      const index = kept ? kept[at] : at;
      const subBranch = subBranches[index];
      if (subBranch) {
        path.push(this.reader.keyOf(nodes[index]));
        const isOpen = this.shouldBeOpen(nodes[index], path, index, subBranch);
        if (!subBranch.subBranches) {
          subBranch.shownCount = subBranch.keptCount;
          subBranch.shownLeafCount = subBranch.leafCount;
        } else if (isOpen && subBranch.countedFor !== this.expansion) {
          yield* this.countRows(subBranch, path);
        }
        path.pop();
        subBranch.isOpen = isOpen;
        shownLeafCount -= subBranch.leafCount;
        if (isOpen) {
          shownCount += subBranch.shownCount;
          shownLeafCount += subBranch.shownLeafCount;
        }
      }
      if (shouldYield()) yield;
    }
    branch.shownCount = shownCount;
    branch.shownLeafCount = shownLeafCount;
    branch.countedFor = this.expansion;
  }

  private shouldBeOpen(data: T, path: Path, index: number, { leafCount }: Branch<T>): boolean {
    const isListedOpen = this.expansion.isNodeOpen(path);
    const { decide } = this.expansion.expansion;
    if (!decide) return isListedOpen;
    try {
      const row = toParentRow(createLeafRow(data, [...path], -1, index), isListedOpen, leafCount, leafCount);
      return Boolean(decide(row));
    } catch (error) {
      this.expansion.errors.add(error);
      return isListedOpen;
    }
  }

  /** Returns the branch's order if it is up to date. Offsets that were counted for another expansion are dropped. */
  private currentOrder(branch: Branch<T>): SiblingOrder<T> | undefined {
    const { order } = branch;
    if (!order?.isFor(branch, this.sort)) return undefined;
    if (order.offsetsFor !== this.expansion) {
      order.offsets = [0];
      order.offsetsFor = this.expansion;
    }
    return order;
  }

  private *updateOrder(branch: Branch<T>): Task {
    const order = yield* this.createOrder(branch, branch.order);
    // A synchronous read may have made an order while the task was paused.
    if (!this.currentOrder(branch)) branch.order = order;
  }

  /** Returns the number of displayed rows from the first sibling to the one at `index` in source order. */
  private offsetOf(branch: Branch<T>, index: number, maySort: boolean): number | undefined {
    if (maySort && !this.currentOrder(branch)) drain(this.updateOrder(branch));
    const order = this.currentOrder(branch);
    if (!order) return undefined;
    const rank = maySort ? order.list.indexOf(index) : order.list.peekIndexOf(index);
    if (rank === undefined || (!maySort && !order.list.isRangeSorted(0, rank))) return undefined;
    if (!branch.showsDescendants) return rank;
    drain(this.countOffsets(branch, order, () => order.offsets.length > rank));
    return order.offsets[rank];
  }

  /** Sorts siblings from the first on, and counts the rows before each, until `isEnough` returns true. */
  private *countOffsets(
    branch: Branch<T>,
    { list, offsets }: SiblingOrder<T>,
    isEnough: () => boolean,
  ): Task {
    while (!isEnough()) {
      const rank = offsets.length - 1;
      if (!list.isRangeSorted(rank)) {
        yield* list.sortRange(rank, rank + Math.max(MIN_SORTED_AHEAD, rank >> 2));
        continue;
      }
      const subBranch = branch.subBranches?.[list.at(rank)];
      offsets.push(offsets[rank] + 1 + (subBranch?.isOpen ? subBranch.shownCount : 0));
      if (shouldYield()) yield;
    }
  }

  /** Descends to a position. Any sorting that it asks for covers `wantedCount` rows from there on. */
  private search(position: number, wantedCount: number): Search<T> {
    const path: Path = [];
    let branch = this.root;
    // The position among the displayed rows of `branch`.
    let offset = position;
    for (;;) {
      const order = this.currentOrder(branch);
      if (!order) return { work: this.updateOrder(branch) };
      const { list, offsets } = order;
      let rank = offset;
      let siblingOffset = offset;
      if (branch.showsDescendants) {
        const target = offset;
        const isCounted = (): boolean => offsets[offsets.length - 1] > target;
        if (!isCounted()) return { work: this.countOffsets(branch, order, isCounted) };
        rank = findLastAtMost(offsets.length, (at) => offsets[at], target);
        siblingOffset = offsets[rank];
      } else if (!list.isRangeSorted(rank)) {
        return { work: list.sortRange(rank, rank + wantedCount) };
      }
      const data = branch.nodes[list.at(rank)];
      const subBranch = branch.subBranches?.[list.at(rank)];
      path.push(this.reader.keyOf(data));
      if (offset === siblingOffset || !subBranch) {
        const totals = subBranch && this.nodeTotals?.peek(subBranch);
        if (subBranch && this.nodeTotals && !totals) return { work: this.nodeTotals.compute(subBranch) };
        return { place: nodePlace(createLeafRow(data, path, position, rank), subBranch, totals) };
      }
      branch = subBranch;
      offset -= siblingOffset + 1;
    }
  }
}
