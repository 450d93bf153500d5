import { errorText, sameValue } from '../../../expressions/values/index.ts';
import type { Mutation, Refusal, RowChange, RowRef } from '../model/change.ts';
import { Faults } from '../model/faults.ts';
import type { Query } from '../model/query.ts';
import { RowFilter } from '../filtering/row-filter.ts';
import type { Path } from '../model/row.ts';
import { sameMeaning, haveSameSort } from '../model/equality.ts';
import { SlicedSource, type ViewRequest } from '../display/sliced-source.ts';
import type { LocalSource, SourceOptions } from '../model/source.ts';
import { notFound, writeAll } from '../storage/table.ts';
import { drain, ResumableTask, pace, type Task } from '../../base/index.ts';
import { checkIds, Scan, type Branch } from './branch.ts';
import { compareNodes } from './changes.ts';
import { Draft } from './draft.ts';
import { NodeIndex, searchPath } from './node-index.ts';
import { Shape } from './shape.ts';
import type { TreeSort } from './sibling-order.ts';
import { Openness, TreeView } from './tree-view.ts';

/** A source of nodes whose children are arrays under `nodesKey`. It ignores a query's `groupBy` and `pivotBy`. */
export function createTreeSource<T>(options: SourceOptions<T> & { nodesKey: string }): LocalSource<T> {
  return new TreeSource(options);
}

/** The branches that some roots and the filters of a query gave. */
interface Scanned<T> {
  roots: readonly T[];
  query: Query<T>;
  root: Branch<T>;
  faults: Faults;
}

class TreeSource<T> extends SlicedSource<T, TreeView<T>> implements LocalSource<T> {
  private readonly shape: Shape<T>;
  private roots: readonly T[] = [];
  private given: readonly T[] | undefined;
  /** The roots that `onRowChanges` last heard of, while it has yet to hear of newer ones. */
  private reported: readonly T[] | undefined;
  private scan: Scan<T> | undefined;
  private scanned: Scanned<T> | undefined;
  private sort: TreeSort<T> | undefined;
  private openness: Openness<T> | undefined;
  private nodeIndex: NodeIndex<T> | undefined;
  private idCheck: ResumableTask | undefined;

  constructor(options: SourceOptions<T> & { nodesKey: string }) {
    super(options);
    this.shape = new Shape(options.primaryKey, options.nodesKey);
  }

  protected get size(): number {
    return Math.max(this.scan?.visited ?? 0, this.scanned?.root.size ?? 0);
  }

  setRows(rows: readonly T[]): void {
    if (rows === this.given) return;
    this.invalidate();
    if ((this.given || this.roots.length) && this.wantsChanges) this.reported ??= this.roots;
    this.given = this.roots = rows;
    this.nodeIndex = undefined;
  }

  apply(mutations: readonly Mutation<T>[]): Refusal[] {
    if (this.reported && this.interrupt()) drain(this.reportNewRows());
    this.invalidate();
    const changes: RowChange<T>[] = [];
    let draft: Draft<T> | undefined;
    const open = (): Draft<T> => (draft ??= new Draft(this.shape, this.roots));
    const commit = (): void => {
      this.roots = draft?.commit() ?? this.roots;
      draft = undefined;
    };
    const refusals = writeAll(mutations, (mutation) => {
      const { at } = mutation;
      const path = at ? (at.path ?? this.candidatePath(at.id, commit)) : [];
      // An insertion under the empty path is one at the top level.
      if (!path || ((path.length || mutation.type !== 'insert') && !open().has(path))) return notFound(at!);
      const from = changes.length;
      try {
        return open().write(mutation, path, changes);
      } catch (error) {
        return errorText(error);
      } finally {
        this.noteIds(changes.slice(from));
      }
    });
    commit();
    if (this.nodeIndex?.worn) this.nodeIndex = undefined;
    this.queueChanges(changes);
    this.deliverChanges();
    return refusals;
  }

  indexOf(ref: RowRef): number {
    const path = ref.path ?? this.pathOf(ref.id);
    return path ? (this.resolveView()?.indexOf(path, true) ?? -1) : -1;
  }

