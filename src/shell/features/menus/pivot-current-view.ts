import {
  actions,
  getView,
  newId,
  resolveView,
  type AdaptablePivotView,
  type AdaptableTableView,
  type ResolvedColumn,
  type ResolvedView,
} from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';
import { ratioAggregation } from '../../core/view-grid/ratios.ts';
import { freeViewName, VIEW_EDITOR_STRINGS } from '../view-editor/index.ts';
import { MENUS_LAZY_STRINGS } from './lazy-strings.ts';

type PivotServices = Services<'store' | 'dataSource' | 'columnModel' | 'i18n'>;

/** Returns the table's visible aggregates. A table with none gets a count of rows, so that the pivot is not empty. */
function getPivotValues(
  { store, dataSource, columnModel, i18n }: PivotServices,
  pivotView: ResolvedView,
  pivotColumn: ResolvedColumn,
): AdaptablePivotView['pivotAggregationColumns'] {
  const { view } = store;
  const { set } = columnModel;
  const values = view.columns.flatMap(({ id, aggregation, weightColumn, showAs, format, visible }) => {
    if (!aggregation || !visible) return [];
    // A pivot's formulas do not see the table's aggregations, so a ratio that another one reads would be summed there.
    const isTrueRatio = aggregation === 'expression' && ratioAggregation(view, set, id) === 'expression';
    const kept = isTrueRatio ? ratioAggregation(pivotView, set, id) : aggregation;
    return [{ columnId: id, aggregation: kept, weightColumn, showAs, format }];
  });
  if (values.length > 0) return values;

  const candidates = [view.columnsById[dataSource.primaryKey], pivotColumn, ...view.availableColumns];
  const counted = candidates.find((column) => column?.aggregatable);
  if (!counted) return [];
  return [{ columnId: counted.id, aggregation: 'count', label: i18n.strings(VIEW_EDITOR_STRINGS).count }];
}

/**
 * A view never changes kind, so this opens a new pivot view with the table's filters, styles, groups and aggregates. The
 * caller then gives it its level.
 */
export function pivotCurrentView(
  services: PivotServices,
  pivotColumn: ResolvedColumn,
  levelLabel: string,
): void {
  const { store, i18n } = services;
  const { view, state } = store;
  const table = getView(state) as AdaptableTableView;
  const { columns: _columns, columnSorting: _sorting, pinnedRows: _pinnedRows, ...shared } = table;
  const { groupBy } = view;
  const name = i18n.strings(MENUS_LAZY_STRINGS).pivotName(view.label, levelLabel);
  const pivot: AdaptablePivotView = {
    ...shared,
    id: newId('view'),
    label: freeViewName(store, name),
    clonedFrom: shared.clonedFrom ?? view.id,
    pivotColumns: [],
    pivotGroupColumns: groupBy.length ? [{ id: newId('group'), groupBy }] : [],
    pivotAggregationColumns: [],
    showTotalColumns: 'end',
    // A grouped table passes on its own choice of a total row.
    ...(groupBy.length === 0 && { grandTotalRow: shared.grandTotalRow ?? 'bottom' }),
  };
  const pivotAggregationColumns = getPivotValues(
    services,
    resolveView(state.globalEntities, pivot),
    pivotColumn,
  );
  store.dispatch(actions.addView({ view: { ...pivot, pivotAggregationColumns }, activate: true }));
}
