import { BLANK_LABEL, isBlank, toText } from '../../../../expressions/values/index.ts';
import type { ResolvedColumn } from '../../../../state/index.ts';
import { headerOf } from '../../core/view-grid/columns.tsx';
import { groupSlotsOf, type GroupSlot } from '../../core/view-grid/query.ts';
import type { Snapshot } from '../remote/index.ts';
import { excelFormatOf } from '../styled-cells/index.ts';
import type { Line, PivotKey } from './lines.ts';
import { resultColumns } from './pivot-columns.ts';
import { isCount, type ColumnServices, type SheetColumn } from './sheet-column.ts';
import { EXPORT_STRINGS } from './strings.ts';

/** With no group column to name the total row, the first column does, unless it holds a total. */
export function dataColumn(
  services: ColumnServices,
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
    format: excelFormatOf(services, id),
    counted: isCount(column),
    read(line) {
      if (!line.keys) return read(line.data);
      return aggregation ? line.totals.resultOf(id) : (line.keys[level] ?? totalLabel);
    },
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
  const words = i18n.strings(EXPORT_STRINGS);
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
  services: ColumnServices,
  snapshot: Snapshot,
  pivotKeys: readonly PivotKey[],
): SheetColumn[] {
  const { view } = snapshot;
  const slots = groupSlotsOf(view);
  const exported = view.columns.filter(({ visible, exportable }) => visible && exportable);
  const columns = exported
    .sort((a, b) => sideOf(a) - sideOf(b))
    .flatMap((column, index) => {
      if (column.kind === 'data') return dataColumn(services, snapshot, column, index === 0);
      return slots.filter(({ owner }) => owner === column).map((slot) => groupColumn(snapshot, slot));
    });
  return view.pivot ? [...columns, ...resultColumns(services, snapshot, view.pivot, pivotKeys)] : columns;
}
