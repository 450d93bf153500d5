import type { Mutation, Refusal, RowChange, RowRef } from '../model/change.ts';
import { groupId } from '../model/group-id.ts';
import { mergeLimit, replaceRows } from './replace-rows.ts';
import type { GroupRow, Path } from '../model/row.ts';
import { sameMeaning } from '../model/equality.ts';
import { Selection } from '../filtering/filtered-rows.ts';
import { SlicedSource, type ViewRequest } from '../display/sliced-source.ts';
import type { LocalSource, SourceOptions } from '../model/source.ts';
import { TableView } from './table-view.ts';
import { idOf, notFound, Table, writeAll } from '../storage/table.ts';
import { drain, pace, type Task } from '../../base/index.ts';
import { fillVectors } from '../storage/vector.ts';

/** A source of flat, grouped or pivoted rows. */
export function createLocalSource<T>(options: SourceOptions<T>): LocalSource<T> {
  return new TableSource(options);
}

class TableSource<T> extends SlicedSource<T, TableView<T>> implements LocalSource<T> {
  private readonly primaryKey: SourceOptions<T>['primaryKey'];
  private table: Table<T>;
  /** The array last given to `setRows`, and the same while the table has yet to be compared with it. */
  private given: readonly T[] | undefined;
  private incoming: readonly T[] | undefined;
  private hasHadRows = false;
  /** The view that follows the table. It is published once its window is ready. */
  private draft: TableView<T> | undefined;
  private leaves: readonly T[] | undefined;

  constructor(options: SourceOptions<T>) {
    super(options);
    this.primaryKey = options.primaryKey;
    this.table = new Table([], options.primaryKey);
  }

  protected get size(): number {
    return Math.max(this.table.rows.length, this.incoming?.length ?? 0);
  }

  setRows(rows: readonly T[]): void {
    if (rows === this.given) return;
    this.invalidate();
    // An empty array that stands in until the first rows arrive does not make those insertions.
    this.hasHadRows ||= this.size > 0;
    if (this.hasHadRows) this.incoming = rows;
    else {
      this.interrupt();
      this.load(rows);
    }
    this.given = rows;
  }

  apply(mutations: readonly Mutation<T>[]): Refusal[] {
    const table = this.latestTable();
    const changes: RowChange<T>[] = [];
    this.invalidate();
    const refusals = writeAll(mutations, (mutation) => {
      if (mutation.type === 'children') return 'Only the nodes of a tree have children.';
      const slot = mutation.at ? table.find(idOf(mutation.at)) : -1;
      return mutation.at && slot < 0 ? notFound(mutation.at) : table.write(mutation, slot, changes);
    });
    this.queueChanges(changes);
    this.deliverChanges();
    return refusals;
  }

  indexOf(ref: RowRef): number {
    return this.resolveView()?.indexOfSlot(this.table.find(idOf(ref)), true) ?? -1;
  }

  peekIndexOf(ref: RowRef): number | undefined {
    if (!this.isCurrent || !this.table.indexed) return this.cachedIndexOf(ref);
    return this.readableView ? this.readableView.indexOfSlot(this.table.find(idOf(ref)), false) : -1;
  }

  indexOfGroup(keys: Path): number {
    const id = groupId(keys);
    return this.readableView
      ? this.readableView.indexOfGroup(keys)
      : (this.findCachedIndex((row) => row.id === id && row.isGroupRow) ?? -1);
  }

  groupAt(keys: Path): GroupRow<T> | undefined {
    this.resolveView();
    return this.shownGroup(keys);
  }

  dataOf(ref: RowRef): T | undefined {
    const table = this.latestTable();
    return table.rows[table.find(idOf(ref))];
  }

  pathOf(): undefined {
    return undefined;
  }

  allData(): readonly T[] {
    return this.incoming ?? this.table.all();
  }

  filteredData(): readonly T[] {
    const view = this.resolveView();
    return view ? (this.leaves ??= view.leaves()) : [];
  }

  protected *buildView({ query, expansion, releaseShownView }: ViewRequest<T>): Task<TableView<T>> {
    this.leaves = undefined;
    if (this.incoming) yield* this.takeRows();
    const { table } = this;
    const backlog = (): number => table.changed.size + table.removed.length;
    if (backlog() && (this.draft?.selection.query.sortRows || backlog() > mergeLimit(table.rows.length)))
      this.draft = undefined;
    if (backlog()) releaseShownView();
    while (this.draft && backlog()) {
      this.draft.absorb();
      if (backlog()) yield;
    }
    if (!this.draft || !sameMeaning(this.draft.selection.query, query)) {
      const selection = yield* Selection.of(table, query, this.draft?.selection);
      this.draft = new TableView(selection, {
        groupAt: (keys) => this.shownGroup(keys),
        rowAt: (index) => this.rowAt(index),
      });
    }
    const { draft } = this;
    if (draft === this.readableView) releaseShownView();
    yield* draft.arrange(expansion);
    return draft;
  }

  protected backgroundTask(view: TableView<T>): Task | undefined {
    if (!this.table.indexed) return this.table.indexKeys(pace.chunk);
    const unfilled = view.selection.vectors.all.filter((vector) => !vector.full);
    return unfilled.length ? fillVectors(unfilled, 1) : view.sortMore();
  }

  protected findProblems(view: TableView<T> | undefined): string[] {
    return [...this.table.problems, ...(view?.selection.problems ?? []), ...(view?.pivot?.problems ?? [])];
  }

  /** A group of the rows that `peek` gives, so that a row's `parents` never force an update. */
  private shownGroup(keys: Path): GroupRow<T> | undefined {
    const index = this.indexOfGroup(keys);
    if (index >= 0) return this.peek(index) as GroupRow<T> | undefined;
    const place = this.readableView?.placeOfGroup(keys);
    return place && (this.makeRow(place) as GroupRow<T>);
  }

  private load(rows: readonly T[]): void {
    this.table = new Table(rows, this.primaryKey);
    this.draft = undefined;
  }

  private *takeRows(): Task {
    const rows = this.incoming!;
    const changes = this.wantsChanges ? [] : undefined;
    if (!(yield* replaceRows(this.table, rows, changes))) this.load(rows);
    if (this.incoming === rows) this.incoming = undefined;
    this.queueChanges(changes);
  }

  /** The table, with the rows last given. */
  private latestTable(): Table<T> {
    if (this.incoming && this.interrupt()) drain(this.takeRows());
    return this.table;
  }
}
