import { getOwn } from '../../../../expressions/values/index.ts';
import {
  pivotResultId,
  resolvePivotResult,
  type AdaptableViewPivotCol,
  type ResolvedAggregation,
  type ResolvedView,
} from '../../../../state/index.ts';
import { Memo, memoizeByKey } from '../../../base/index.ts';
import type { InfiniteTablePivotColumn } from '../../../grid/index.ts';
import type { ColumnMaker, GridColumn, ShellColumn, TableProps } from '../services/grid-types.ts';
import { groupSlotsOf, hasSingleGroupColumn } from './query.ts';

export type GeneratedColumns = Record<string, InfiniteTablePivotColumn<any>>;

/** A column of the grid, by the grid's id. */
interface Placed {
  id: string;
  column: ShellColumn;
  header: GridColumn['header'];
}

const TYPE_WIDTHS = { number: 110, text: 160, date: 120, boolean: 90, array: 180 };
const GROUP_WIDTH = 240;
/** What the innermost pivot column passes on to the columns generated beneath it. */
const FROM_LEVEL =
  /^(width|flex|minWidth|maxWidth|visible|pinned|sortable|resizable|renderValue|renderHeader|components)$/;

const memoOf = memoizeByKey((_aggregation: ResolvedAggregation) => new Memo<ResolvedAggregation>());

/** With no width at any level, a column has room for its type's values and, within reason, for its header. */
function defaultWidth({ column, header }: Placed): number {
  if (column.kind === 'group') return GROUP_WIDTH;
  const forHeader = typeof header === 'string' ? Math.ceil(header.length * 0.75) * 10 + 40 : 0;
  return Math.max(TYPE_WIDTHS[column.dataType], Math.min(forHeader, GROUP_WIDTH));
}

/** The data source's pivot columns under the ids that the state saves, with the user's changes and in the user's order. */
function pivotLayout(
  view: ResolvedView,
  make: ColumnMaker,
  generated: GeneratedColumns,
  level?: AdaptableViewPivotCol,
) {
  const { aggregations, results, resultOrder } = view.pivot!;
  const given = Object.fromEntries(Object.entries(level ?? {}).filter(([name]) => FROM_LEVEL.test(name)));
  const pivotColumns: GeneratedColumns = {};
  const placed: Placed[] = [];
  for (const source of Object.values(generated)) {
    const aggregation = aggregations.find(({ id }) => id === source.pivotAggregatorId);
    if (!aggregation) continue;
    const id = pivotResultId(aggregation.id, source.pivotGroupKeys);
    const changes = getOwn(results, id);
    const shared = memoOf(aggregation).get([level], () => resolvePivotResult(aggregation, given));
    const column = resolvePivotResult(shared, changes);
    const look = make(shared);
    // The source heads a column with its reducer's id, unless it is a lone total.
    const header = changes?.label ?? (source.header === aggregation.id ? look.header : source.header);
    pivotColumns[id] = { ...source, ...look, header, inheritFromColumn: false };
    placed.push({ id, column, header });
  }
  const ids = new Set(placed.map(({ id }) => id));
  return { pivotColumns, placed, order: resultOrder.filter((id) => ids.has(id)) };
}

/** The grid's columns, and their order, sizes, pins and visibility. Columns outside the view are there, hidden, for sorts and filters. */
export function layoutOf(
  view: ResolvedView,
  make: ColumnMaker,
  generated: GeneratedColumns = {},
  level?: AdaptableViewPivotCol,
): TableProps {
  const defined = Object.values(view.columnsById);
  const slots = groupSlotsOf(view);
  const own = view.columns.flatMap((column): Placed[] => {
    const ids =
      column.kind === 'group'
        ? slots.filter(({ owner }) => owner === column).map(({ id }) => id)
        : [column.id];
    return ids.map((id) => ({ id, column, header: make(column).header }));
  });
  const pivot = view.pivot && pivotLayout(view, make, generated, level);
  const placed = [...own, ...(pivot?.placed ?? [])];
  const visible = new Set(placed.filter(({ column }) => column.visible).map(({ id }) => id));
  const known = [...defined, ...placed].map(({ id }) => id);
  const sizeOf = (entry: Placed) => {
    const { flex, width = flex ? undefined : defaultWidth(entry), minWidth, maxWidth } = entry.column;
    return { width, flex, minWidth, maxWidth };
  };
  const isSingle = hasSingleGroupColumn(view);
  return {
    columns: Object.fromEntries(defined.map((column) => [column.id, make(column)])),
    columnOrder: [...own.map(({ id }) => id), ...(pivot?.order ?? [])],
    columnVisibility: Object.fromEntries(known.filter((id) => !visible.has(id)).map((id) => [id, false])),
    columnSizing: Object.fromEntries(placed.map((entry) => [entry.id, sizeOf(entry)])),
    columnPinning: Object.fromEntries(
      placed.filter(({ column }) => column.pinned).map(({ id, column }) => [id, column.pinned]),
    ),
    groupRenderStrategy: isSingle ? 'single-column' : 'multi-column',
    groupColumn: isSingle ? { ...make(slots[0].owner), id: slots[0].id } : undefined,
    grandTotalRow: view.grandTotalRow,
    pivotColumns: pivot?.pivotColumns,
    pivotTotalColumnPosition: view.pivot?.showTotalColumns,
    pivotGrandTotalColumnPosition: view.pivot?.showTotalColumns,
  };
}
