import { ColumnSet, type RowChange } from '../../../../expressions/index.ts';
import { sameValue, ValueMap } from '../../../../expressions/values/index.ts';
import type { ShellDataSource } from '../../core/services/data-source.ts';
import type { RowData } from '../../core/services/grid-types.ts';

/** What some changes did to the columns that aggregate. */
export interface AggregatedChanges {
  /** The columns as they were before the changes. */
  columnsBefore: ColumnSet;
  /** An update for each row that was not itself changed, and yet has another value in one of those columns. */
  sideEffects: RowChange[];
}

/** The rows as they were before the changes. Removed rows come last, as their places are not known. */
function undo(dataSource: ShellDataSource, rows: readonly RowData[], changes: RowChange[]): RowData[] {
  const firstChanges = new ValueMap<RowChange>();
  for (const change of changes.toReversed()) firstChanges.set([change.primaryKey], change);
  const before: RowData[] = [];
  for (const data of rows) {
    const first = firstChanges.get([dataSource.keyOf(data)]);
    if (!first) before.push(data);
    else if (first.type !== 'insert') before.push(first.originalData);
  }
  for (const change of changes) {
    const first = firstChanges.get([change.primaryKey]);
    const isGone = first === change && !dataSource.api.getDataByPrimaryKey(change.primaryKey);
    if (isGone && change.type !== 'insert') before.push(change.originalData);
  }
  return before;
}

/**
 * A column that aggregates gives a row's old and new copies the same total, so comparing those finds no change. This
 * works the columns out again over the rows as they were.
 */
export function findAggregatedChanges(
  dataSource: ShellDataSource,
  columns: ColumnSet,
  columnIds: string[],
  changes: RowChange[],
): AggregatedChanges {
  const rows = dataSource.getLeaves();
  const rowsBefore = undo(dataSource, rows, changes);
  const columnsBefore = new ColumnSet({ ...columns.environment, rows: () => rowsBefore });
  const written = new Set(changes.map(({ data }) => data));
  const readers = columnIds.map((id) => ({ before: columnsBefore.reader(id), now: columns.reader(id) }));
  const sideEffects = rows
    .filter(
      (data) => !written.has(data) && readers.some(({ before, now }) => !sameValue(before(data), now(data))),
    )
    .map((data): RowChange => ({
      type: 'update',
      primaryKey: dataSource.keyOf(data),
      data,
      originalData: data,
    }));
  return { columnsBefore, sideEffects };
}
