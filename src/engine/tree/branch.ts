import { isBlank } from '../../../expressions/values/index.ts';
import { pace, shouldYield, type Task } from '../../base/index.ts';
import type { SiblingOrder } from './sibling-order.ts';
import type { TreeReader } from './tree-reader.ts';

const MAX_PROBLEMS = 5;
const NO_PROBLEMS: readonly string[] = [];

/** What is known of one array of siblings under one filter. It is reused while the array and the filter are the same. */
export class Branch<T> {
  readonly nodes: readonly T[];
  /** The length of `nodes` when the branch was made. */
  readonly scannedLength: number;
  /** The branches of the nodes that are parents, by position. */
  subBranches: (Branch<T> | undefined)[] | undefined;
  /** The positions of the nodes that match the filter or lead to a match. Undefined without a filter. */
  kept: number[] | undefined;
  /** The number of nodes at any depth. */
  nodeCount: number;
  /** The number of leaves at any depth, before filtering. */
  totalLeafCount = 0;
  /** The number of leaves at any depth that pass the filter. */
  leafCount = 0;
  /** The problems at any depth. The scan finds some, and `checkIds` adds more. */
  problems = NO_PROBLEMS;
  areIdsChecked = false;

  // The view works out these fields.
  /** Whether the parent node is open. */
  isOpen = false;
  /** The number of rows on display beneath the parent node while it is open. */
  shownCount = 0;
  /** How many of those rows are leaves. */
  shownLeafCount = 0;
  /** The expansion that they were counted for. */
  countedFor: object | undefined;
  order: SiblingOrder<T> | undefined;

  constructor(nodes: readonly T[]) {
    this.nodes = nodes;
    this.scannedLength = nodes.length;
    this.nodeCount = nodes.length;
  }

  /** The number of siblings that the filter keeps. */
  get keptCount(): number {
    return (this.kept ?? this.nodes).length;
  }

  /** Whether some siblings have rows on display beneath them, so that a sibling's rank is not its offset. */
  get showsDescendants(): boolean {
    return this.shownCount > this.keptCount;
  }

  addSubBranch(index: number, branch: Branch<T>): void {
    this.subBranches ??= new Array(this.nodes.length);
    this.subBranches[index] = branch;
    this.nodeCount += branch.nodeCount;
    this.totalLeafCount += branch.totalLeafCount;
    this.leafCount += branch.leafCount;
    this.addProblems(branch.problems);
  }

  addProblems(problems: readonly string[]): void {
    if (problems.length === 0 || this.problems.length >= MAX_PROBLEMS) return;
    this.problems = [...new Set([...this.problems, ...problems])];
  }
}

/** Looks for ids that are missing, or repeated among siblings. */
export function* checkIds<T>(reader: TreeReader<T>, branch: Branch<T>): Task {
  const { nodes, subBranches = [] } = branch;
  // A table is kept once it is made, and one for every list would double the tree's memory.
  if (nodes.length > pace.chunk || !areSimpleAndUnique(nodes.map(reader.keyOf))) {
    const table = reader.tableFor(nodes);
    yield* table.indexKeys();
    branch.addProblems(table.problems);
  }
  if (shouldYield(nodes.length)) yield;
  for (const subBranch of subBranches) {
    if (subBranch && !subBranch.areIdsChecked) yield* checkIds(reader, subBranch);
    if (subBranch) branch.addProblems(subBranch.problems);
    if (shouldYield()) yield;
  }
  branch.areIdsChecked = true;
}

function areSimpleAndUnique(ids: unknown[]): boolean {
  return ids.every((id) => typeof id !== 'object' && !isBlank(id)) && new Set(ids).size === ids.length;
}

/** Whether the host has made any array of the tree longer or shorter in place. It reads no node. */
export function* hasResizedArray<T>(root: Branch<T>): Task<boolean> {
  const pending = [root];
  while (pending.length > 0) {
    if (findResized(pending)) return true;
    if (shouldYield(pace.chunk)) yield;
  }
  return false;
}

/** Checks about a chunk of the pending branches, and replaces them with their own sub-branches. */
function findResized<T>(pending: Branch<T>[]): boolean {
  for (let count = 0; count < pace.chunk; count++) {
    const branch = pending.pop();
    if (!branch) break;
    if (branch.nodes.length !== branch.scannedLength) return true;
    branch.subBranches?.forEach((subBranch) => subBranch && pending.push(subBranch));
  }
  return false;
}
