import { isBlank, isDeepEqual, sameValue, toError, ValueMap } from '../../../../expressions/values/index.ts';
import { defer, runSliced } from '../../../base/index.ts';
import { readField } from '../../core/row-fields.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import type { Host } from '../../core/services/host.ts';
import type { Services } from '../../core/services/services.ts';
import { groupByRow } from './group-by-row.ts';
import { readReply, type StoredRows } from './reply.ts';
import { insertRows, prepareWrites, removeRows, writeFields } from './row-writer.ts';
import { CHANGES_STRINGS } from './strings.ts';
import type { AdaptableEdit, ChangeResults, Changes, ChangesProps, HeldRows } from './types.ts';

/** About how many edits are saved between two chances for the page to paint. A row's cells always go together. */
const EDITS_AT_ONCE = 1000;

type StoreServices = Services<'store' | 'columnModel' | 'dataSource' | 'notifier' | 'i18n'> & {
  host: Host<ChangesProps<RowData>>;
};

/** The edits that failed, and those for which the host stored another value. */
type Exceptions = Map<AdaptableEdit, Error | { value: unknown }>;

/** Whether two values of a field mean the same. All blanks do, and so do equal lists. */
export const isSameContent = (a: unknown, b: unknown): boolean => sameValue(a, b) || isDeepEqual(a, b);

/** Whether the view has a figure that depends on other rows than its own. */
function showsTotals({ store: { view }, columnModel: { set } }: StoreServices): boolean {
  if (view.groupBy.length > 0 || view.grandTotalRow) return true;
  const shownIds = view.columns.flatMap(({ kind, visible, id }) => (kind === 'data' && visible ? id : []));
  return shownIds
    .flatMap((id) => [id, ...set.dependencies(id)])
    .some((id) => set.checked(id)?.kind === 'aggregate');
}

/** Every change that a user makes to the rows passes through here: the host saves it first, and then the rows change. */
export class ChangeStore {
  /** Set by a feature that holds changes back. It gives undefined for those that are to be saved now. */
  holdBack?: (changes: Changes) => Promise<ChangeResults> | undefined;
  /** Set by the same feature. */
  heldRows?: HeldRows;
  /** The keys that the host has given rows, by the keys that they had before. */
  private readonly newKeys = new ValueMap<unknown>();
  private readonly services: StoreServices;
  /** It never rejects. */
  private lastTurn: Promise<unknown> = Promise.resolve();
  private isFlushDue = false;

  constructor(services: StoreServices) {
    this.services = services;
  }

  /** Returns a row as the user has left it, changes that are held back included. */
  getRow(key: unknown): RowData | undefined {
    if (this.heldRows?.isRemoved(key)) return undefined;
    return this.services.dataSource.api.getDataByPrimaryKey(key) ?? this.heldRows?.getAdded(key);
  }

  /** Notes that the host has given a row another key, so that earlier steps of undo still find it. */
  replaceKey(oldKey: unknown, newKey: unknown): void {
    // The new key is in use again, which also keeps the keys from forming a circle.
    this.newKeys.delete(newKey);
    if (!isBlank(oldKey) && !sameValue(oldKey, newKey)) this.newKeys.set(oldKey, newKey);
  }

  readonly getCurrentKey = (key: unknown): unknown =>
    this.newKeys.has(key) && !this.getRow(key) ? this.getCurrentKey(this.newKeys.get(key)) : key;

  /** Stores what one gesture changes. It rejects if the whole gesture fails, and nothing has changed then. */
  submit(changes: Changes): Promise<ChangeResults> {
    const held = this.holdBack?.(changes);
    if (held) return held;
    if (!this.services.host.props.persistChanges) return this.save(changes);
    return this.inTurn(() => this.save({ ...changes, updated: changes.updated.map(this.withCurrentRow) }));
  }

