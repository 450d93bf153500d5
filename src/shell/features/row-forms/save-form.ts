import { isBlank, toText } from '../../../../expressions/values/index.ts';
import { newId } from '../../../../state/index.ts';
import { patchRow } from '../../../base/index.ts';
import { revealRow } from '../../core/reveal-row.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import { isSameContent, readField, withFields } from '../changes/index.ts';
import type { FormColumn } from './fields.ts';
import { appliesTo, isUnsaved } from './offers.ts';
import { submitStep } from './steps.ts';
import { ROW_FORMS_LAZY_STRINGS } from './lazy-strings.ts';
import type { RowServices } from './types.ts';

/** What the user has entered, by column. */
export type Drafts = ReadonlyMap<FormColumn, unknown>;

/** Why fields were refused, by column id. */
export type Refusals = ReadonlyMap<string, string>;

interface Entry {
  column: FormColumn;
  field: string;
  value: unknown;
}

/** Reads and checks fields together, as the cells of a pasted row are. */
export async function readDrafts(
  { editChecks, dataSource, changeStore, i18n }: RowServices,
  data: RowData,
  drafts: Drafts,
  isNew: boolean,
): Promise<{ entries: Entry[]; refusals: Refusals }> {
  const cells = [...drafts].map(([column, given]) => ({ column, given }));
  const readings = await editChecks.checkRow(data, cells, { isNew });
  const entries: Entry[] = [];
  const refusals = new Map<string, string>();
  for (const [index, { column }] of cells.entries()) {
    const { value, error } = readings[index];
    const isKeyTaken =
      column.field === dataSource.primaryKey &&
      (changeStore.getRow(value) || changeStore.heldRows?.isRemoved(value));
    if (error) refusals.set(column.id, error);
    else if (isKeyTaken) refusals.set(column.id, i18n.strings(ROW_FORMS_LAZY_STRINGS).keyTaken);
    else entries.push({ column, field: column.field, value });
  }
  return { entries, refusals };
}

/** Compares keys as BigInts, since long ones would lose digits as numbers. */
function findHighestInteger(keys: readonly unknown[]): bigint {
  const integers = keys
    .map(String)
    .filter((text) => /^\d+$/.test(text))
    .map(BigInt);
  return integers.reduce((highest, key) => (key > highest ? key : highest), 0n);
}

/** A key for a row that no host will give one: the next number if the keys are numbers, and otherwise random text. */
function createKey({ dataSource, store }: RowServices): unknown {
  const rows = dataSource.api.getOriginalDataArray();
  const keyColumn = Object.values(store.view.columnsById).find(
    ({ field }) => field === dataSource.primaryKey,
  );
  const sample = rows.length > 0 ? dataSource.keyOf(rows[0]) : undefined;
  const isNumberColumn = keyColumn?.dataType === 'number';
  if (typeof sample === 'bigint') return findHighestInteger(rows.map(dataSource.keyOf)) + 1n;
  if (typeof sample === 'string' && isNumberColumn)
    return String(findHighestInteger(rows.map(dataSource.keyOf)) + 1n);
  const isNumeric = sample === undefined ? isNumberColumn : typeof sample === 'number';
  if (!isNumeric) return newId('row');
  return rows.reduce((highest: number, row) => Math.max(highest, Number(dataSource.keyOf(row)) || 0), 0) + 1;
}

/** Scrolls to a new row. If it does not, it returns what to tell the user. */
async function showNewRow(services: RowServices, row: object | undefined): Promise<string | undefined> {
  const { dataSource, changeStore, gridRef, dialogs, i18n, onRowsLoaded } = services;
  const words = i18n.strings(ROW_FORMS_LAZY_STRINGS);
  if (!row) return words.added;
  const key = dataSource.keyOf(row);
  if (dataSource.isLazy) {
    if (changeStore.heldRows?.getAdded(key)) return words.waits;
    await new Promise<void>((resolve) => onRowsLoaded.set(resolve));
    onRowsLoaded.set(undefined);
    // The user has gone on to something else, and keeps the focus.
    if (gridRef.get()?.isEditInProgress() || dialogs.stack.get().length > 0) return words.added;
  }
  const outcome = await revealRow(services, key);
  if (outcome === 'filteredOut' || outcome === 'notLoaded') return words[outcome];
  if (outcome !== 'shown') return words.added;
  // Otherwise Delete or a paste would go to the cells that were selected before.
  gridRef.get()?.cellSelectionApi.selectCell({ rowId: key, colIndex: 0, clear: true });
  return undefined;
}

/** Adds the row of a form. Returns the refusals, and adds nothing if there are any. It rejects if saving fails. */
export async function saveNewRow(services: RowServices, data: RowData, drafts: Drafts): Promise<Refusals> {
  const { dataSource, changeStore, host, notifier, i18n } = services;
  const { entries, refusals } = await readDrafts(services, data, drafts, true);
  if (refusals.size > 0) return refusals;
  // A field that was left blank stays out of the row, so that a database can apply its default.
  const changed = entries.filter(({ field, value }) => !isSameContent(readField(data, field), value));
  let row = withFields(data, changed);
  if (isBlank(dataSource.keyOf(row))) {
    delete row[dataSource.primaryKey];
    if (!host.props.persistChanges) row = patchRow(row, { [dataSource.primaryKey]: createKey(services) });
  } else if (changeStore.getRow(dataSource.keyOf(row))) {
    throw new Error(i18n.strings(ROW_FORMS_LAZY_STRINGS).keyTaken);
  }
  const { added } = await submitStep(services, { updated: [], added: [row], removed: [] });
  notifier.attempt(async () => {
    const message = await showNewRow(services, added[0]);
    if (message) notifier.notify({ message });
  });
  return refusals;
}

/** Stores the fields that a form has changed in a row. It answers as `saveNewRow` does. */
export async function saveEditedRow(
  services: RowServices,
  opened: RowData,
  drafts: Drafts,
): Promise<Refusals> {
  const { dataSource, changeStore, columnModel, host, i18n } = services;
  const words = i18n.strings(ROW_FORMS_LAZY_STRINGS);
  const primaryKey = changeStore.getCurrentKey(dataSource.keyOf(opened));
  // A server's row may have been unloaded since the form opened.
  const data = changeStore.getRow(primaryKey) ?? (dataSource.isLazy ? opened : undefined);
  if (!data) throw new Error(words.rowGone(toText(primaryKey)));
  // A feed may have locked the row since the form opened.
  if (!isUnsaved(services, primaryKey) && !appliesTo(host.props, 'edit', data))
    throw new Error(words.rowLocked(toText(primaryKey)));
  const { entries, refusals } = await readDrafts(services, data, drafts, false);
  if (refusals.size > 0) return refusals;
  const updated = entries
    .filter(({ field, value }) => !isSameContent(readField(data, field), value))
    .map(({ column, field, value }) => {
      const oldValue = columnModel.set.reader(column.id)(data);
      return { primaryKey, columnId: column.id, field, value, oldValue, data };
    });
  const results = await submitStep(services, { updated, added: [], removed: [] });
  // `persistEdit` saves each field apart, so some may fail.
  return new Map(
    results.updated.flatMap((result, index) =>
      result instanceof Error ? [[updated[index].columnId, result.message]] : [],
    ),
  );
}
