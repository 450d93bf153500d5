import { errorText, sameValue } from '../../../expressions/values/index.ts';
import { drain, pace, ResumableTask, type Task } from '../../base/index.ts';
import { SlicedSource, type ViewRequest } from '../display/sliced-source.ts';
import { RowFilter } from '../filtering/row-filter.ts';
import { CallbackErrors } from '../model/callback-errors.ts';
import type { Mutation, Write, Refusal, RowChange, RowRef } from '../model/change.ts';
import { haveSameSort, sameMeaning } from '../model/equality.ts';
import type { Query } from '../model/query.ts';
import type { ListedNode, Path } from '../model/row.ts';
import type { LocalSource, SourceOptions } from '../model/source.ts';
import { applyMutations, rowNotFound } from '../storage/mutations.ts';
import { checkIds, hasResizedArray, type Branch } from './branch.ts';
import { diffNodes } from './diff-nodes.ts';
import { NodeIndex, searchPath } from './node-index.ts';
import { NodeTotals } from './node-totals.ts';
import { TreeSort } from './sibling-order.ts';
import { SiblingsDraft } from './siblings-draft.ts';
import { TreeReader } from './tree-reader.ts';
import { TreeScan } from './tree-scan.ts';
import { TreeExpansion, TreeView } from './tree-view.ts';

type TreeOptions<T> = SourceOptions<T> & {
  nodesKey: string;
  /** Whether a node with an empty array of children is a leaf. */
  isEmptyLeaf?: boolean;
};

/** Creates a source of nodes whose children are arrays under `nodesKey`. It ignores a query's `groupBy` and `pivotBy`. */
export function createTreeSource<T>(options: TreeOptions<T>): LocalSource<T> {
  return new TreeSource(options);
}

/** What a scan reads. */
interface ScanInput<T> {
  roots: readonly T[];
  query: Query<T>;
  /** The number of calls of `setRows` so far. */
  generation: number;
}

interface ScanResult<T> extends ScanInput<T> {
  root: Branch<T>;
  /**
   * The generation in which every node was last read. A scan reuses the branches of arrays that it has seen before, so
   * in a later generation it may have missed a change that the host made in place.
   */
  verifiedGeneration: number;
  treeFilterErrors: CallbackErrors;
}

class TreeSource<T> extends SlicedSource<T, TreeView<T>> implements LocalSource<T> {
  private readonly reader: TreeReader<T>;
  private roots: readonly T[] = [];
  private generation = 0;
  /** The roots that `onRowChanges` knows, while newer ones have yet to be compared with them. */
  private reportedRoots: readonly T[] | undefined;
  /** The open draft of the roots, while `apply` runs. */
  private draft: SiblingsDraft<T> | undefined;
  private latestScan: TreeScan<T> | undefined;
  private scanned: ScanResult<T> | undefined;
  private sort: TreeSort<T> | undefined;
  private nodeTotals: NodeTotals<T> | undefined;
  private treeExpansion: TreeExpansion<T> | undefined;
  private nodeIndex: NodeIndex<T> | undefined;
  private idCheck: ResumableTask | undefined;
  /** A scan in the background that reuses nothing. It runs to its end, so a stream of new arrays cannot starve it. */
  private rescan: ResumableTask | undefined;

  constructor(options: TreeOptions<T>) {
    super(options);
    this.reader = new TreeReader(options.primaryKey, options.nodesKey, options.isEmptyLeaf);
  }

  protected get size(): number {
    return Math.max(this.latestScan?.visitedCount ?? 0, this.scanned?.root.nodeCount ?? 0);
  }

  setRows(rows: readonly T[]): void {
    this.invalidate();
    const hasHadRows = this.generation > 0 || this.roots.length > 0;
    if (hasHadRows && this.wantsChanges) this.reportedRoots ??= this.roots;
    this.roots = rows;
    this.generation++;
    this.nodeIndex = undefined;
    this.reader.forgetTables();
  }

  apply(mutations: readonly Write<T>[]): Refusal[] {
    if (this.reportedRoots && this.interrupt()) drain(this.reportNewRoots());
    this.invalidate();
    const changes: RowChange<T>[] = [];
    const refusals = applyMutations(mutations, (mutation) => this.write(mutation, changes));
    this.commitDraft();
    if (this.nodeIndex?.shouldBeRebuilt) this.nodeIndex = undefined;
    this.queueChanges(changes);
    this.deliverChanges();
    return refusals;
  }

