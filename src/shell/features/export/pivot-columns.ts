import { getOwn, ValueMap } from '../../../../expressions/values/index.ts';
import {
  parsePivotResultId,
  pivotResultId,
  resolvePivotResult,
  type ResolvedAggregation,
  type ResolvedColumn,
  type ResolvedPivot,
} from '../../../../state/index.ts';
import { figureOf } from '../../core/formats/index.ts';
import { headerOf } from '../../core/view-grid/columns.tsx';
import type { Snapshot } from '../remote/index.ts';
import { excelLookOf, keyWriterOf } from './formats.ts';
import { withLabels } from './labels.ts';
import type { PivotKey } from './lines.ts';
import { isExportable, type SheetColumn } from './sheet-column.ts';
import { EXPORT_LAZY_STRINGS } from './lazy-strings.ts';

type Path = readonly unknown[];

/** The keys of each result column, with the totals where the view has them. */
function pivotPaths(pivot: ResolvedPivot, level: readonly PivotKey[], above: Path): Path[] {
  const { columns, showTotalColumns } = pivot;
  if (above.length === columns.length) return [above];
  const inner = level.flatMap(({ key, children }) => pivotPaths(pivot, children, [...above, key]));
  if (!showTotalColumns) return inner;
  return showTotalColumns === 'start' ? [above, ...inner] : [...inner, above];
}

/** Writes the headers of one pivot level. The keys of a column that is not exportable are only numbered. */
function headerWriterOf(snapshot: Snapshot, level: ResolvedColumn): (key: unknown) => string {
  if (isExportable(snapshot.view, level)) return keyWriterOf(snapshot, level);
  const numbers = new ValueMap<number>();
  return (key) => {
    const number = numbers.get(key) ?? numbers.size + 1;
    numbers.set(key, number);
    return snapshot.i18n.strings(EXPORT_LAZY_STRINGS).hiddenKey(level.label, number);
  };
}

function resultTypeOf(column: ResolvedAggregation): SheetColumn['dataType'] {
  const isNumber =
    figureOf(column, 'aggregate') !== 'value' || column.aggregation === 'sum' || column.aggregation === 'avg';
  return isNumber ? 'number' : column.dataType;
}

/** A pivot's visible, exportable result columns, in the order that the user has given them. */
export function resultColumns(
  snapshot: Snapshot,
  pivot: ResolvedPivot,
  pivotKeys: readonly PivotKey[],
  isValueNamedOnce = false,
): SheetColumn[] {
  const writers = pivot.columns.map((level) => headerWriterOf(snapshot, level));

  /** The headers above a result column, outermost first. */
  function headersOf(path: Path): string[] {
    const headers = path.map((key, depth) => writers[depth](key));
    return path.length < writers.length
      ? [...headers, snapshot.i18n.strings(EXPORT_LAZY_STRINGS).total]
      : headers;
  }

  function resultColumn(aggregation: ResolvedAggregation, path: Path): SheetColumn | undefined {
    const id = pivotResultId(aggregation.id, path);
    const changes = getOwn(pivot.results, id);
    const { visible, exportable } = resolvePivotResult(aggregation, changes);
    if (!visible || !exportable) return undefined;
    const name = changes?.label ?? headerOf(aggregation, snapshot.view, snapshot.i18n);
    const names = isValueNamedOnce && changes?.label === undefined ? [] : [name];
    return withLabels(snapshot, aggregation, {
      id,
      label: [...headersOf(path), ...names].join(' / '),
      dataType: resultTypeOf(aggregation),
      ...excelLookOf(snapshot, aggregation, 'aggregate'),
      read: (line) => (line.keys ? line.totals.resultOf(aggregation.id, path) : null),
    });
  }

  const columns = pivotPaths(pivot, pivotKeys, []).flatMap((path) =>
    pivot.aggregations.flatMap((aggregation) => resultColumn(aggregation, path) ?? []),
  );
  const places = new Map(pivot.resultOrder.map((id, place) => [id, place]));
  const placeOf = ({ id }: SheetColumn): number => places.get(id) ?? places.size;
  return columns.sort((a, b) => placeOf(a) - placeOf(b));
}

/** The ids of a pivot's columns mean nothing to a reader of JSON, so their labels stand in, made unique. */
export function withPlainIds(columns: readonly SheetColumn[]): SheetColumn[] {
  const taken = new Set(columns.map(({ id }) => id));
  return columns.map((column) => {
    if (!parsePivotResultId(column.id)) return column;
    let id = column.label;
    for (let copy = 2; taken.has(id); copy++) id = `${column.label} (${copy})`;
    taken.add(id);
    return { ...column, id };
  });
}
