import { errorText, isBlank, sameValue, ValueMap } from '../../../../expressions/values/index.ts';
import { patchRow, type Unsubscribe } from '../../../base/index.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import {
  EDIT_KIND,
  groupByRow,
  readField,
  removeRows,
  withFields,
  type AdaptableChanges,
  type AdaptableEdit,
  type ChangeResults,
  type Changes,
} from '../changes/index.ts';
import { listChanges, toStoredRow, type Change } from './changes.ts';
import { keep, listKept, ownerOf, take, type KeptBatch } from './kept-batches.ts';
import { Marks } from './marks.tsx';
import { BATCH_LAZY_STRINGS } from './lazy-strings.ts';
import type { BatchServices, ChangeRef, WaitingRow } from './types.ts';
import { WaitingRows, type RowUpdate } from './waiting-rows.ts';

/** The changes that wait for Save or Discard. Whatever alters them takes its turn, so nothing does during a save. */
export class Batch {
  readonly rows: WaitingRows;
  changes: readonly Change[] = [];
  /** It is new after each change, and undefined while nothing waits. */
  marks?: Marks;
  isSaving = false;
  /** Why the last save failed, until the next one or until nothing waits. */
  failure?: string;
  private readonly services: BatchServices;
  private stopFollowing?: Unsubscribe;
  /** The shell and the user of the changes that wait. The props may name another user by the time the shell unmounts. */
  private owner?: string;
  /** What stands for this batch while its shell is not mounted. */
  private kept?: KeptBatch;

  constructor(services: BatchServices) {
    this.services = services;
    this.rows = new WaitingRows(services);
    services.changeStore.heldRows = this.rows;
  }

  get count(): number {
    return this.changes.length;
  }

  /** Adds what one gesture changes. The caller holds the turn. */
  stage(changes: Changes): ChangeResults {
    const { dataSource, changeStore } = this.services;
    this.catchUp();
    const failures = new Map<AdaptableEdit, Error>();
    const updates: RowUpdate[] = [];
    for (const edits of groupByRow(changes.updated)) {
      // The save before this turn may have replaced a new row's stand-in key.
      const key = changeStore.getCurrentKey(edits[0].primaryKey);
      // A server's row may have been unloaded since it was edited.
      const data =
        changeStore.getRow(key) ?? (dataSource.isLazy && !this.rows.isRemoved(key) && edits[0].data);
      if (data) updates.push([key, this.withEdits(key, data, edits)]);
      else for (const edit of edits) failures.set(edit, new Error(this.words.rowRemoved));
    }
    for (const key of changes.removed.map(changeStore.getCurrentKey))
      updates.push([key, this.asRemoved(key)]);

    const added = changes.added.map((data) =>
      isBlank(dataSource.keyOf(data)) ? this.rows.withProvisionalKey(data) : data,
    );
    const nextKeys = new ValueMap<unknown>();
    for (const [index, data] of added.entries()) {
      const key = dataSource.keyOf(data);
      const row = this.rows.get(key);
      const isRestored = row?.kind === 'removed' && !row.isGone;
      updates.push([
        key,
        isRestored ? { ...row, kind: 'updated' } : { key, kind: 'added', data, cells: new Map() },
      ]);
      nextKeys.set(key, changes.nextKeys?.[index]);
    }
    this.apply(updates, (key) => nextKeys.get(key));
    return { updated: changes.updated.map((edit) => failures.get(edit) ?? { value: edit.value }), added };
  }

  getChanges(): AdaptableChanges {
    const { dataSource, columnModel, store } = this.services;
    const changes: AdaptableChanges = { updated: [], added: [], removed: [] };
    for (const row of this.rows.list()) {
      const { key, kind } = row;
      if (kind === 'added') {
        const data = patchRow(row.data, {});
        if (this.rows.isProvisional(key)) delete data[dataSource.primaryKey];
        changes.added.push(data);
      } else if (kind === 'removed') {
        if (!row.isGone) changes.removed.push(key);
      } else {
        const data = toStoredRow(row, dataSource.api.getDataByPrimaryKey(key) ?? row.data);
        for (const { columnId, field, value, theirs } of row.cells.values()) {
          const oldValue = store.view.columnsById[columnId] ? columnModel.set.reader(columnId)(data) : theirs;
          changes.updated.push({ primaryKey: key, columnId, field, value, oldValue, data });
        }
      }
    }
    return changes;
  }

