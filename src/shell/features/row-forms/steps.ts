import { errorText, sameValue, toText, ValueMap } from '../../../../expressions/values/index.ts';
import type { UndoOutcome, UndoStep } from '../../../base/index.ts';
import type { EditOutcome } from '../../../grid/index.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import {
  EDIT_KIND,
  isSameContent,
  readField,
  type AdaptableEdit,
  type ChangeResults,
  type Changes,
} from '../changes/index.ts';
import { ROW_FORMS_LAZY_STRINGS } from './lazy-strings.ts';
import { appliesTo, isUnsaved } from './offers.ts';
import type { RowServices } from './types.ts';

/** The changes that take others back. Each edit's `oldValue` is what its field must still hold. */
interface Inverse extends Changes {
  /** For each key in `removed`, its row as it was added. */
  rowsAsAdded?: RowData[];
}

/** Returns the rows that are about to be deleted, in their own order, each with the key of the next row that stays. */
function locateRemoved(
  { dataSource, changeStore }: RowServices,
  keys: readonly unknown[],
): Pick<Changes, 'added' | 'nextKeys'> {
  if (keys.length === 0 || dataSource.isLazy)
    return { added: keys.flatMap((key) => changeStore.getRow(key) ?? []) };
  const removedKeys = new ValueMap<true>();
  for (const key of keys) removedKeys.set(key, true);
  const added: unknown[] = [];
  const nextKeys: unknown[] = [];
  for (const data of dataSource.api.getOriginalDataArray()) {
    const key = dataSource.keyOf(data);
    if (removedKeys.has(key)) added.push(data);
    else while (nextKeys.length < added.length) nextKeys.push(key);
  }
  return { added, nextKeys };
}

async function submit(
  services: RowServices,
  changes: Changes,
): Promise<{ results: ChangeResults; inverse: Inverse }> {
  const removedRows = locateRemoved(services, changes.removed);
  const results = await services.changeStore.submit(changes);
  const updated = changes.updated.flatMap((edit, index) => {
    const result = results.updated[index];
    if (result instanceof Error) return [];
    return [{ ...edit, value: readField(edit.data, edit.field), oldValue: result.value }];
  });
  const rowsAsAdded = results.added.filter((row) => row !== undefined);
  const removed = rowsAsAdded.map(services.dataSource.keyOf);
  return { results, inverse: { updated, removed, rowsAsAdded, ...removedRows } };
}

/** Whether the host has come to forbid deleting a row. A lock that the row was added with does not keep it from being undone. */
function isLockedSince(services: RowServices, key: unknown, asAdded: RowData): boolean {
  const { changeStore, host } = services;
  const data = changeStore.getRow(key);
  if (!data || isUnsaved(services, key)) return false;
  return !appliesTo(host.props, 'delete', data) && appliesTo(host.props, 'delete', asAdded);
}

/** Fits recorded changes to the rows as they are now. What has changed since is left alone, and reported. */
function bringUpToDate(
  services: RowServices,
  inverse: Inverse,
): { changes: Changes; refused: EditOutcome['refused']; unloaded: AdaptableEdit[] } {
  const { changeStore, dataSource, editChecks, store, i18n } = services;
  const words = i18n.strings(ROW_FORMS_LAZY_STRINGS);
  const refused: EditOutcome['refused'] = [];
  const unloaded: AdaptableEdit[] = [];

  const restoredIn = (data: RowData, key: unknown): AdaptableEdit[] =>
    inverse.updated.filter(
      ({ primaryKey, field, oldValue }) =>
        sameValue(primaryKey, key) && isSameContent(readField(data, field), oldValue),
    );

  const updated = inverse.updated.flatMap((edit) => {
    const { columnId, field, oldValue } = edit;
    const primaryKey = changeStore.getCurrentKey(edit.primaryKey);
    const data = changeStore.getRow(primaryKey);
    const column = store.view.columnsById[columnId];
    let reason: string | undefined;
    if (!data) reason = words.rowGone(toText(primaryKey));
    else if (!isSameContent(readField(data, field), oldValue)) reason = words.changedSince;
    else reason = column && editChecks.whyNotUndoable(column, data, restoredIn(data, edit.primaryKey));
    if (reason === undefined) return [{ ...edit, primaryKey, data }];
    refused.push({ primaryKey, columnId, reason });
    // A server's row that is not loaded now may be again.
    if (!data && dataSource.isLazy) unloaded.push(edit);
    return [];
  });
  const removed = inverse.removed.map(changeStore.getCurrentKey).filter((key, index) => {
    if (!isLockedSince(services, key, inverse.rowsAsAdded?.[index]))
      return dataSource.isLazy || changeStore.getRow(key);
    refused.push({ primaryKey: key, columnId: dataSource.primaryKey, reason: words.rowLocked(toText(key)) });
    return false;
  });
  const isMissing = inverse.added.map(
    (row) => dataSource.isLazy || !changeStore.getRow(dataSource.keyOf(row)),
  );
  const added = inverse.added.filter((_, index) => isMissing[index]);
  const nextKeys = inverse.nextKeys?.filter((_, index) => isMissing[index]).map(changeStore.getCurrentKey);
  return { changes: { updated, added, removed, nextKeys, isUndo: true }, refused, unloaded };
}

const sizeOf = ({ updated, added, removed }: Changes): number =>
  updated.length + added.length + removed.length;

function createStep(services: RowServices, inverse: Inverse): UndoStep | undefined {
  if (sizeOf(inverse) === 0) return undefined;
  const { notifier, i18n, access } = services;
  const words = i18n.strings(ROW_FORMS_LAZY_STRINGS);

  // Each reversal makes a new step of what it changed, so both directions do the same.
  async function travel(): Promise<UndoOutcome> {
    try {
      const { changes, refused, unloaded } = bringUpToDate(services, inverse);
      const { results, inverse: next } = await submit(services, changes);
      const failed = changes.updated.filter(({ primaryKey, columnId }, index) => {
        const result = results.updated[index];
        if (result instanceof Error) refused.push({ primaryKey, columnId, reason: result.message });
        return result instanceof Error;
      });
      if (refused.length > 0)
        notifier.notify({ type: 'warning', message: words.partlyUndone(refused[0].reason) });
      return {
        done: createStep(services, next),
        remaining: createStep(services, { updated: [...unloaded, ...failed], added: [], removed: [] }),
        result: { changed: next.updated.length, refused },
      };
    } catch (error) {
      notifier.reportError(words.notSaved(errorText(error)));
      return { remaining: createStep(services, inverse) };
    }
  }

  const isAllowed = (): boolean => access.can('data_edit');
  return {
    kind: EDIT_KIND,
    weight: sizeOf(inverse),
    undo: travel,
    redo: travel,
    canUndo: isAllowed,
    canRedo: isAllowed,
  };
}

/** Stores changes as one step of undo. It rejects if they fail as a whole. */
export function submitStep(services: RowServices, changes: Changes): Promise<ChangeResults> {
  const { undoHistory } = services;
  return undoHistory.enqueue(EDIT_KIND, async () => {
    const { results, inverse } = await submit(services, changes);
    const step = createStep(services, inverse);
    if (step) undoHistory.record(step);
    return results;
  });
}
