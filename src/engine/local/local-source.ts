import { drain, pace, type Task } from '../../base/index.ts';
import type { RowLookup } from '../display/row-fields.ts';
import { SlicedSource, type ViewRequest } from '../display/sliced-source.ts';
import { FilteredRows, type FirstRowsReader } from '../filtering/filtered-rows.ts';
import type { Write, Refusal, RowChange, RowRef } from '../model/change.ts';
import { sameMeaning } from '../model/equality.ts';
import { groupId } from '../model/group-id.ts';
import type { Accessor, Query } from '../model/query.ts';
import type { GroupRow, Path } from '../model/row.ts';
import type { LocalSource, SourceOptions } from '../model/source.ts';
import { applyMutations, idOfRef, ONLY_TREES_HAVE_CHILDREN, rowNotFound } from '../storage/mutations.ts';
import { Table } from '../storage/table.ts';
import { fillVectors } from '../storage/vector.ts';
import { InPlaceCheck } from './in-place-check.ts';
import { mergeLimit, replaceRows } from './replace-rows.ts';
import { TableView } from './table-view.ts';

/** Creates a source of flat, grouped or pivoted rows. */
export function createLocalSource<T>(options: SourceOptions<T>): LocalSource<T> {
  return new TableSource(options);
}

class TableSource<T> extends SlicedSource<T, TableView<T>> implements LocalSource<T> {
  private readonly primaryKey: Accessor<T>;
  private table: Table<T>;
  /** The rows last given to `setRows`, until the table has been compared with them. */
  private incoming: { rows: readonly T[] } | undefined;
  private hasHadRows = false;
  /** The view that follows the table. It is published once its window is ready. */
  private workingView: TableView<T> | undefined;
  private filteredLeaves: readonly T[] | undefined;
  /** A check that is under way runs to its end before the next starts, so a stream of new arrays cannot starve it. */
  private runningCheck: InPlaceCheck<T> | undefined;
  private isCheckRequested = false;
  private readonly lookup: RowLookup<T> = {
    groupAt: (keys) => this.peekGroup(keys),
    rowAt: (index) => this.rowAt(index),
  };

  constructor(options: SourceOptions<T>) {
    super(options);
    this.primaryKey = options.primaryKey;
    this.table = new Table([], options.primaryKey);
  }

  protected get size(): number {
    return Math.max(this.table.rows.length, this.incoming?.rows.length ?? 0);
  }

  setRows(rows: readonly T[]): void {
    this.invalidate();
    // An empty array that stands in until the first rows arrive does not make those insertions.
    this.hasHadRows ||= this.size > 0;
    if (this.hasHadRows) {
      this.incoming = { rows };
    } else {
      this.interrupt();
      this.incoming = undefined;
      this.load(rows);
    }
  }

  apply(mutations: readonly Write<T>[]): Refusal[] {
    const table = this.resolveTable();
    const changes: RowChange<T>[] = [];
    this.invalidate();
    const refusals = applyMutations(mutations, (mutation) => {
      if (mutation.type === 'children') return ONLY_TREES_HAVE_CHILDREN;
      if (!mutation.at) return table.write(mutation, -1, changes);
      const slot = table.find(idOfRef(mutation.at));
      return slot < 0 ? rowNotFound(mutation.at) : table.write(mutation, slot, changes);
    });
    this.queueChanges(changes);
    this.deliverChanges();
    return refusals;
  }

  indexOf(ref: RowRef): number {
    return this.resolveView()?.indexOfSlot(this.table.find(idOfRef(ref)), true) ?? -1;
  }

  peekIndexOf(ref: RowRef): number | undefined {
    if (!this.isCurrent || !this.table.isIndexed) return this.cachedIndexOf(ref);
    const view = this.readableView;
    return view ? view.indexOfSlot(this.table.find(idOfRef(ref)), false) : -1;
  }

  indexOfGroup(keys: Path): number {
    if (this.readableView) return this.readableView.indexOfGroup(keys);
    const id = groupId(keys);
    return this.findCachedIndex((row) => row.isGroupRow && row.id === id) ?? -1;
  }

  groupAt(keys: Path): GroupRow<T> | undefined {
    this.resolveView();
    return this.peekGroup(keys);
  }

  dataOf(ref: RowRef): T | undefined {
    const table = this.resolveTable();
    return table.rows[table.find(idOfRef(ref))];
  }

  pathOf(): undefined {
    return undefined;
  }

  allData(): readonly T[] {
    return this.incoming?.rows ?? this.table.allRows();
  }

  filteredData(): readonly T[] {
    this.resolveView();
    if (this.isCheckPending && this.isCurrent && this.interrupt())
      this.applyBackgroundCheck(this.checkAllRows());
    const view = this.resolveView();
    if (!view) return [];
    this.filteredLeaves ??= view.leaves();
    return this.filteredLeaves;
  }

  protected *buildView(request: ViewRequest<T, TableView<T>>): Task<TableView<T>> {
    const { query, expansion, releaseShownView } = request;
    this.filteredLeaves = undefined;
    yield* this.mergeIncoming();
    yield* this.applyTableChanges(releaseShownView);
    if (this.isCheckPending && this.size <= pace.smallData) {
      this.applyCheck(this.checkAllRows());
      yield* this.applyTableChanges(releaseShownView);
    }
    let view = this.workingView;
    if (!view || !sameMeaning(view.rows.query, query)) {
      // New rows under the same filters are shown whole, or the scrollbar would jump with every load.
      const firstRows = view && this.readerOfFirstRows(request);
      const rows = yield* FilteredRows.create(this.table, query, view?.rows, firstRows);
      view = new TableView(rows, this.lookup);
      this.workingView = view;
    }
    if (view === this.readableView) releaseShownView();
    yield* view.layOut(expansion);
    return view;
  }