  /** Saves the batch, after the gestures that are still being checked. */
  save(): Promise<void> {
    return this.inOrder(async () => {
      this.catchUp();
      if (this.changes.some(({ isConflict }) => isConflict)) throw new Error(this.words.unsettled);
      if (this.count === 0) return;
      this.isSaving = true;
      this.failure = undefined;
      this.services.revision.increment();
      const shownRows = new Set(this.rows.list().map(({ key }) => this.services.changeStore.getRow(key)));
      // A host that refuses a stale write passes the server's rows to `setRows` first.
      let storedRows: readonly RowData[] = [];
      const stopListening = this.services.rowReplacements.subscribe((rows) => {
        storedRows = rows;
      });
      try {
        await this.send();
      } catch (error) {
        this.failure = errorText(error);
        this.rows.dropStoredCells(storedRows, shownRows);
        throw error;
      } finally {
        stopListening();
        this.isSaving = false;
        this.followAllRows();
        this.publish();
      }
    });
  }

  discard(): Promise<void> {
    const listAll = (): ChangeRef[] =>
      this.rows
        .list()
        .flatMap(({ key, cells }) => [{ key }, ...[...cells.keys()].map((field) => ({ key, field }))]);
    return this.inOrder(() => this.recordRevert(listAll()));
  }

  /** Takes changes back as one step of undo. For a conflict, that is to take their value. */
  revert(changes: readonly Change[]): Promise<void> {
    const refs = changes.flatMap(({ row: { key, isGone, cells }, cell }): ChangeRef[] =>
      isGone ? [...cells.keys()].map((field) => ({ key, field })) : [{ key, field: cell?.field }],
    );
    return this.inOrder(() => this.recordRevert(refs));
  }

  /** Settles conflicts in the user's favour, as one step of undo. A row that others have deleted becomes a new one. */
  keepMine(conflicts: readonly Change[]): Promise<void> {
    return this.inOrder(() => {
      if (conflicts.length === 0) return;
      this.setSettled(conflicts, true);
      this.record(
        conflicts.length,
        () => this.setSettled(conflicts, false),
        () => this.setSettled(conflicts, true),
      );
    });
  }

  /** Returns what to call when the shell unmounts. React may mount the same shell again, as `StrictMode` does. */
  mount(): () => void {
    const isTakenElsewhere = this.kept && !take(this.kept);
    this.kept = undefined;
    if (isTakenElsewhere) this.apply(this.rows.list().map(({ key }) => [key, undefined]));
    return () => {
      const owner = this.owner ?? ownerOf(this.services.host.props);
      // An empty batch is kept too, because an editor that closes with its shell may still add to it.
      this.kept = { owner, rows: [], provisionalKeys: this.rows.provisionalKeys };
      if (this.isSaving) this.kept.saving = this.services.changeStore.inTurn(() => undefined);
      this.updateKept();
      keep(this.kept);
    };
  }

  /** Takes over the changes that waited when this user's shell last unmounted, and compares them with the rows of now. */
  resume(): Promise<void> {
    const { changeStore, host } = this.services;
    return changeStore.inTurn(async () => {
      for (const kept of listKept(ownerOf(host.props))) {
        await kept.saving;
        const isOwned = kept.owner === ownerOf(host.props);
        if (this.kept || !isOwned || !take(kept) || kept.rows.length === 0) continue;
        this.catchUp();
        this.putBack(kept.rows.filter(({ kind }) => kind !== 'added'));
        const added = kept.rows.filter(({ kind }) => kind === 'added');
        this.apply(added.map((row) => this.rows.adopt(row, kept.provisionalKeys.has(row.key))));
        this.failure = kept.failure;
        this.publish();
      }
    });
  }

  /** Looks at all the waiting rows, for when it is not known which have changed. */
  readonly followAllRows = (): void => this.follow(this.rows.list());

  private get words() {
    return this.services.i18n.strings(BATCH_LAZY_STRINGS);
  }

