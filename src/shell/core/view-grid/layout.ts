import { getOwn } from '../../../../expressions/values/index.ts';
import {
  pivotResultId,
  resolvePivotResult,
  type AdaptableViewPivotCol,
  type ResolvedAggregation,
  type ResolvedView,
} from '../../../../state/index.ts';
import { Memo, memoizeByKey } from '../../../base/index.ts';
import type { StyleRules } from '../formats/index.ts';
import type { ColumnMaker, GridColumn, ShellColumn, TableProps } from '../services/grid-types.ts';
import { withValueNamedOnce, type GeneratedPivot } from './pivot-headers.ts';
import { groupSlotsOf, hasSingleGroupColumn } from './query.ts';
import { sizeOf } from './widths.ts';

/** A column of the grid, by the grid's id. */
interface Placed {
  id: string;
  column: ShellColumn;
  header: GridColumn['header'];
}

/** What the innermost pivot column passes on to the columns generated beneath it. */
const FROM_LEVEL =
  /^(width|flex|minWidth|maxWidth|visible|pinned|sortable|resizable|renderValue|renderHeader|components)$/;

const memoOf = memoizeByKey((_aggregation: ResolvedAggregation) => new Memo<ResolvedAggregation>());

/** The data source's pivot columns under the ids that the state saves, with the user's changes and in the user's order. */
function pivotLayout(
  view: ResolvedView,
  make: ColumnMaker,
  generated: GeneratedPivot,
  level?: AdaptableViewPivotCol,
) {
  const { columns, aggregations, results, resultOrder } = view.pivot!;
  const soleName = columns.length > 0 && aggregations.length === 1 && make(aggregations[0]).header;
  const named = typeof soleName === 'string' ? withValueNamedOnce(generated, soleName) : generated;
  const given = Object.fromEntries(Object.entries(level ?? {}).filter(([name]) => FROM_LEVEL.test(name)));
  const pivotColumns: GeneratedPivot['pivotColumns'] = {};
  const placed: Placed[] = [];
  for (const source of Object.values(named.pivotColumns ?? {})) {
    const aggregation = aggregations.find(({ id }) => id === source.pivotAggregatorId);
    if (!aggregation) continue;
    const id = pivotResultId(aggregation.id, source.pivotGroupKeys);
    const changes = getOwn(results, id);
    const shared = memoOf(aggregation).get([level], () => resolvePivotResult(aggregation, given));
    const column = resolvePivotResult(shared, changes);
    const look = make(shared);
    // The source heads a column with its reducer's id, unless it is a lone total.
    const isNamedByValue = named === generated && source.header === aggregation.id;
    const header = changes?.label ?? (isNamedByValue ? look.header : source.header);
    pivotColumns[id] = { ...source, ...look, header, inheritFromColumn: false };
    placed.push({ id, column, header });
  }
  const ids = new Set(placed.map(({ id }) => id));
  return {
    pivotColumns,
    groups: named.pivotColumnGroups,
    placed,
    order: resultOrder.filter((id) => ids.has(id)),
  };
}

/** The grid's columns, and their order, sizes, pins and visibility. Columns outside the view are there, hidden, for sorts and filters. */
export function layoutOf(
  view: ResolvedView,
  make: ColumnMaker,
  rules: StyleRules,
  generated: GeneratedPivot,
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
  const visible = new Set(
    placed.filter(({ column }) => column.visible && !column.repeatsGroup).map(({ id }) => id),
  );
  const known = [...defined, ...placed].map(({ id }) => id);
  const isSingle = hasSingleGroupColumn(view);
  return {
    columns: Object.fromEntries(defined.map((column) => [column.id, make(column)])),
    columnOrder: [...own.map(({ id }) => id), ...(pivot?.order ?? [])],
    columnVisibility: Object.fromEntries(known.filter((id) => !visible.has(id)).map((id) => [id, false])),
    columnSizing: Object.fromEntries(
      placed.map(({ id, column, header }) => [id, sizeOf(column, header, view, rules)]),
    ),
    columnPinning: Object.fromEntries(
      placed.filter(({ column }) => column.pinned).map(({ id, column }) => [id, column.pinned]),
    ),
    groupRenderStrategy: isSingle ? 'single-column' : 'multi-column',
    groupColumn: isSingle ? { ...make(slots[0].owner), id: slots[0].id } : undefined,
    grandTotalRow: view.grandTotalRow,
    pivotColumns: pivot?.pivotColumns,
    pivotColumnGroups: pivot?.groups,
    pivotTotalColumnPosition: view.pivot?.showTotalColumns,
    pivotGrandTotalColumnPosition: view.pivot?.showTotalColumns,
  };
}
