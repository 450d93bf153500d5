import { UndoHistory } from '../../src/base/index.ts';
import { actions, createAdaptableStore, getView, resolveView, selectState } from '../../state/index.ts';

export const renderPrice = ({ value }) => `$${value}`;

/** A fresh copy of the defaults that the tests share. */
export function blotter(): any {
  return {
    globalEntities: {
      availableColumns: {
        desk: { field: 'desk', dataType: 'text' },
        ccy: { field: 'ccy', dataType: 'text', label: 'Currency' },
        price: { field: 'px', dataType: 'number', renderValue: renderPrice },
        qty: { field: 'qty', dataType: 'number' },
        total: { expression: '[price] * [qty]', dataType: 'number' },
      },
    },
    view: {
      currentViewId: 'main',
      views: [
        { id: 'main', columns: [{ id: 'desk' }, { id: 'price' }, { id: 'qty' }] },
        {
          id: 'pivot',
          pivotColumns: [{ columnId: 'ccy' }],
          pivotGroupColumns: [{ id: 'by-desk', groupBy: ['desk'] }],
          pivotAggregationColumns: [{ columnId: 'qty', aggregation: 'sum' }],
        },
      ],
    },
    styledCell: { big: { label: 'Big', scope: { columns: ['qty'] }, style: { color: 'red' } } },
  };
}

/** A store and its undo history, with each action as a method that dispatches it. */
export function open(defaults = blotter(), options = {}): any {
  const store = createAdaptableStore(defaults, options);
  const state = () => selectState(store.getState());
  const history = new UndoHistory();
  store.reportSteps({
    record: (step) => history.record({ ...step, kind: 'state' }),
    clear: () => history.clear('state'),
  });
  const bound = Object.entries(actions).map(([name, create]: any) => [
    name,
    (payload) => store.dispatch(create(payload)),
  ]);
  return {
    ...Object.fromEntries(bound),
    store,
    history,
    state,
    view: (id) => getView(state(), id),
    viewIds: () => state().view.views.map(({ id }) => id),
    resolved: (id) => resolveView(state().globalEntities, getView(state(), id)),
    resize: (id, width) =>
      store.dispatch(actions.updateColumns({ viewId: 'main', changes: { [id]: { width } } })),
    widthOf: (id) => getView(state(), 'main').columns.find((column) => column.id === id).width,
    newView: (id) => store.dispatch(actions.addView({ view: { id, columns: [{ id: 'desk' }] } })),
  };
}

export const ids = (list) => list.map(({ id }) => id);

/** A localStorage that keeps its entries in `items`. */
export function fakeStorage(items: Map<string, string>) {
  return {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}