  protected backgroundTask(view: TableView<T>): Task | undefined {
    this.table.detach();
    if (!this.table.isIndexed) return this.table.indexKeys(pace.chunk);
    if (this.isCheckPending) return this.checkNextChunk(view);
    const unfilled = view.rows.vectors.all.filter((vector) => !vector.isFull);
    return unfilled.length > 0 ? fillVectors(unfilled, 1) : view.sortMore();
  }

  protected findProblems(view: TableView<T> | undefined): string[] {
    return [...this.table.problems, ...(view?.problems ?? [])];
  }

  private readerOfFirstRows(request: ViewRequest<T, TableView<T>>): FirstRowsReader<T> | undefined {
    if (request.firstRowCount === undefined) return undefined;
    return {
      count: request.firstRowCount,
      show: (rows) => {
        const view = new TableView(rows, this.lookup);
        drain(view.layOut(request.expansion));
        request.showFirstRows(view);
      },
    };
  }

  /** Returns a group among the rows that `peek` gives, so that a row's `parents` never force an update. */
  private peekGroup(keys: Path): GroupRow<T> | undefined {
    const index = this.indexOfGroup(keys);
    const hiddenPlace = index < 0 ? this.readableView?.placeOfHiddenGroup(keys) : undefined;
    const row = hiddenPlace ? this.makeRow(hiddenPlace) : this.peek(index);
    return row?.isGroupRow ? row : undefined;
  }

  private load(rows: readonly T[]): void {
    this.table = new Table(rows, this.primaryKey);
    // The host may change its array in place, and the next `setRows` has to be compared with what was here.
    // A large array is copied in the background, so that the first rows do not wait for it.
    if (rows.length <= pace.smallData) this.table.detach();
    this.workingView = undefined;
    this.runningCheck = undefined;
    this.isCheckRequested = false;
  }

  /** Returns the table, with the rows last given. */
  private resolveTable(): Table<T> {
    if (this.incoming && this.interrupt()) drain(this.mergeIncoming());
    return this.table;
  }

  private *mergeIncoming(): Task {
    const { incoming } = this;
    if (!incoming) return;
    const changes: RowChange<T>[] | undefined = this.wantsChanges ? [] : undefined;
    const isMerged = !this.table.wasResizedByHost && (yield* replaceRows(this.table, incoming.rows, changes));
    if (isMerged) this.isCheckRequested = true;
    else this.load(incoming.rows);
    // The host's own sort may read any field, and that may have changed in place.
    if (this.workingView?.rows.query.sortRows) this.workingView = undefined;
    if (this.incoming === incoming) this.incoming = undefined;
    this.queueChanges(changes, incoming.rows);
  }

  /** Merges the table's changes into the working view, or drops that view if building another is quicker. */
  private *applyTableChanges(releaseShownView: () => void): Task {
    const { table } = this;
    if (table.backlog === 0) return;
    releaseShownView();
    const hasHostSort = this.workingView?.rows.query.sortRows !== undefined;
    if (hasHostSort || table.backlog > mergeLimit(table.rows.length)) this.workingView = undefined;
    while (this.workingView && table.backlog > 0) {
      this.workingView.applyChanges();
      if (table.backlog > 0) yield;
    }
  }

  private get isCheckPending(): boolean {
    return this.isCheckRequested || this.runningCheck !== undefined;
  }

  private *checkNextChunk(view: TableView<T>): Task {
    if (!this.runningCheck) {
      this.runningCheck = new InPlaceCheck(this.table);
      this.isCheckRequested = false;
    }
    const check = this.runningCheck;
    check.checkChunk(view.rows);
    if (check.isDone) {
      this.runningCheck = undefined;
      this.applyBackgroundCheck(check);
    }
    yield;
  }

  private checkAllRows(): InPlaceCheck<T> {
    this.runningCheck = undefined;
    this.isCheckRequested = false;
    const check = new InPlaceCheck(this.table);
    while (!check.isDone) check.checkChunk(this.workingView?.rows);
    return check;
  }

  /** As `applyCheck`, outside an update. It asks for one only if there is something to show. */
  private applyBackgroundCheck(check: InPlaceCheck<T>): void {
    const query = this.workingView?.rows.query;
    const hasFoundChanges = check.hasChangedKey || check.changedSlots.length > 0;
    if (!hasFoundChanges && !(query && hasHostAggregates(query))) return;
    this.invalidate();
    this.applyCheck(check);
  }

  private applyCheck({ hasChangedKey, changedSlots }: InPlaceCheck<T>): void {
    const { table } = this;
    if (hasChangedKey) {
      this.load(table.allRows());
      return;
    }
    for (const slot of changedSlots) {
      // The row may have been removed since it was checked.
      if (table.rows[slot] !== undefined) table.changed.add(slot);
    }
    const rows = this.workingView?.rows;
    if (rows && hasHostAggregates(rows.query)) this.workingView = new TableView(rows, this.lookup);
  }
}

/** The host's functions get whole rows, so no check can tell whether their results still hold. They are run again. */
function hasHostAggregates<T>({ aggregates }: Query<T>): boolean {
  return Object.values(aggregates).some(
    ({ reducer, done }) => typeof reducer === 'function' || done !== undefined,
  );
}
