import { ColumnSet, type RowChange } from '../../../../expressions/index.ts';
import { sameValue, ValueMap } from '../../../../expressions/values/index.ts';
import { inChunks, type Task } from '../../../base/index.ts';
import type { ShellDataSource } from '../../core/services/data-source.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import { prepareColumns } from '../../core/services/refresher.ts';

/** Some changes, and all the rows as those left them. */
export interface ChangedRows {
  changes: RowChange[];
  rows: readonly RowData[];
}

/** What some changes did to the columns that aggregate. */
export interface AggregatedChanges {
  /** The columns as they were before the changes. */
  before: ColumnSet;
  /** The columns as they were after the changes, whatever has been written since. */
  after: ColumnSet;
  /** An update for each row that was not itself changed, and yet has another value in one of those columns. */
  sideEffects: RowChange[];
}

/** The same columns, aggregating over rows that stay as they are while a feed goes on. */
export function overRows(columns: ColumnSet, rows: readonly RowData[]): ColumnSet {
  return new ColumnSet({ ...columns.environment, rows: () => rows });
}

/** The rows as they were before the changes. Removed rows come last, as their places are not known. */
function* undo({ keyOf }: ShellDataSource, { rows, changes }: ChangedRows): Task<RowData[]> {
  const firstChanges = new ValueMap<RowChange>();
  for (const change of changes.toReversed()) firstChanges.set(change.primaryKey, change);
  const before: RowData[] = [];
  yield* inChunks(rows.length, (from, to) => {
    for (const data of rows.slice(from, to)) {
      const first = firstChanges.get(keyOf(data));
      if (first?.type !== 'insert') before.push(first ? first.originalData : data);
      if (first) firstChanges.delete(first.primaryKey);
    }
  });
  for (const change of changes) {
    const isGone = firstChanges.get(change.primaryKey) === change;
    if (isGone && change.type !== 'insert') before.push(change.originalData);
  }
  return before;
}

/**
 * A column that aggregates gives a row's old and new copies the same total, so comparing those finds no change. This
 * works the columns out again over the rows as they were.
 */
export function* findAggregatedChanges(
  dataSource: ShellDataSource,
  columns: ColumnSet,
  columnIds: string[],
  changed: ChangedRows,
): Task<AggregatedChanges> {
  const { rows, changes } = changed;
  const before = overRows(columns, yield* undo(dataSource, changed));
  const after = overRows(columns, rows);
  yield* prepareColumns(before, columnIds);
  yield* prepareColumns(after, columnIds);

  const written = new Set(changes.map(({ data }) => data));
  const readers = columnIds.map((id) => ({ readOld: before.reader(id), readNew: after.reader(id) }));
  const differs = (data: RowData): boolean =>
    readers.some(({ readOld, readNew }) => !sameValue(readOld(data), readNew(data)));
  const sideEffects: RowChange[] = [];
  yield* inChunks(rows.length, (from, to) => {
    for (const data of rows.slice(from, to)) {
      if (written.has(data) || !differs(data)) continue;
      sideEffects.push({ type: 'update', primaryKey: dataSource.keyOf(data), data, originalData: data });
    }
  });
  return { before, after, sideEffects };
}