  /** Runs work after all that was given before it has ended, so that no save overtakes another. */
  inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const turn = this.lastTurn.then(work);
    this.lastTurn = turn.catch(() => undefined);
    return turn;
  }

  /** Has the host save changes, and applies them to the rows. */
  async save(changes: Changes): Promise<ChangeResults> {
    const { dataSource, host, notifier } = this.services;
    const { persistChanges, persistEdit } = host.props;
    const exceptions: Exceptions = new Map();
    let { added } = changes;
    if (persistChanges) {
      const stored = await this.callPersistChanges(persistChanges, changes);
      await this.writeRows(changes, exceptions, stored.others);
      added = stored.added;
    } else if (persistEdit) {
      await this.saveEachEdit(persistEdit, changes, exceptions);
    } else {
      await this.writeRows(changes, exceptions);
    }
    for (const [index, row] of added.entries()) {
      if (row) this.replaceKey(dataSource.keyOf(changes.added[index]), dataSource.keyOf(row));
    }
    removeRows(dataSource, changes.removed);
    insertRows(dataSource, added, changes.nextKeys);
    // The writes are all queued, so they still apply together after the page has had a turn.
    if (changes.updated.length > EDITS_AT_ONCE) await new Promise<void>(defer);
    dataSource.api.flush();

    const updated = changes.updated.map((edit) => exceptions.get(edit) ?? { value: edit.value });
    const saved = changes.updated.filter((_, index) => !(updated[index] instanceof Error));
    const needsReload = dataSource.isLazy
      ? persistChanges || (persistEdit && saved.length > 0 && showsTotals(this.services))
      : added.includes(undefined);
    if (needsReload) dataSource.api.revalidate();
    if (host.props.onEdit) for (const edit of saved) notifier.attempt(() => host.props.onEdit?.(edit));
    return { updated, added };
  }

  /** An edit that has waited for its turn describes the row as the saves before it left it. */
  private readonly withCurrentRow = (edit: AdaptableEdit): AdaptableEdit => {
    const data = this.services.dataSource.api.getDataByPrimaryKey(edit.primaryKey);
    if (!data || data === edit.data) return edit;
    const current = readField(data, edit.field);
    const isUnchanged = sameValue(current, readField(edit.data, edit.field));
    return { ...edit, data, oldValue: isUnchanged ? edit.oldValue : current };
  };

  private async callPersistChanges(
    persistChanges: NonNullable<ChangesProps<RowData>['persistChanges']>,
    { added, removed, updated: edits }: Changes,
  ): Promise<StoredRows> {
    const { dataSource, i18n } = this.services;
    const updated = edits.filter(({ data, field, value }) => !isSameContent(readField(data, field), value));
    const changes = { updated, added, removed };
    const isEmpty = updated.length + added.length + removed.length === 0;
    const reply = isEmpty ? undefined : await persistChanges(changes);
    if (reply instanceof Error) throw reply;
    // `fetch` resolves when the server refuses, and a host may well return its promise.
    if (typeof Response === 'function' && reply instanceof Response && !reply.ok)
      throw new Error(i18n.strings(CHANGES_STRINGS).serverRefused(reply.status));
    return readReply(reply, changes, dataSource);
  }

  /** Queues all the edits in one go, and the rows that the host has given as stored, which are taken out of `others`. */
  private async writeRows(
    { updated, isUndo }: Changes,
    exceptions: Exceptions,
    others = new ValueMap<RowData>(),
  ): Promise<void> {
    const { dataSource } = this.services;
    for (const { edits, patch } of await runSliced(prepareWrites(dataSource, updated))) {
      const { primaryKey } = edits[0];
      const now = dataSource.api.getDataByPrimaryKey(primaryKey);
      const stored = others.get(primaryKey);
      const isPatchCurrent = !stored && edits.every(({ data }) => data === now);
      if (isPatchCurrent) void dataSource.api.updateData(patch);
      else this.writeRow(edits, exceptions, isUndo, stored);
      others.delete(primaryKey);
    }
    for (const row of others.values()) writeFields(dataSource, dataSource.keyOf(row), [], row);
  }

  /** Each row changes as soon as its own edits have been saved. */
  private async saveEachEdit(
    persistEdit: NonNullable<ChangesProps<RowData>['persistEdit']>,
    { updated, isUndo }: Changes,
    exceptions: Exceptions,
  ): Promise<void> {
    const saveEdit = async (edit: AdaptableEdit): Promise<void> => {
      try {
        const reply = await persistEdit(edit);
        if (reply instanceof Error) throw reply;
      } catch (error) {
        exceptions.set(edit, toError(error));
      }
    };
    const saveRow = async (edits: AdaptableEdit[]): Promise<void> => {
      await Promise.all(edits.map(saveEdit));
      const saved = edits.filter((edit) => !exceptions.has(edit));
      if (saved.length > 0) this.writeRow(saved, exceptions, isUndo);
      this.flushSoon();
    };
    let running: Promise<void>[] = [];
    let editCount = 0;
    for (const edits of groupByRow(updated)) {
      if (editCount >= EDITS_AT_ONCE) {
        await Promise.all(running);
        await new Promise<void>(defer);
        running = [];
        editCount = 0;
      }
      running.push(saveRow(edits));
      editCount += edits.length;
    }
    await Promise.all(running);
  }

  /** Writes the saved edits of one row, and then what the host has `stored` for it. */
  private writeRow(edits: AdaptableEdit[], exceptions: Exceptions, isUndo?: boolean, stored?: object): void {
    const { dataSource, host, i18n } = this.services;
    const words = i18n.strings(CHANGES_STRINGS);
    const { primaryKey } = edits[0];
    const now = dataSource.api.getDataByPrimaryKey(primaryKey);
    // A server's row that was unloaded during the save comes back with the saved values.
    const isOnServer = dataSource.isLazy && (host.props.persistChanges || host.props.persistEdit);
    const isOvertaken = ({ field, value, data }: AdaptableEdit): boolean => {
      const current = readField(now, field);
      return !isSameContent(current, readField(data, field)) && !isSameContent(current, value);
    };
    for (const edit of edits) {
      const storedValue = stored && readField(stored, edit.field);
      if (!now && !isOnServer) exceptions.set(edit, new Error(words.rowGone));
      else if (storedValue !== undefined) exceptions.set(edit, { value: storedValue });
      else if (now && isUndo && isOvertaken(edit)) exceptions.set(edit, new Error(words.changedMeanwhile));
    }
    const values = edits.filter((edit) => !exceptions.has(edit));
    writeFields(dataSource, primaryKey, values, stored);
  }

  /** The user's edit does not wait for a feed's batch, and rows that are saved together still share a render. */
  private flushSoon(): void {
    if (this.isFlushDue) return;
    this.isFlushDue = true;
    queueMicrotask(() => {
      this.isFlushDue = false;
      this.services.dataSource.api.flush();
    });
  }
}
