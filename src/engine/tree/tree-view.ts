import { ValueMap } from '../../../expressions/values/index.ts';
import { Faults } from '../model/faults.ts';
import { Leaves } from '../aggregation/leaf-cache.ts';
import { PathMap } from '../model/path-map.ts';
import { NO_PIVOT_KEYS } from '../local/pivot.ts';
import type { Query } from '../model/query.ts';
import type { LeafNodeRow, ParentNodeRow, Path } from '../model/row.ts';
import { Selection } from '../filtering/filtered-rows.ts';
import type { Expansion } from '../model/source.ts';
import { Summary } from '../aggregation/aggregate-results.ts';
import { Table } from '../storage/table.ts';
import { drain, shouldYield, pace, type Task } from '../../base/index.ts';
import { lastAtMost, rowBase, type ViewStats, type Place, type View } from '../display/view.ts';
import type { Branch } from './branch.ts';
import type { Shape } from './shape.ts';
import { SiblingOrder, type TreeSort } from './sibling-order.ts';

/** An expansion, ready for look-ups. Compared by identity. */
export class Openness<T> {
  readonly expansion: Expansion<T>;
  readonly faults = new Faults('Deciding whether a node is open');
  private readonly paths: PathMap<true>;
  private readonly ids = new ValueMap<true>();

  constructor(expansion: Expansion<T>) {
    this.expansion = expansion;
    this.paths = new PathMap(expansion.exceptPaths.map((path) => [path, true]));
    for (const id of expansion.exceptIds ?? []) this.ids.set(id, true);
  }

  /** What the lists say. */
  lists(path: Path): boolean {
    return (
      this.expansion.expandedByDefault !==
      (this.paths.has(path) || (this.ids.size > 0 && this.ids.has(path.at(-1))))
    );
  }
}

/** The displayed rows of a tree. Rows are counted in source order; a list of siblings is sorted once a row in it is wanted. */
export class TreeView<T> implements View<T> {
  readonly root: Branch<T>;
  private readonly shape: Shape<T>;
  private readonly sort: TreeSort<T>;
  private readonly openness: Openness<T>;
  private readonly query: Query<T>;
  private allLeaves?: T[];
  private summary?: Summary<T>;
  private aggregated?: Selection<T>;

  constructor(root: Branch<T>, shape: Shape<T>, query: Query<T>, sort: TreeSort<T>, openness: Openness<T>) {
    this.root = root;
    this.shape = shape;
    this.query = query;
    this.sort = sort;
    this.openness = openness;
  }

  get problems(): string[] {
    return [
      ...this.root.problems,
      ...this.sort.faults.problems,
      ...this.openness.faults.problems,
      ...(this.aggregated?.problems ?? []),
    ];
  }

  stats(): ViewStats {
    const { shown, total, leaves } = this.root;
    const resultOf = (id: string): unknown => this.totals().resultOf(id);
    return {
      count: shown,
      leafCounts: { total, filtered: leaves },
      pivotKeys: NO_PIVOT_KEYS,
      openDepth: 0,
      totals: { resultOf },
    };
  }

  /** Counts the rows beneath an open node, skipping the branches that have not changed. */
  *measure(branch = this.root, path: Path = []): Task {
    const { below, kept, nodes, length } = branch;
    let shown = length;
    let shownLeaves = branch.leaves;
    for (let at = 0; below && at < length; at++) {
      const index = kept ? kept[at] : at;
      const child = below[index];
      if (child) {
        path.push(this.shape.keyOf(nodes[index]));
        const open = this.isOpen(nodes[index], path, index, child);
        if (open && child.below && child.measuredFor !== this.openness) yield* this.measure(child, path);
        else if (!child.below) [child.shown, child.shownLeaves] = [child.length, child.leaves];
        path.pop();
        child.open = open;
        shown += open ? child.shown : 0;
        shownLeaves -= child.leaves - (open ? child.shownLeaves : 0);
      }
      if (shouldYield()) yield;
    }
    branch.shown = shown;
    branch.shownLeaves = shownLeaves;
    branch.measuredFor = this.openness;
  }

  *prepare(start: number, end: number): Task {
    for (let index = start; index < end; index++) {
      for (
        let step = this.locate(index, end - index);
        !('data' in step);
        step = this.locate(index, end - index)
      )
        yield* step;
    }
  }

  place(index: number): Place<T> | undefined {
    if (this.root.size <= pace.smallData) drain(this.prepare(index, index + 1));
    const step = this.locate(index, 1);
    return 'data' in step ? step : undefined;
  }

  /** The displayed position of a node, or -1. Unless `wait`, undefined if that takes the sorting of a long list. */
  indexOf(path: Path, wait: boolean): number | undefined {
    let branch: Branch<T> | undefined = this.root;
    let position = -1;
    for (const id of path) {
      const index: number = branch ? this.shape.indexIn(branch.nodes, id) : -1;
      if (!branch || index < 0 || branch.kept?.includes(index) === false) return -1;
      const works: boolean = wait || branch.nodes.length <= pace.chunk;
      const order: SiblingOrder<T> | undefined =
        this.orderIn(branch) ?? (works ? drain(this.makeOrder(branch)) : undefined);
      const rank = order?.list.indexOf(index, works);
      if (!order || rank === undefined || (!works && !order.list.isSettled(0, rank))) return undefined;
      if (branch.shown > branch.length) drain(this.extend(branch, order, () => order.offsets.length > rank));
      position += 1 + (branch.shown > branch.length ? order.offsets[rank] : rank);
      branch = branch.below?.[index]?.open ? branch.below[index] : undefined;
    }
    return position;
  }

