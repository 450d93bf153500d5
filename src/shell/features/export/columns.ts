import { BLANK_LABEL, isBlank, toText } from '../../../../expressions/values/index.ts';
import type { ResolvedColumn } from '../../../../state/index.ts';
import { headerOf } from '../../core/view-grid/columns.tsx';
import { groupSlotsOf, type GroupSlot } from '../../core/view-grid/query.ts';
import type { Snapshot } from '../remote/index.ts';
import { columnFormatOf, figureOf } from '../../core/formats/index.ts';
import { excelLookOf, keyWriterOf } from './formats.ts';
import { withLabels } from './labels.ts';
import type { Line, PivotKey } from './lines.ts';
import { resultColumns } from './pivot-columns.ts';
import { isExportable, type SheetColumn } from './sheet-column.ts';
import { EXPORT_LAZY_STRINGS } from './lazy-strings.ts';
import type { ExportFormat } from './types.ts';

/** With no group column to name the total row, the first column does, unless it holds a total. */
export function dataColumn(snapshot: Snapshot, column: ResolvedColumn, isFirst = false): SheetColumn {
  const { view, columns, i18n } = snapshot;
  const { id, dataType, aggregation } = column;
  const read = columns.reader(id);
  const level = view.groupBy.indexOf(id);
  const totalLabel = isFirst && !view.groupBy.length ? i18n.strings(EXPORT_LAZY_STRINGS).total : null;
  return withLabels(snapshot, column, {
    id,
    label: [column.columnGroup, headerOf(column, view, i18n)].filter(Boolean).join(' / '),
    dataType,
    ...excelLookOf(snapshot, column, 'data'),
    counted: figureOf(column, 'aggregate') !== 'value',
    read(line) {
      if (!line.keys) return aggregation && line.totals ? line.totals.resultOf(id) : read(line.data);
      return aggregation ? line.totals.resultOf(id) : (line.keys[level] ?? totalLabel);
    },
  });
}

/** Whether Excel can show the keys of all these levels as the grid does, with one format for the column. */
function shareExcelFormat(snapshot: Snapshot, sources: readonly ResolvedColumn[]): boolean {
  const codes = sources.map((source) => excelLookOf(snapshot, source, 'group').format);
  const isShown = (source: ResolvedColumn, index: number): boolean =>
    codes[index] === codes[0] &&
    (codes[index] !== undefined || !columnFormatOf(snapshot.rules, source, 'group'));
  return sources.every(isShown);
}

/** The column of the groups' keys. A level that is not exportable has blanks, and a column of only such levels is left out. */
function groupColumn(
  snapshot: Snapshot,
  { id, owner, levels }: GroupSlot,
  format: ExportFormat,
): SheetColumn | undefined {
  const { view, i18n } = snapshot;
  const all = levels.map((level) => view.columnsById[level]);
  const sources = all.filter((source) => isExportable(view, source));
  const [first] = sources;
  if (!first) return undefined;
  const needsText = format === 'xlsx' && !shareExcelFormat(snapshot, sources);
  const hasOneType =
    !needsText &&
    !sources.some(snapshot.labelsOf) &&
    sources.every(({ dataType }) => dataType === first.dataType);

  function writerOf(source: ResolvedColumn): (key: unknown) => unknown {
    if (needsText || snapshot.labelsOf(source)) return keyWriterOf(snapshot, source);
    return (key) => {
      if (isBlank(key)) return BLANK_LABEL;
      return !hasOneType && source.dataType === 'date' ? toText(key, 'date') : key;
    };
  }

  const writers = new Map(sources.map((source) => [source.id, writerOf(source)]));
  const totalLabel = levels.includes(view.groupBy[0]) ? i18n.strings(EXPORT_LAZY_STRINGS).total : null;
  return {
    id,
    label: levels.length < owner.groupBy.length ? all[0].label : owner.label,
    dataType: hasOneType ? first.dataType : undefined,
    format: needsText ? undefined : excelLookOf(snapshot, first, 'group').format,
    read({ keys }) {
      if (!keys) return null;
      if (keys.length === 0) return totalLabel;
      return writers.get(view.groupBy[keys.length - 1])?.(keys.at(-1)) ?? null;
    },
  };
}

/** CSV has no outline. This tells subtotals from the rows that they add up, so that nobody sums both. */
export function levelColumn({ view, i18n }: Snapshot): SheetColumn {
  const words = i18n.strings(EXPORT_LAZY_STRINGS);
  function read({ keys }: Line): string | undefined {
    if (!keys) return undefined;
    return keys.length ? view.columnsById[view.groupBy[keys.length - 1]].label : words.total;
  }
  return { id: '$level', label: words.level, dataType: 'text', read };
}

/** Columns that are pinned to the start come first, and those pinned to the end last. */
function sideOf({ pinned }: { pinned: unknown }): number {
  if (!pinned) return 0;
  return pinned === 'start' ? -1 : 1;
}

/** The view's visible, exportable columns, under the grid's ids and in its order. */
export function viewColumns(
  snapshot: Snapshot,
  pivotKeys: readonly PivotKey[],
  format: ExportFormat,
): SheetColumn[] {
  const { view } = snapshot;
  const slots = groupSlotsOf(view);
  const exported = view.columns.filter(
    // CSV and JSON have no outline, so their leaves need the keys of their groups.
    ({ visible, exportable, repeatsGroup }) => visible && exportable && !(repeatsGroup && format === 'xlsx'),
  );
  const columns = exported
    .sort((a, b) => sideOf(a) - sideOf(b))
    .flatMap((column, index) => {
      if (column.kind === 'data') return dataColumn(snapshot, column, index === 0);
      return slots
        .filter(({ owner }) => owner === column)
        .flatMap((slot) => groupColumn(snapshot, slot, format) ?? []);
    });
  const { pivot } = view;
  if (!pivot) return columns;
  // As on screen, a single value is named once. Programs read CSV and JSON by their headers, so those stay whole.
  const [corner, ...others] = columns;
  if (format !== 'xlsx' || !corner || pivot.columns.length === 0 || pivot.aggregations.length !== 1)
    return [...columns, ...resultColumns(snapshot, pivot, pivotKeys)];
  const name = headerOf(pivot.aggregations[0], view, snapshot.i18n);
  const label = snapshot.i18n.strings(EXPORT_LAZY_STRINGS).valueBy(name, corner.label);
  return [{ ...corner, label }, ...others, ...resultColumns(snapshot, pivot, pivotKeys, true)];
}
