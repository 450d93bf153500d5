import { toNumber } from '../../../../expressions/values/index.ts';
import { matchesScope, type ResolvedColumn } from '../../../../state/index.ts';
import { inChunks, runSliced, type Task } from '../../../base/index.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import { isMeasured, type ColumnSpan, type FindRange, type Range } from './ranges.ts';

export type FetchRange = (columnId: string, signal: AbortSignal) => Promise<Range | undefined>;

type RangeServices = Services<'store' | 'dataSource' | 'columnModel' | 'gridRef'> & {
  fetchRange: FetchRange;
};

type ReadItem = (item: RowData) => unknown;

/** Names a range. A pivot column has one for each depth of groups, and any other column has one for all rows. */
export function rangeKeyOf(gridColumnId: string, pivotDepth?: number): string {
  return `${pivotDepth ?? 'rows'} ${gridColumnId}`;
}

function* scan(items: readonly RowData[], read: ReadItem): Task<Range | undefined> {
  let min = Infinity;
  let max = -Infinity;
  yield* inChunks(items.length, (from, to) => {
    for (let index = from; index < to; index++) {
      try {
        const value = toNumber(read(items[index]));
        if (!Number.isFinite(value)) continue;
        if (value < min) min = value;
        if (value > max) max = value;
      } catch {
        // That row's own cell says why it has no value.
      }
    }
  });
  return min <= max ? { min, max } : undefined;
}

function columnRangeFinder(
  { store, dataSource, columnModel, fetchRange }: RangeServices,
  columnId: string,
): FindRange {
  return (signal) => {
    if (dataSource.isLazy) return fetchRange(columnId, signal);
    // The parents of a tree do not show their own values in a column that is aggregated.
    const rows = store.view.columnsById[columnId]?.aggregation
      ? dataSource.getLeaves()
      : dataSource.getAllRows();
    return runSliced(scan(rows, columnModel.set.reader(columnId)), signal);
  };
}

function pivotRangeFinder(
  { dataSource }: RangeServices,
  aggregationId: string,
  pivotKeys: unknown,
  depth: number,
): FindRange {
  // A placeholder of a group that has not loaded is no group row.
  const read: ReadItem = (row) =>
    row.isGroupRow && row.groupKeys.length === depth ? row.resultOf(aggregationId, pivotKeys) : null;
  return (signal) => runSliced(scan(dataSource.api.getRowInfoArray(), read), signal);
}

function needsRange({ store }: RangeServices, column: ResolvedColumn): boolean {
  if (column.dataType !== 'number') return false;
  return store.rules.styledCell.some(({ visual, scope }) => {
    const lacksBound = isMeasured(visual) && (visual.min === undefined || visual.max === undefined);
    return lacksBound && matchesScope(scope, column);
  });
}

/** The ranges that the grid's pinned columns, and those in `span`, need for their bars and colour scales. */
export function listRanges(services: RangeServices, span: ColumnSpan): Map<string, FindRange> {
  const { store, columnModel, gridRef } = services;
  const finders = new Map<string, FindRange>();
  for (const [index, column] of gridRef.get()?.getVisibleColumns().entries() ?? []) {
    const isInView = column.computedPinned || (index >= span.start && index < span.end);
    const source = isInView ? columnModel.find(column.id) : undefined;
    if (source?.kind !== 'data' || !needsRange(services, source)) continue;
    if (!('pivotGroupKeys' in column)) {
      finders.set(rangeKeyOf(column.id), columnRangeFinder(services, source.id));
      continue;
    }
    for (let depth = 0; depth <= store.view.groupBy.length; depth++) {
      finders.set(
        rangeKeyOf(column.id, depth),
        pivotRangeFinder(services, source.id, column.pivotGroupKeys, depth),
      );
    }
  }
  return finders;
}
