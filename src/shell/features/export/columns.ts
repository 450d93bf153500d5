import { getOwn, BLANK_LABEL, isBlank, toText } from '../../../../expressions/values/index.ts';
import {
  parsePivotResultId,
  pivotResultId,
  resolvePivotResult,
  type ResolvedAggregation,
  type ResolvedColumn,
  type ResolvedPivot,
} from '../../../../state/index.ts';
import type { ExportColumn } from '../../../files/index.ts';
import type { Services } from '../../core/services/services.ts';
import { headerOf } from '../../core/view-grid/columns.tsx';
import { groupSlotsOf, type GroupSlot } from '../../core/view-grid/query.ts';
import type { Snapshot } from '../remote/index.ts';
import { excelFormatOf } from '../styled-cells/index.ts';
import type { Line, PivotKey } from './lines.ts';
import { EXPORT_STRINGS } from './strings.ts';

type Path = readonly unknown[];

/** A column of the file, and how it reads a line. It may throw, or give an Error. */
export interface SheetColumn extends ExportColumn {
  read(line: Line): unknown;
}

const isCount = ({ aggregation }: ResolvedColumn): boolean =>
  aggregation === 'count' || aggregation === 'distinct';

/** With no group column to name the total row, the first column does, unless it holds a total. */
export function dataColumn(
  { store, columnModel }: Services<'store' | 'columnModel'>,
  { view, columns, i18n }: Snapshot,
  column: ResolvedColumn,
  isFirst = false,
): SheetColumn {
  const { id, dataType, aggregation } = column;
  const read = columns.reader(id);
  const level = view.groupBy.indexOf(id);
  const totalLabel = isFirst && !view.groupBy.length ? i18n.strings(EXPORT_STRINGS).total : null;
  return {
    id,
    label: headerOf(column, view, i18n),
    dataType,
    format: excelFormatOf({ store, columnModel }, id),
    counted: isCount(column),
    read: (line) =>
      !line.keys
        ? read(line.data)
        : aggregation
          ? line.totals.resultOf(id)
          : (line.keys[level] ?? totalLabel),
  };
}

function groupColumn({ view, i18n }: Snapshot, { id, owner, levels }: GroupSlot): SheetColumn {
  const sources = levels.map((level) => view.columnsById[level]);
  const dataType = sources.every((source) => source.dataType === sources[0].dataType)
    ? sources[0].dataType
    : undefined;
  return {
    id,
    label: levels.length < owner.groupBy.length ? sources[0].label : owner.label,
    dataType,
    read({ keys }) {
      if (!keys) return null;
      if (!keys.length) return levels.includes(view.groupBy[0]) ? i18n.strings(EXPORT_STRINGS).total : null;
      const source = sources.find((candidate) => candidate.id === view.groupBy[keys.length - 1]);
      const key: unknown = keys.at(-1);
      if (!source) return null;
      if (isBlank(key)) return BLANK_LABEL;
      return !dataType && source.dataType === 'date' ? toText(key, 'date') : key;
    },
  };
}

/** CSV has no outline. This tells subtotals from the rows that they add up, so that nobody sums both. */
export function levelColumn({ view, i18n }: Snapshot): SheetColumn {
  const read = ({ keys }: Line): unknown =>
    keys?.length
      ? view.columnsById[view.groupBy[keys.length - 1]].label
      : keys && i18n.strings(EXPORT_STRINGS).total;
  return { id: '$level', label: i18n.strings(EXPORT_STRINGS).level, dataType: 'text', read };
}

/** The keys of each result column, with the totals where the view has them. */
function pivotPaths(pivot: ResolvedPivot, level: readonly PivotKey[], above: Path): Path[] {
  const { columns, showTotalColumns } = pivot;
  if (above.length === columns.length) return [above];
  const inner = level.flatMap(({ key, children }) => pivotPaths(pivot, children, [...above, key]));
  return showTotalColumns === 'start' ? [above, ...inner] : showTotalColumns ? [...inner, above] : inner;
}

function resultColumn(
  { store, columnModel }: Services<'store' | 'columnModel'>,
  { view, i18n }: Snapshot,
  aggregation: ResolvedAggregation,
  path: Path,
): SheetColumn[] {
  const { columns: levels, results } = view.pivot!;
  const id = pivotResultId(aggregation.id, path);
  const changes = getOwn(results, id);
  const { visible, exportable } = resolvePivotResult(aggregation, changes);
  if (!visible || !exportable) return [];
  const keys = path.map((key, depth) => (isBlank(key) ? BLANK_LABEL : toText(key, levels[depth].dataType)));
  const name = changes?.label ?? headerOf(aggregation, view, i18n);
  const label = [
    ...keys,
    ...(path.length < levels.length ? [i18n.strings(EXPORT_STRINGS).total] : []),
    name,
  ].join(' / ');
  const keepsType =
    !isCount(aggregation) && aggregation.aggregation !== 'sum' && aggregation.aggregation !== 'avg';
  const read = (line: Line): unknown => (line.keys ? line.totals.resultOf(aggregation.id, path) : null);
  return [
    {
      id,
      label,
      dataType: keepsType ? aggregation.dataType : 'number',
      format: excelFormatOf({ store, columnModel }, id),
      read,
    },
  ];
}

/** The view's visible, exportable columns, under the grid's ids and in its order. */
export function viewColumns(
  { store, columnModel }: Services<'store' | 'columnModel'>,
  snapshot: Snapshot,
  pivotKeys: readonly PivotKey[],
): SheetColumn[] {
  const { view } = snapshot;
  const slots = groupSlotsOf(view);
  const side = ({ pinned }: { pinned: unknown }): number => (pinned === 'start' ? -1 : pinned ? 1 : 0);
  const own = view.columns
    .filter(({ visible, exportable }) => visible && exportable)
    .sort((a, b) => side(a) - side(b))
    .flatMap((column, at) =>
      column.kind === 'data'
        ? dataColumn({ store, columnModel }, snapshot, column, at === 0)
        : slots.filter(({ owner }) => owner === column).map((slot) => groupColumn(snapshot, slot)),
    );
  if (!view.pivot) return own;
  const { aggregations, resultOrder } = view.pivot;
  const results = pivotPaths(view.pivot, pivotKeys, []).flatMap((path) =>
    aggregations.flatMap((each) => resultColumn({ store, columnModel }, snapshot, each, path)),
  );
  const places = new Map(resultOrder.map((id, place) => [id, place]));
  return [
    ...own,
    ...results.sort((a, b) => (places.get(a.id) ?? places.size) - (places.get(b.id) ?? places.size)),
  ];
}

/** The ids of a pivot's columns mean nothing to a reader of JSON, so their labels stand in, made unique. */
export function withPlainIds(columns: readonly SheetColumn[]): SheetColumn[] {
  const taken = new Set(columns.map(({ id }) => id));
  return columns.map((column) => {
    if (!parsePivotResultId(column.id)) return column;
    let id = column.label!;
    for (let copy = 2; taken.has(id); copy++) id = `${column.label} (${copy})`;
    taken.add(id);
    return { ...column, id };
  });
}