  /** The leaves that pass the filter, as if every node were open. */
  leaves(): T[] {
    if (this.allLeaves) return this.allLeaves;
    const leaves: T[] = [];
    const collect = (branch: Branch<T>): void => {
      const { list } = this.orderIn(branch) ?? drain(SiblingOrder.of(branch, this.sort));
      drain(list.settle());
      for (let rank = 0; rank < list.length; rank++) {
        const child = branch.below?.[list.at(rank)];
        if (child) collect(child);
        else leaves.push(branch.nodes[list.at(rank)]);
      }
    };
    collect(this.root);
    return (this.allLeaves = leaves);
  }

  private totals(): Summary<T> {
    const { aggregates, locale } = this.query;
    const query = { filters: [], sort: [], groupBy: [], aggregates, locale };
    this.aggregated ??= drain(Selection.of(new Table(this.leaves(), this.shape.keyOf), query));
    return (this.summary ??= new Summary(
      this.aggregated,
      new Leaves(this.aggregated.table, this.aggregated.list),
    ));
  }

  private isOpen(data: T, path: Path, index: number, child: Branch<T>): boolean {
    const listed = this.openness.lists(path);
    const { decide } = this.openness.expansion;
    try {
      if (!decide) return listed;
      return Boolean(
        decide(
          parentRow(nodeRow(data, [...path], -1, index), listed, child.leaves, listed ? 0 : child.leaves),
        ),
      );
    } catch (error) {
      this.openness.faults.add(error);
      return listed;
    }
  }

  /** The branch's order, if it is up to date. */
  private orderIn(branch: Branch<T>): SiblingOrder<T> | undefined {
    const { order } = branch;
    if (order?.sort !== this.sort || order.rows !== branch.nodes || order.kept !== branch.kept)
      return undefined;
    if (order.offsetsFor !== this.openness) [order.offsets, order.offsetsFor] = [[0], this.openness];
    return order;
  }

  private *makeOrder(branch: Branch<T>): Task<SiblingOrder<T>> {
    const order = yield* SiblingOrder.of(branch, this.sort, branch.order);
    if (!this.orderIn(branch)) branch.order = order;
    return this.orderIn(branch)!;
  }

  /** Sorts siblings from the first on, and counts the rows before each, until there are `enough`. */
  private *extend(branch: Branch<T>, { list, offsets }: SiblingOrder<T>, enough: () => boolean): Task {
    while (!enough()) {
      const rank = offsets.length - 1;
      if (!list.isSettled(rank)) yield* list.settle(rank, rank + Math.max(64, rank >> 2));
      else {
        const child = branch.below![list.at(rank)];
        offsets.push(offsets[rank] + 1 + (child?.open ? child.shown : 0));
        if (shouldYield()) yield;
      }
    }
  }

  /** The place at a position, or the next piece of work towards it and the `wanted` rows from there on. */
  private locate(position: number, wanted: number): Place<T> | Task<unknown> {
    const path: Path = [];
    for (let branch = this.root, rest = position; ;) {
      const order = this.orderIn(branch);
      if (!order) return this.makeOrder(branch);
      const { list, offsets } = order;
      let rank = rest;
      if (branch.shown > branch.length) {
        const target = rest;
        if (offsets.at(-1)! <= target) return this.extend(branch, order, () => offsets.at(-1)! > target);
        rank = lastAtMost(offsets.length, (at) => offsets[at], target);
        rest -= offsets[rank];
      } else if (list.isSettled(rank)) rest = 0;
      else return list.settle(rank, rank + wanted);
      const data = branch.nodes[list.at(rank)];
      const child = branch.below?.[list.at(rank)];
      path.push(this.shape.keyOf(data));
      if (rest === 0) return nodePlace(nodeRow(data, path, position, rank), child);
      branch = child!;
      rest--;
    }
  }
}

function nodeRow<T>(data: T, nodePath: Path, indexInAll: number, indexInParent: number): LeafNodeRow<T> {
  const kind = {
    isGroupRow: false,
    isTreeNode: true,
    isParentNode: false,
    dataSourceHasGrouping: false,
  } as const;
  return {
    ...rowBase(nodePath.at(-1), indexInAll),
    ...kind,
    data,
    nodePath,
    treeNesting: nodePath.length - 1,
    indexInParent,
  };
}

function parentRow<T>(
  row: LeafNodeRow<T>,
  nodeExpanded: boolean,
  leaves: number,
  hidden: number,
): ParentNodeRow<T> {
  return {
    ...row,
    isParentNode: true,
    nodeExpanded,
    totalLeafNodesCount: leaves,
    collapsedLeafNodesCount: hidden,
  };
}

function nodePlace<T>(leaf: LeafNodeRow<T>, below: Branch<T> | undefined): Place<T> {
  const row = below
    ? parentRow(leaf, below.open, below.leaves, below.leaves - (below.open ? below.shownLeaves : 0))
    : leaf;
  const signature = [
    row.indexInParent,
    row.nodeExpanded,
    row.totalLeafNodesCount,
    row.collapsedLeafNodesCount,
    ...row.nodePath,
  ];
  return { data: row.data, signature, makeRow: () => ({ ...row }) };
}
