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

/** A view never changes kind, so this opens a new pivot view with the table's filters, styles, groups and aggregates. */
export function pivotCurrentView(
  { store, dataSource, i18n }: Services<'store' | 'dataSource' | 'i18n'>,
  by: ResolvedColumn,
): void {
  const { view, state } = store;
  const { columns: _columns, columnSorting: _sorting, ...shared } = getView(state);
  const groupBy = view.groupBy.filter((id) => id !== by.id);
  const values = view.columns.flatMap(({ id, aggregation, visible }) =>
    aggregation && visible ? { columnId: id, aggregation } : [],
  );
  const counted = [view.columnsById[dataSource.primaryKey], by, ...view.availableColumns].find(
    (column) => column?.aggregatable,
  );
  const pivot: AdaptablePivotView = {
    ...shared,
    id: newId('view'),
    label: freeViewName(store, i18n.strings(MENUS_STRINGS).pivotName(view.label, by.label)),
    clonedFrom: shared.clonedFrom ?? view.id,
    pivotColumns: [{ columnId: by.id }],
    pivotGroupColumns: groupBy.length ? [{ id: newId('group'), groupBy }] : [],
    pivotAggregationColumns:
      values.length || !counted
        ? values
        : [{ columnId: counted.id, aggregation: 'count', label: i18n.strings(VIEW_EDITOR_STRINGS).count }],
    showTotalColumns: 'end',
  };
  store.dispatch(actions.addView({ view: pivot, activate: true }));
}