  private inOrder<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const { undoHistory, changeStore } = this.services;
    return undoHistory.enqueue(EDIT_KIND, () => changeStore.inTurn(work));
  }

  /** Applies the writes of a feed that wait, so that they are not taken for newer than what the user does next. */
  private catchUp(): void {
    this.services.dataSource.api.flush();
  }

  /** Puts the user's values back where a feed or new data has replaced them, and notes what came. */
  private follow(rows: readonly WaitingRow[]): void {
    // The save's own writes are no conflict. All rows are looked at when it ends.
    if (this.isSaving) return;
    const updates: RowUpdate[] = [];
    for (const row of rows) {
      const compared = this.rows.compare(row);
      if (compared !== row) updates.push([row.key, compared]);
    }
    if (updates.length === 0) return;
    this.rows.update(updates);
    this.publish();
    // This may be called from within a flush, or while React commits.
    queueMicrotask(() => this.services.dataSource.api.flush());
  }

  private apply(updates: readonly RowUpdate[], nextKeyOf?: (key: unknown) => unknown): void {
    this.stopFollowing?.();
    this.stopFollowing = undefined;
    this.rows.update(updates, nextKeyOf);
    this.services.dataSource.api.flush();
    this.publish();
  }

  private publish(): void {
    const { dataSource, revision } = this.services;
    this.changes = listChanges(this.rows.list());
    this.marks = this.count > 0 ? new Marks(this.services, this.rows) : undefined;
    if (this.count === 0) this.failure = undefined;
    this.owner = this.rows.size > 0 ? (this.owner ?? ownerOf(this.services.host.props)) : undefined;
    this.updateKept();
    if (this.rows.size > 0) {
      this.stopFollowing ??= dataSource.api.subscribeToRowChanges((changes) =>
        this.follow(changes.flatMap(({ primaryKey }) => this.rows.get(primaryKey) ?? [])),
      );
    } else {
      this.stopFollowing?.();
      this.stopFollowing = undefined;
    }
    revision.increment();
  }

  private updateKept(): void {
    if (!this.kept) return;
    this.kept.rows = this.rows.list();
    this.kept.failure = this.failure;
  }

  private withEdits(key: unknown, data: RowData, edits: readonly AdaptableEdit[]): WaitingRow {
    const row = this.rows.get(key);
    if (row?.kind === 'added') return { ...row, data: withFields(data, edits) };
    const cells = new Map(row?.cells);
    for (const { columnId, field, value } of edits) {
      const stored = readField(data, field);
      cells.set(field, { original: stored, theirs: stored, ...cells.get(field), columnId, field, value });
    }
    return { key, kind: 'updated', data, cells };
  }

  /** A row that was never saved just leaves the batch. */
  private asRemoved(key: unknown): WaitingRow | undefined {
    const { dataSource, changeStore } = this.services;
    const row = this.rows.get(key);
    if (row?.kind === 'added') return undefined;
    const data = changeStore.getRow(key) ?? row?.data ?? { [dataSource.primaryKey]: key };
    return { key, kind: 'removed', data, cells: row?.cells ?? new Map() };
  }

  private async send(): Promise<void> {
    const { dataSource, changeStore, selectionApi } = this.services;
    const rows = this.rows.list();
    const newKeys = rows.filter(({ kind }) => kind === 'added').map(({ key }) => key);
    const changes = this.getChanges();
    const results = await changeStore.save({ ...changes, nextKeys: newKeys });

    for (const { key } of rows) this.rows.note(key, undefined);
    const replacedKeys = newKeys.filter((key, index) => {
      const stored = results.added[index];
      if (stored) changeStore.replaceKey(key, dataSource.keyOf(stored));
      return !stored || !sameValue(dataSource.keyOf(stored), key);
    });
    const selectedKeys = replacedKeys.length > 0 ? selectionApi.getSelectedPrimaryKeys() : [];
    removeRows(dataSource, replacedKeys);
    dataSource.api.flush();
    const newSelectedKeys = selectedKeys
      .map(changeStore.getCurrentKey)
      .filter((key, index) => !sameValue(key, selectedKeys[index]));
    if (newSelectedKeys.length > 0) dataSource.api.rowSelectionApi.setRowsSelected(newSelectedKeys, true);

    // `persistEdit` saves each cell apart, and those that fail go on waiting.
    const failed = changes.updated.filter((_, index) => results.updated[index] instanceof Error);
    const rowsByKey = new ValueMap<WaitingRow>();
    for (const row of rows) rowsByKey.set(row.key, row);
    for (const edits of groupByRow(failed)) {
      const row = rowsByKey.get(edits[0].primaryKey);
      const fields = new Set(edits.map(({ field }) => field));
      if (row)
        this.rows.note(row.key, {
          ...row,
          cells: new Map([...row.cells].filter(([field]) => fields.has(field))),
        });
    }
    const error = results.updated.find((result) => result instanceof Error);
    if (error) throw error;
  }

  /** Takes changes out of the batch, and returns them as rows that hold nothing else. */
  private takeOut(refs: readonly ChangeRef[]): WaitingRow[] {
    this.catchUp();
    const taken: WaitingRow[] = [];
    const updates: RowUpdate[] = [];
    for (const refsOfRow of groupByRow(refs.map(({ key, field }) => ({ primaryKey: key, field })))) {
      const row = this.rows.get(refsOfRow[0].primaryKey);
      if (!row) continue;
      const fields = new Set(refsOfRow.map(({ field }) => field));
      const takesRow = fields.has(undefined);
      const cells = [...row.cells];
      const takenCells = new Map(cells.filter(([field]) => fields.has(field)));
      const keptCells = new Map(cells.filter(([field]) => !fields.has(field)));
      taken.push({ ...row, kind: takesRow ? row.kind : 'updated', cells: takenCells });
      updates.push([row.key, { ...row, kind: takesRow ? 'updated' : row.kind, cells: keptCells }]);
    }
    this.apply(updates);
    return taken;
  }

  /** Puts back what `takeOut` returned. A stored value that has changed meanwhile is a conflict. */
  private putBack(parts: readonly WaitingRow[]): void {
    const { api, isLazy } = this.services.dataSource;
    this.catchUp();
    const updates = parts.map((part): RowUpdate => {
      const row = this.rows.get(part.key);
      const current = api.getDataByPrimaryKey(part.key);
      if (part.kind === 'added') return [part.key, current ? row : part];
      const cells = new Map(row?.cells);
      for (const cell of part.cells.values()) {
        const stored = cells.get(cell.field) ?? (current ? { theirs: readField(current, cell.field) } : cell);
        cells.set(cell.field, { ...cell, theirs: stored.theirs });
      }
      const kind = part.kind === 'updated' && row ? row.kind : part.kind;
      return [
        part.key,
        { key: part.key, kind, data: current ?? part.data, cells, isGone: !current && !isLazy },
      ];
    });
    this.apply(updates);
  }

  /** A conflict is settled against the value that the user saw, so one that has come since is a conflict again. */
  private setSettled(conflicts: readonly Change[], isSettled: boolean): void {
    const updates: RowUpdate[] = [];
    for (const { row: seenRow, cell: seen } of conflicts) {
      const { key } = seenRow;
      const row = this.rows.get(key);
      const cell = seen && row?.cells.get(seen.field);
      if (row && cell) {
        const original = isSettled ? seen.theirs : seen.original;
        this.rows.note(key, { ...row, cells: new Map(row.cells).set(cell.field, { ...cell, original }) });
      } else if (isSettled && row?.isGone) {
        updates.push([key, { key, kind: 'added', data: row.data, cells: new Map() }]);
      } else if (!isSettled && row?.kind === 'added') {
        updates.push([key, seenRow]);
      }
    }
    this.apply(updates);
  }

  private recordRevert(refs: readonly ChangeRef[]): void {
    let taken = this.takeOut(refs);
    if (taken.length === 0) return;
    const takeOutAgain = (): void => {
      taken = this.takeOut(refs);
    };
    this.record(refs.length, () => this.putBack(taken), takeOutAgain);
  }

  private record(weight: number, undo: () => void, redo: () => void): void {
    const { undoHistory, changeStore, access } = this.services;
    const isAllowed = (): boolean => access.can('data_edit');
    undoHistory.record({
      kind: EDIT_KIND,
      weight,
      undo: () => changeStore.inTurn(undo),
      redo: () => changeStore.inTurn(redo),
      canUndo: isAllowed,
      canRedo: isAllowed,
    });
  }
}
