import {
  actions,
  getView,
  newId,
  type AdaptableView,
  type AggregationSetting,
  type RuleKind,
  type ViewChanges,
} from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';
import { VIEWS_STRINGS } from './strings.ts';
import type { TableViewApi, ViewApi } from './types.ts';

export function createViewApi({ store, i18n }: Services<'store' | 'i18n'>): ViewApi {
  const { dispatch } = store;

  function addView(view: Omit<AdaptableView, 'id'> & { id?: string }): string {
    const id = view.id ?? newId('view');
    dispatch(actions.addView({ view: { ...view, id } as AdaptableView }));
    return id;
  }

  const cloneView: ViewApi['cloneView'] = (viewId, { id = newId('view'), label } = {}) => {
    const source = getView(store.state, viewId);
    const defaultLabel = i18n.strings(VIEWS_STRINGS).copyOf(source.label ?? source.id);
    dispatch(actions.cloneView({ viewId, id, label: label ?? defaultLabel }));
    return id;
  };

  const updateView = ({ id, ...changes }: ViewChanges & { id?: string }): void =>
    dispatch(actions.updateView({ viewId: id, changes }));

  const updateAggregations: TableViewApi['updateAggregations'] = (aggregations) => {
    const entries = Array.isArray(aggregations)
      ? aggregations.map(({ columnId, aggregation }): [string, AggregationSetting] => [columnId, aggregation])
      : Object.entries(aggregations);
    const changes = Object.fromEntries(entries.map(([id, aggregation]) => [id, { aggregation }]));
    dispatch(actions.updateColumns({ changes }));
  };

  const setRuleActive = (kind: RuleKind, id: string, viewId: string | undefined, active: boolean): void =>
    dispatch(actions.setRuleActive({ kind, id, viewId, active }));

  return {
    tableViewApi: {
      createView(view) {
        const allColumns = Object.keys(store.state.globalEntities.availableColumns).map((id) => ({ id }));
        return addView({ columns: allColumns, ...view });
      },
      cloneView,
      updateView,
      updateColumnAggregation: (columnId, aggregation) => updateAggregations([{ columnId, aggregation }]),
      updateAggregations,
      getColumnsNotInCurrentView() {
        const { availableColumns, columns } = store.view;
        const present = new Set(columns.map(({ id }) => id));
        return availableColumns.map(({ id }) => id).filter((id) => !present.has(id));
      },
    },
    pivotViewApi: {
      createView: (view) => addView({ pivotColumns: [], ...view }),
      cloneView,
      updateView,
      setPivotColumns: (columnIds, viewId) => dispatch(actions.setPivotColumns({ columnIds, viewId })),
    },
    getViews: () => store.state.view.views,
    getCurrentView: () => getView(store.state),
    setActiveView: (viewId) => dispatch(actions.setActiveView(viewId)),
    cloneView,
    renameView: (id, label) => updateView({ id, label }),
    moveView: (viewId, index) => dispatch(actions.moveView({ viewId, index })),
    deleteView: (viewId) => dispatch(actions.deleteView(viewId)),
    getColumnInCurrentView: (columnId) => getView(store.state).columns?.find(({ id }) => id === columnId),
    addColumnToCurrentView(columnOrId, index) {
      const column = typeof columnOrId === 'string' ? { id: columnOrId } : columnOrId;
      dispatch(actions.addColumn({ column, index }));
    },
    removeColumnFromView: (columnId, viewId) => dispatch(actions.removeColumn({ columnId, viewId })),
    updateColumn: (columnId, changes, viewId) =>
      dispatch(actions.updateColumns({ changes: { [columnId]: changes }, viewId })),
    setColumnOrder: (columnIds, viewId) => dispatch(actions.setColumnOrder({ columnIds, viewId })),
    setColumnSorting: (columnSorting, id) => updateView({ id, columnSorting }),
    setGroupBy: (columnIds, viewId) => dispatch(actions.setGroupBy({ columnIds, viewId })),
    addStyledCellToView: (id, viewId) => setRuleActive('styledCell', id, viewId, true),
    removeStyledCellFromView: (id, viewId) => setRuleActive('styledCell', id, viewId, false),
    addFlashingCellToView: (id, viewId) => setRuleActive('flashingCell', id, viewId, true),
    removeFlashingCellFromView: (id, viewId) => setRuleActive('flashingCell', id, viewId, false),
  };
}
