import { toNumber } from '../../../../expressions/values/index.ts';
import { matchesScope, type ColorScale, type DataBar, type ResolvedColumn } from '../../../../state/index.ts';
import { inChunks, runSliced, type Task } from '../../../base/index.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import type { TestedCell } from '../rules/index.ts';
import { isMeasured, type ColumnSpan, type FindRange, type Range } from './ranges.ts';

export type FetchRange = (columnId: string, signal: AbortSignal) => Promise<Range | undefined>;

export type RangeServices = Services<'store' | 'dataSource' | 'columnModel' | 'gridRef'> & {
  fetchRange: FetchRange;
};

type ReadItem = (item: RowData) => unknown;

/** Names a range. A pivot column has one for each depth of groups, and any other column has one for all rows. */
export function rangeKeyOf(gridColumnId: string, pivotDepth?: number): string {
  return `${pivotDepth ?? 'rows'} ${gridColumnId}`;
}

/** Undefined where the cell cannot be measured against anything, or not yet. */
export function rangeAt(
  ranges: { get(key: string): Range | undefined },
  { min, max }: DataBar | ColorScale,
  source: ResolvedColumn,
  cell: TestedCell,
): Range | undefined {
  if (min !== undefined && max !== undefined) return { min, max };
  if ('columnId' in source)
    return ranges.get(rangeKeyOf(cell.column.id, cell.rowInfo?.groupKeys?.length ?? 0));
  // A sum lies outside the range of its rows.
  if ((cell.isGroupRow || cell.rowInfo?.totals) && source.aggregation === 'sum') return undefined;
  return ranges.get(rangeKeyOf(source.id));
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

/** The ranges that one of the grid's columns needs, by key. */
export function findRangesOf(
  services: RangeServices,
  source: ResolvedColumn,
  { id, pivotGroupKeys }: TestedCell['column'],
): [string, FindRange][] {
  if (!needsRange(services, source)) return [];
  if (!pivotGroupKeys) return [[rangeKeyOf(id), columnRangeFinder(services, source.id)]];
  return Array.from({ length: services.store.view.groupBy.length + 1 }, (_, depth) => [
    rangeKeyOf(id, depth),
    pivotRangeFinder(services, source.id, pivotGroupKeys, depth),
  ]);
}

/** The ranges that the grid's pinned columns, and those in `span`, need for their bars and colour scales. */
export function listRanges(services: RangeServices, span: ColumnSpan): Map<string, FindRange> {
  const { columnModel, gridRef } = services;
  const finders = new Map<string, FindRange>();
  for (const [index, column] of gridRef.get()?.getVisibleColumns().entries() ?? []) {
    const isInView = column.computedPinned || (index >= span.start && index < span.end);
    const source = isInView ? columnModel.find(column.id) : undefined;
    if (source?.kind !== 'data') continue;
    for (const [key, find] of findRangesOf(services, source, column)) finders.set(key, find);
  }
  return finders;
}
