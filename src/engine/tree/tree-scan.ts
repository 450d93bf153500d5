import { pace, shouldYield, type Task } from '../../base/index.ts';
import type { RowFilter } from '../filtering/row-filter.ts';
import { Branch } from './branch.ts';
import { MAX_UNINDEXED_SIBLINGS, type Ancestors, type TreeReader } from './tree-reader.ts';

/** One walk that turns nested arrays into branches. */
export class TreeScan<T> {
  /** The nodes met so far, not counting those of branches that were reused. */
  visitedCount = 0;
  private readonly reader: TreeReader<T>;
  private readonly filter: RowFilter<T> | undefined;
  private readonly ancestors: Ancestors<T> = [];

  constructor(reader: TreeReader<T>, filter: RowFilter<T> | undefined) {
    this.reader = reader;
    this.filter = filter;
  }

  /** `old` is the branch that stood at this place under the same filter. Its parts that have not changed are reused. */
  *scan(nodes: readonly T[], old?: Branch<T>): Task<Branch<T>> {
    if (old?.nodes === nodes) return old;
    const { reader, ancestors } = this;
    const branch = new Branch(nodes);
    if (this.filter) branch.kept = [];
    branch.order = old?.order;
    // Parents that have shifted are looked up by id, and the index for that is better made in slices.
    if (old?.subBranches && old.nodes.length > MAX_UNINDEXED_SIBLINGS && old.nodes.length !== nodes.length) {
      yield* reader.tableFor(old.nodes).indexKeys();
    }

    ancestors.push(nodes);
    let index = 0;
    while (index < nodes.length) {
      const from = index;
      index = this.addLeaves(branch, from);
      const node = nodes[index];
      const children = reader.childrenOf(node);
      if (children) {
        const oldSubBranch = old && this.findOldSubBranch(old, node, index);
        const subBranch =
          this.skipScan(node, children, oldSubBranch) ?? (yield* this.scan(children, oldSubBranch));
        branch.addSubBranch(index, subBranch);
        if (branch.kept && (subBranch.keptCount > 0 || this.matches(branch, index))) branch.kept.push(index);
        index++;
      }
      this.visitedCount += index - from;
      if (shouldYield(index - from)) yield;
    }
    ancestors.pop();
    return branch;
  }

  /** Returns the branch of children that need no scan: those that must not be entered, and those that have not changed. */
  private skipScan(node: T, children: readonly T[], old: Branch<T> | undefined): Branch<T> | undefined {
    const reason = this.reader.reasonNotToEnter(node, children, this.ancestors);
    if (reason === undefined) return old?.nodes === children ? old : undefined;
    const empty = new Branch<T>([]);
    empty.addProblems([reason]);
    return empty;
  }

  /** Adds up to a chunk of leaves, stopping at a parent, and returns where it stopped. */
  private addLeaves(branch: Branch<T>, from: number): number {
    const { nodes, kept } = branch;
    const end = Math.min(nodes.length, from + pace.chunk);
    let index = from;
    for (; index < end && !this.reader.childrenOf(nodes[index]); index++) {
      branch.totalLeafCount++;
      if (kept && !this.matches(branch, index)) continue;
      kept?.push(index);
      branch.leafCount++;
    }
    return index;
  }

  /** An error of the filter moves to the branch, so it is reported for as long as that branch is in use. */
  private matches(branch: Branch<T>, index: number): boolean {
    const { filter } = this;
    if (!filter) return true;
    const passes = filter.passes(branch.nodes[index], 0, index);
    if (filter.errors.hasErrors) {
      branch.addProblems(filter.errors.problems);
      filter.errors.clear(0);
    }
    return passes;
  }

  private findOldSubBranch({ nodes, subBranches }: Branch<T>, node: T, index: number): Branch<T> | undefined {
    if (!subBranches) return undefined;
    const { reader } = this;
    return subBranches[reader.isAt(nodes, index, node) ? index : reader.indexIn(nodes, reader.keyOf(node))];
  }
}
