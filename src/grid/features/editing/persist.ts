import { toError } from '../../../../expressions/values/index.ts';
import { callThen, defer, patchRow, type MaybePromise } from '../../../base/index.ts';
import type { RowRef } from '../../../engine/index.ts';
import { rowKey, toRowRef, type GridColumn } from '../../core/index.ts';
import { getDefaultValueToPersist } from './exact-numbers.ts';
import { getCurrentRow, getEditParams, getStoredValue, type CellChange } from './steps.ts';
import type { EditingCore, InfiniteTableEditParams, InfiniteTableEditResult } from './types.ts';

type Params<T> = InfiniteTableEditParams<T>;

/** After storing more edits than this, the page paints the changed rows before the edits are reported. */
const MANY_EDITS = 10_000;

/** Writes edits to the data source, with one write for each row. */
async function write<T>(grid: EditingCore<T>, edits: Params<T>[]): Promise<InfiniteTableEditResult[]> {
  const { data, rows, strings } = grid;
  const { primaryKey } = data.props;
  const updates = new Map<unknown, { type: 'update'; at: RowRef; patch: Partial<T> }>();
  const results = edits.map(({ column: { field }, rowInfo, value }) => {
    if (!field) return new Error(strings.noField);
    const at = toRowRef(rowInfo);
    const old = rows.dataOf(at);
    if (old === undefined) return new Error(strings.rowGone);
    const mayChangeKey = typeof primaryKey === 'function' || primaryKey === field;
    if (mayChangeKey && data.getPrimaryKey(patchRow(old, { [field]: value })) !== data.getPrimaryKey(old))
      return new Error(strings.keyField);
    const update = updates.get(rowKey(rowInfo)) ?? { type: 'update', at, patch: {} };
    Object.assign(update.patch, { [field]: value });
    updates.set(rowKey(rowInfo), update);
    return undefined;
  });
  const written = data.writes.add([...updates.values()]);
  // The user's own edit does not wait for a feed's batch.
  queueMicrotask(() => data.writes.flush());
  await written;
  return results;
}

async function store<T>(grid: EditingCore<T>, edits: Params<T>[]): Promise<InfiniteTableEditResult[]> {
  const { persistEdit, persistEdits } = grid.props;
  if (persistEdits) {
    const reply = await persistEdits(edits);
    if (reply instanceof Error) throw reply;
    return Array.isArray(reply) ? reply : [];
  }
  if (!persistEdit) return write(grid, edits);
  const storeOne = async (edit: Params<T>): Promise<InfiniteTableEditResult> => {
    const reply = await persistEdit(edit);
    return reply instanceof Error ? reply : undefined;
  };
  return Promise.all(edits.map((edit) => storeOne(edit).catch(toError)));
}

function report<T>(
  grid: EditingCore<T>,
  edit: Params<T>,
  result: InfiniteTableEditResult,
): CellChange<T> | Error {
  if (result instanceof Error) {
    grid.props.onEditPersistError?.({ ...edit, error: result });
    return result;
  }
  const { rowInfo: row } = edit;
  const { value } = result ?? edit;
  const column = edit.column as GridColumn<T>;
  if (grid.props.onEditPersistSuccess) {
    const stored = getEditParams(grid, getCurrentRow(grid, row) ?? row, column);
    grid.props.onEditPersistSuccess({ ...edit, ...stored, value });
  }
  return { row, column, before: getStoredValue(edit), after: value };
}

/** Works out what an accepted edit stores. If that fails, it calls `onEditPersistError` and gives the reason. */
export function prepare<T>(grid: EditingCore<T>, accepted: Params<T>): MaybePromise<Params<T> | Error> {
  const { getValueToPersist } = accepted.column;
  return callThen<unknown, Params<T> | Error>(
    () => (getValueToPersist ? getValueToPersist(accepted) : getDefaultValueToPersist(grid, accepted)),
    (value) => ({ ...accepted, value }),
    (reason) => {
      const error = toError(reason);
      report(grid, accepted, error);
      return error;
    },
  );
}

/** Stores prepared edits, and gives for each what changed or why nothing did. */
export async function persistAll<T>(
  grid: EditingCore<T>,
  edits: Params<T>[],
): Promise<(CellChange<T> | Error)[]> {
  if (edits.length === 0) return [];
  const results = await store(grid, edits).catch((error) => {
    const failure = toError(error);
    return edits.map(() => failure);
  });
  if (edits.length > MANY_EDITS) await new Promise<void>(defer);
  return edits.map((edit, index) => report(grid, edit, results[index]));
}

/** Stores one accepted edit, and gives what changed or why nothing did. */
export async function persist<T>(grid: EditingCore<T>, accepted: Params<T>): Promise<CellChange<T> | Error> {
  const prepared = await prepare(grid, accepted);
  if (prepared instanceof Error) return prepared;
  const [result] = await persistAll(grid, [prepared]);
  return result;
}