  indexOf(ref: RowRef): number {
    const path = ref.path ?? this.pathOf(ref.id);
    if (!path) return -1;
    return this.resolveView()?.indexOf(path, true) ?? -1;
  }

  peekIndexOf(ref: RowRef): number | undefined {
    const cached = this.cachedIndexOf(ref);
    const view = this.readableView;
    if (!this.isCurrent || !view) return cached;
    if (this.size <= pace.smallData) return this.indexOf(ref);
    const path =
      ref.path ?? (this.nodeIndex?.building.done ? this.nodeIndex.findCandidate(ref.id) : 'ambiguous');
    if (path === undefined) return -1;
    // Until the ids are checked, long lists of siblings may have no index.
    if (path === 'ambiguous' || !view.root.areIdsChecked) return cached;
    return cached ?? view.indexOf(path, false);
  }

  indexOfGroup(): number {
    return -1;
  }

  groupAt(): undefined {
    return undefined;
  }

  dataOf(ref: RowRef): T | undefined {
    return this.reader.nodeAt(this.roots, ref.path ?? this.pathOf(ref.id) ?? []);
  }

  pathOf(id: unknown): Path | undefined {
    const path = this.findCandidatePath(id);
    return path && this.reader.nodeAt(this.roots, path) !== undefined ? path : undefined;
  }

  allData(): readonly T[] {
    return this.roots;
  }

  filteredData(): readonly T[] {
    return this.resolveScannedView()?.leaves() ?? [];
  }

  filteredNodes(): ListedNode<T>[] {
    return this.resolveScannedView()?.listNodes() ?? [];
  }

  /** The view, once every node has been read since the last `setRows`. */
  private resolveScannedView(): TreeView<T> | undefined {
    if (this.needsRescan && this.interrupt()) {
      this.invalidate();
      this.scanned = undefined;
    }
    return this.resolveView();
  }

  protected *buildView({
    query,
    expansion,
    releaseShownView,
  }: ViewRequest<T, TreeView<T>>): Task<TreeView<T>> {
    const input = { roots: this.roots, query, generation: this.generation };
    const old = yield* this.findReusableScan(input);
    const isUnchanged = old?.roots === input.roots && sameMeaning(old.query.filterTree, query.filterTree);
    this.latestScan = this.createScan(query);
    const scanned = isUnchanged ? old : yield* this.runScan(this.latestScan, input, old);
    if (old) this.scanned = scanned;
    else this.startOver(scanned);
    if (this.reportedRoots) yield* this.reportNewRoots();

    const totals = this.getNodeTotals(query);
    const sortTotals = query.sort.some(({ aggregate }) => aggregate !== undefined) ? totals : undefined;
    if (!this.sort || this.sort.totals !== sortTotals || !haveSameSort(this.sort.given, query))
      this.sort = new TreeSort(query, this.reader.keyOf, sortTotals);
    if (this.treeExpansion?.expansion !== expansion) this.treeExpansion = new TreeExpansion(expansion);
    const view = new TreeView(scanned.root, this.reader, query, this.sort, this.treeExpansion, totals);
    // Branches are shared with the view before, and their counts and orders now change.
    releaseShownView();
    this.idCheck = undefined;
    yield* view.layOut();
    return view;
  }

  protected backgroundTask({ root }: TreeView<T>): Task | undefined {
    if (this.scanned && this.needsRescan) {
      // A rescan that is still here and done has thrown.
      if (!this.rescan || this.rescan.done) this.rescan = new ResumableTask(this.scanAfresh(this.scanned));
      return this.rescan.step();
    }
    if (!root.areIdsChecked) {
      this.idCheck ??= new ResumableTask(checkIds(this.reader, root));
      return this.idCheck.step();
    }
    const { building } = this.ensureNodeIndex();
    return building.done ? undefined : building.step();
  }

  protected findProblems(view: TreeView<T> | undefined): string[] {
    return [...(view?.problems ?? []), ...(this.scanned?.treeFilterErrors.problems ?? [])];
  }

  private getNodeTotals(query: Query<T>): NodeTotals<T> | undefined {
    if (!query.aggregatesNodes || Object.keys(query.aggregates).length === 0) return undefined;
    if (!this.nodeTotals?.isFor(query)) this.nodeTotals = new NodeTotals(this.reader, query);
    return this.nodeTotals;
  }