  peekIndexOf(ref: RowRef): number | undefined {
    const cached = this.cachedIndexOf(ref);
    if (!this.isCurrent || !this.readableView) return cached;
    if (this.size <= pace.smallData) return this.indexOf(ref);
    const path = ref.path ?? (this.nodeIndex?.building.done ? this.nodeIndex.candidate(ref.id) : null);
    if (path === undefined) return -1;
    return (
      cached ??
      (path && this.readableView.root.idsChecked ? this.readableView.indexOf(path, false) : undefined)
    );
  }

  indexOfGroup(): number {
    return -1;
  }

  groupAt(): undefined {
    return undefined;
  }

  dataOf(ref: RowRef): T | undefined {
    return this.shape.nodeAt(this.roots, ref.path ?? this.pathOf(ref.id) ?? []);
  }

  pathOf(id: unknown): Path | undefined {
    const path = this.candidatePath(id);
    return path && this.shape.nodeAt(this.roots, path) !== undefined ? path : undefined;
  }

  allData(): readonly T[] {
    return this.roots;
  }

  filteredData(): readonly T[] {
    return this.resolveView()?.leaves() ?? [];
  }

  protected *buildView({ query, expansion, releaseShownView }: ViewRequest<T>): Task<TreeView<T>> {
    const { roots, shape } = this;
    const { root } = (this.scanned = yield* this.scanRoots(roots, query));
    if (this.reported) yield* this.reportNewRows();
    if (!this.sort || !haveSameSort(this.sort.query, query))
      this.sort = { query, keyOf: shape.keyOf, faults: new Faults('Sorting') };
    if (this.openness?.expansion !== expansion) this.openness = new Openness(expansion);
    const view = new TreeView(root, shape, query, this.sort, this.openness);
    // Branches are shared with the view before, and their counts and orders now change.
    releaseShownView();
    this.idCheck = undefined;
    if (root.measuredFor !== this.openness) yield* view.measure();
    return view;
  }

  protected backgroundTask({ root }: TreeView<T>): Task | undefined {
    if (!root.idsChecked) return (this.idCheck ??= new ResumableTask(checkIds(this.shape, root))).step();
    return this.index.building.done ? undefined : this.index.building.step();
  }

  protected findProblems(view: TreeView<T> | undefined): string[] {
    return [...(view?.problems ?? []), ...(this.scanned?.faults.problems ?? [])];
  }

  private get index(): NodeIndex<T> {
    return (this.nodeIndex ??= new NodeIndex(this.shape, this.roots));
  }

  /** Where the first node with this id is, if there is one at all. `commit` makes `roots` current. */
  private candidatePath(id: unknown, commit?: () => void): Path | undefined {
    if (!this.nodeIndex) commit?.();
    const path = this.index.candidate(id);
    if (path !== null) return path;
    commit?.();
    return searchPath(this.shape, this.roots, id);
  }

  private noteIds(changes: RowChange<T>[]): void {
    for (const { type, nodePath, primaryKey, originalData } of changes) {
      if (type === 'insert') this.nodeIndex?.add(nodePath!);
      else if (type === 'delete') this.nodeIndex?.remove(nodePath!);
      // Another id changes the paths of all descendants.
      else if (!sameValue(primaryKey, this.shape.keyOf(originalData))) this.nodeIndex = undefined;
    }
  }

  private *scanRoots(roots: readonly T[], query: Query<T>): Task<Scanned<T>> {
    const old =
      this.scanned && sameMeaning(this.scanned.query.filters, query.filters) ? this.scanned : undefined;
    if (old?.roots === roots && sameMeaning(old.query.filterTree, query.filterTree)) return old;
    const faults = new Faults('The tree filter');
    let nodes = roots;
    try {
      if (query.filterTree) nodes = [...query.filterTree.run(roots.slice())];
    } catch (error) {
      faults.add(error);
    }
    this.scan = new Scan(this.shape, query.filters.length ? new RowFilter(query.filters) : undefined);
    return { roots, query, faults, root: yield* this.scan.run(nodes, old?.root) };
  }

  private *reportNewRows(): Task {
    const { roots } = this;
    const changes: RowChange<T>[] = [];
    yield* compareNodes(this.shape, this.reported, roots, [], changes);
    this.reported = roots === this.roots ? undefined : roots;
    this.queueChanges(changes);
  }
}
