import { BLANK_LABEL, toText } from '../../../../expressions/values/index.ts';
import { parsePivotResultId, type ResolvedView } from '../../../../state/index.ts';
import type { ShellColumn } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import { GRID_STRINGS } from '../../core/services/strings.ts';
import { aggregateLabelOf } from '../../core/view-grid/columns.tsx';

/** Returns the columns by which a view can be sorted. */
export function getSortableColumns({
  pivot,
  columns,
  groupBy,
  availableColumns,
}: ResolvedView): ShellColumn[] {
  const candidates: ShellColumn[] = [];
  // A group column with one level sorts as the column that it groups by, which is listed anyway.
  if (groupBy.length > 1)
    candidates.push(...columns.filter((column) => column.kind === 'group' && column.groupBy.length > 1));
  if (pivot) {
    // A pivot has only groups to order: by their keys, or by a value's total where it shows one.
    candidates.push(...availableColumns.filter(({ id }) => groupBy.includes(id)));
    const showsTotals = pivot.showTotalColumns || pivot.columns.length === 0;
    if (showsTotals) candidates.push(...pivot.aggregations.filter(({ id }) => !groupBy.includes(id)));
  } else {
    candidates.push(...availableColumns);
  }
  return candidates.filter(({ sortable }) => sortable);
}

/** Returns the name of a sorted column. A pivot's result is named by its keys and its value, as in `EUR / Price (sum)`. */
export function getSortLabel({ store, i18n }: Services<'store' | 'i18n'>, id: string): string {
  const { view } = store;
  const pivotResult = parsePivotResultId(id);
  const valueId = pivotResult?.aggregationId ?? id;
  const value = view.pivot?.aggregations.find((other) => other.id === valueId);
  if (!value || view.groupBy.includes(id)) {
    const column = view.columns.find((other) => other.id === id) ?? view.columnsById[id];
    return column.label;
  }

  const blankLabel = i18n.strings(GRID_STRINGS).blank ?? BLANK_LABEL;
  const keyLabels = pivotResult?.keys.map((key) => toText(key) || blankLabel) ?? [];
  const valueLabel = aggregateLabelOf(i18n, value.label, value.aggregation, value.showAs);
  return [...keyLabels, valueLabel].join(' / ');
}
