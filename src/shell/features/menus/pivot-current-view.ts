import {
  actions,
  getView,
  newId,
  type AdaptablePivotView,
  type ResolvedColumn,
} from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';
import { freeViewName, VIEW_EDITOR_STRINGS } from '../view-editor/index.ts';
import { MENUS_STRINGS } from './strings.ts';

type PivotServices = Services<'store' | 'dataSource' | 'i18n'>;

/** Returns the table's visible aggregates. A table with none gets a count of rows, so that the pivot is not empty. */
function getPivotValues(
  { store, dataSource, i18n }: PivotServices,
  pivotColumn: ResolvedColumn,
): AdaptablePivotView['pivotAggregationColumns'] {
  const { view } = store;
  const values = view.columns.flatMap(({ id, aggregation, visible }) =>
    aggregation && visible ? [{ columnId: id, aggregation }] : [],
  );
  if (values.length > 0) return values;

  const candidates = [view.columnsById[dataSource.primaryKey], pivotColumn, ...view.availableColumns];
  const counted = candidates.find((column) => column?.aggregatable);
  if (!counted) return [];
  return [{ columnId: counted.id, aggregation: 'count', label: i18n.strings(VIEW_EDITOR_STRINGS).count }];
}

/** A view never changes kind, so this opens a new pivot view with the table's filters, styles, groups and aggregates. */
export function pivotCurrentView(services: PivotServices, pivotColumn: ResolvedColumn): void {
  const { store, i18n } = services;
  const { view, state } = store;
  const { columns: _columns, columnSorting: _sorting, ...shared } = getView(state);
  const groupBy = view.groupBy.filter((id) => id !== pivotColumn.id);
  const name = i18n.strings(MENUS_STRINGS).pivotName(view.label, pivotColumn.label);
  const pivot: AdaptablePivotView = {
    ...shared,
    id: newId('view'),
    label: freeViewName(store, name),
    clonedFrom: shared.clonedFrom ?? view.id,
    pivotColumns: [{ columnId: pivotColumn.id }],
    pivotGroupColumns: groupBy.length ? [{ id: newId('group'), groupBy }] : [],
    pivotAggregationColumns: getPivotValues(services, pivotColumn),
    showTotalColumns: 'end',
  };
  store.dispatch(actions.addView({ view: pivot, activate: true }));
}
