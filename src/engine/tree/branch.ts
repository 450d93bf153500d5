import { isBlank, sameValue } from '../../../expressions/values/index.ts';
import type { RowFilter } from '../filtering/row-filter.ts';
import { shouldYield, pace, type Task } from '../../base/index.ts';
import { WIDE, type Shape } from './shape.ts';
import type { SiblingOrder } from './sibling-order.ts';

const MAX_PROBLEMS = 5;
const NONE: readonly string[] = [];

/** What is known of one array of siblings under one filter. It serves for as long as the array and the filter are the same. */
export class Branch<T> {
  readonly nodes: readonly T[];
  /** The branches of the nodes that are parents, by position. */
  below: (Branch<T> | undefined)[] | undefined;
  /** The positions of the nodes that match the filter or lead to a match. Absent without a filter. */
  kept: number[] | undefined;
  /** The nodes at any depth. */
  size: number;
  /** The leaves at any depth, before and after filtering. */
  total = 0;
  leaves = 0;
  /** Those of the whole branch: found by `scan`, and then among the ids. */
  problems = NONE;
  idsChecked = false;

  /** Whether the parent node is open; the rows and the leaves on display beneath it; and what they were counted for. */
  open = false;
  shown = 0;
  shownLeaves = 0;
  measuredFor: object | undefined;
  order: SiblingOrder<T> | undefined;

  constructor(nodes: readonly T[]) {
    this.nodes = nodes;
    this.size = nodes.length;
  }

  /** The number of nodes that the filter keeps. */
  get length(): number {
    return (this.kept ?? this.nodes).length;
  }

  note(problems: readonly string[]): void {
    if (problems.length && this.problems.length < MAX_PROBLEMS)
      this.problems = [...new Set([...this.problems, ...problems])];
  }
}

/** One walk that turns nested arrays into branches. */
export class Scan<T> {
  /** The nodes met so far, not counting those of branches that were taken over. */
  visited = 0;
  private readonly shape: Shape<T>;
  private readonly filter: RowFilter<T> | undefined;
  private readonly ancestors: (readonly T[])[] = [];

  constructor(shape: Shape<T>, filter: RowFilter<T> | undefined) {
    this.shape = shape;
    this.filter = filter;
  }

  /** `old` is the branch that stood at this place under the same filter; its parts that have not changed are taken over. */
  *run(nodes: readonly T[], old?: Branch<T>): Task<Branch<T>> {
    if (old?.nodes === nodes) return old;
    const { shape, ancestors } = this;
    const branch = new Branch(nodes);
    if (this.filter) branch.kept = [];
    branch.order = old?.order;
    if (old?.below && old.nodes.length > WIDE && old.nodes.length !== nodes.length)
      yield* shape.tableOf(old.nodes).indexKeys();
    ancestors.push(nodes);
    for (let index = 0; index < nodes.length;) {
      const from = index;
      index = this.addLeaves(branch, from);
      const node = nodes[index];
      const children = shape.childrenOf(node);
      if (children) {
        const before = old?.below?.[this.oldIndex(old, node, index)];
        const barrier = shape.barrier(node, children, ancestors);
        const child = barrier
          ? new Branch<T>([])
          : before?.nodes === children
            ? before
            : yield* this.run(children, before);
        if (barrier) child.note([barrier]);
        (branch.below ??= new Array(nodes.length))[index] = child;
        branch.size += child.size;
        branch.total += child.total;
        branch.leaves += child.leaves;
        branch.note(child.problems);
        if (branch.kept && (child.length || this.matches(branch, index))) branch.kept.push(index);
        index++;
      }
      this.visited += index - from;
      if (shouldYield(index - from)) yield;
    }
    ancestors.pop();
    return branch;
  }

  /** Adds up to a chunk of leaves, stopping at a parent, and returns where it stopped. */
  private addLeaves(branch: Branch<T>, from: number): number {
    const { nodes, kept } = branch;
    const end = Math.min(nodes.length, from + pace.chunk);
    let index = from;
    for (; index < end && !this.shape.childrenOf(nodes[index]); index++) {
      branch.total++;
      if (kept && !this.matches(branch, index)) continue;
      kept?.push(index);
      branch.leaves++;
    }
    return index;
  }

  private matches(branch: Branch<T>, index: number): boolean {
    const { faults } = this.filter!;
    const passes = this.filter!.passes(branch.nodes[index], 0, index);
    if (faults.any) branch.note(faults.problems);
    faults.clear(0);
    return passes;
  }

  private oldIndex({ nodes }: Branch<T>, node: T, index: number): number {
    if (nodes[index] === node) return index;
    const id = this.shape.keyOf(node);
    return sameValue(this.shape.keyOf(nodes[index]), id) ? index : this.shape.indexIn(nodes, id);
  }
}

/** Looks for ids that are missing, or repeated among siblings. */
export function* checkIds<T>(shape: Shape<T>, branch: Branch<T>): Task {
  const { nodes, below } = branch;
  // A table is kept once it is made, and one for every list would double the tree's memory.
  const ids = nodes.length <= pace.chunk ? nodes.map(shape.keyOf) : undefined;
  const plainlyRight =
    ids?.every((id) => typeof id !== 'object' && !isBlank(id)) && new Set(ids).size === ids.length;
  if (!plainlyRight) {
    const table = shape.tableOf(nodes);
    yield* table.indexKeys();
    branch.note(table.problems);
  }
  if (shouldYield(nodes.length)) yield;
  for (let index = 0; below && index < below.length; index++) {
    const child = below[index];
    if (child && !child.idsChecked) yield* checkIds(shape, child);
    if (child) branch.note(child.problems);
    if (shouldYield()) yield;
  }
  branch.idsChecked = true;
}
