import {
  actions,
  getView,
  newId,
  type AdaptablePivotView,
  type ResolvedColumn,
} from '../../../../state/index.ts';
import type { Shell } from '../../core/shell.ts';
import { freeViewName } from '../view-editor/names.ts';

/** A view never changes kind, so this opens a new pivot view with the table's filters, styles, groups and aggregates. */
export function pivotCurrentView(shell: Shell, by: ResolvedColumn): void {
  const { view, state, strings } = shell;
  const { columns: _columns, columnSorting: _sorting, ...shared } = getView(state);
  const groupBy = view.groupBy.filter((id) => id !== by.id);
  const values = view.columns.flatMap(({ id, aggregation, visible }) =>
    aggregation && visible ? { columnId: id, aggregation } : [],
  );
  const counted = [view.columnsById[shell.props.primaryKey], by, ...view.availableColumns].find(
    (column) => column?.aggregatable,
  );
  const pivot: AdaptablePivotView = {
    ...shared,
    id: newId('view'),
    label: freeViewName(shell, strings.menus.pivotName(view.label, by.label)),
    clonedFrom: shared.clonedFrom ?? view.id,
    pivotColumns: [{ columnId: by.id }],
    pivotGroupColumns: groupBy.length ? [{ id: newId('group'), groupBy }] : [],
    pivotAggregationColumns:
      values.length || !counted
        ? values
        : [{ columnId: counted.id, aggregation: 'count', label: strings.viewEditor.count }],
    showTotalColumns: 'end',
  };
  shell.dispatch(actions.addView({ view: pivot, activate: true }));
}