  private write(mutation: Mutation<T>, changes: RowChange<T>[]): string | undefined {
    const { at } = mutation;
    let path: Path = [];
    if (at) {
      const found = at.path ?? this.findCandidatePath(at.id);
      if (!found) return rowNotFound(at);
      path = found;
    }
    const firstChange = changes.length;
    this.draft ??= new SiblingsDraft(this.reader, this.roots);
    try {
      return this.draft.write(mutation, path, changes);
    } catch (error) {
      return errorText(error);
    } finally {
      for (const change of changes.slice(firstChange)) this.updateNodeIndex(change);
    }
  }

  private commitDraft(): void {
    this.roots = this.draft?.commit() ?? this.roots;
    this.draft = undefined;
  }

  private ensureNodeIndex(): NodeIndex<T> {
    if (!this.nodeIndex) {
      this.commitDraft();
      this.nodeIndex = new NodeIndex(this.reader, this.roots);
    }
    return this.nodeIndex;
  }

  /** Returns where the first node with this id is, if it still exists. */
  private findCandidatePath(id: unknown): Path | undefined {
    const path = this.ensureNodeIndex().findCandidate(id);
    if (path !== 'ambiguous') return path;
    this.commitDraft();
    return searchPath(this.reader, this.roots, id);
  }

  private updateNodeIndex({ type, nodePath = [], primaryKey, originalData }: RowChange<T>): void {
    if (type === 'insert') {
      this.nodeIndex?.add(nodePath);
    } else if (type === 'delete') {
      this.nodeIndex?.remove(nodePath);
    } else if (!sameValue(primaryKey, this.reader.keyOf(originalData))) {
      // Another id changes the paths of all descendants.
      this.nodeIndex = undefined;
    }
  }

  private get needsRescan(): boolean {
    return this.scanned !== undefined && this.scanned.verifiedGeneration !== this.generation;
  }

  /** Returns the last scan if its branches may be reused, at least until a rescan replaces them. */
  private *findReusableScan({ roots, query, generation }: ScanInput<T>): Task<ScanResult<T> | undefined> {
    const old = this.scanned;
    if (!old || !sameMeaning(old.query.filters, query.filters)) return undefined;
    if (old.generation === generation) return old;
    if (old.root.nodeCount <= pace.smallData || old.roots === roots) return undefined;
    // The counts of an array that has grown or shrunk would put rows on display that do not exist.
    const isResized = yield* hasResizedArray(old.root);
    return isResized ? undefined : old;
  }

  private createScan({ filters }: Query<T>): TreeScan<T> {
    return new TreeScan(this.reader, filters.length > 0 ? new RowFilter(filters) : undefined);
  }

  private *runScan(scan: TreeScan<T>, input: ScanInput<T>, old?: ScanResult<T>): Task<ScanResult<T>> {
    const { roots, query, generation } = input;
    const treeFilterErrors = new CallbackErrors('The tree filter');
    let nodes = roots;
    try {
      if (query.filterTree) nodes = [...query.filterTree.run(roots.slice())];
    } catch (error) {
      treeFilterErrors.add(error);
    }
    const root = yield* scan.scan(nodes, old?.root);
    const verifiedGeneration = old?.verifiedGeneration ?? generation;
    return { roots, query, generation, root, verifiedGeneration, treeFilterErrors };
  }

  /** The update that follows reuses this result, and so takes in any writes that were made meanwhile. */
  private *scanAfresh({ roots, query, generation }: ScanInput<T>): Task {
    const scanned = yield* this.runScan(this.createScan(query), { roots, query, generation });
    yield* checkIds(this.reader, scanned.root);
    this.invalidate();
    this.startOver(scanned);
  }

  /** Takes a scan that has reused nothing, and drops what was known of earlier branches. */
  private startOver(scanned: ScanResult<T>): void {
    this.scanned = scanned;
    this.rescan = undefined;
    this.sort = undefined;
    this.nodeTotals = undefined;
  }

  private *reportNewRoots(): Task {
    const { roots } = this;
    const changes: RowChange<T>[] = [];
    yield* diffNodes(this.reader, this.reportedRoots, roots, [], changes);
    this.reportedRoots = roots === this.roots ? undefined : roots;
    this.queueChanges(changes);
  }
}
