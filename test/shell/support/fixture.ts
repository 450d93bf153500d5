export const TRADES = [
  {
    id: 1,
    desk: 'Rates',
    ccy: 'EUR',
    price: 10,
    quantity: 3,
    traded: '2024-03-10',
    live: true,
    tags: ['a', 'b'],
  },
  { id: 2, desk: 'FX', ccy: 'USD', price: 20, quantity: 1, traded: '2024-01-05', live: false, tags: [] },
  { id: 3, desk: 'Rates', ccy: 'USD', price: 5, quantity: 10, traded: null, live: true, tags: ['c'] },
  { id: 4, desk: 'FX', ccy: 'EUR', price: null, quantity: 2, traded: '2023-12-31', live: null, tags: null },
];

/** `qty` has an id that is not its field, and `value` is calculated. */
export const COLUMNS = {
  id: { field: 'id', dataType: 'number', label: 'Id' },
  desk: { field: 'desk', dataType: 'text', label: 'Desk' },
  ccy: { field: 'ccy', dataType: 'text', label: 'Currency' },
  price: { field: 'price', dataType: 'number', label: 'Price' },
  qty: { field: 'quantity', dataType: 'number', label: 'Quantity' },
  traded: { field: 'traded', dataType: 'date', label: 'Traded' },
  live: { field: 'live', dataType: 'boolean', label: 'Live' },
  tags: { field: 'tags', dataType: 'array', label: 'Tags' },
  value: { expression: '[price] * [qty]', dataType: 'number', label: 'Value' },
};

export const refs = (...ids) => ids.map((id) => ({ id }));

/** A state whose current view, `main`, has the properties of `view`. `columns` adds definitions; the rest are sections of the state. */
export function stateWith({ view = {}, views = [], columns = {}, entities = {}, ...sections } = {}) {
  const main = {
    id: 'main',
    label: 'Main',
    ...(!view.pivotColumns && { columns: refs(...Object.keys(COLUMNS)) }),
    ...view,
  };
  return {
    globalEntities: { availableColumns: { ...COLUMNS, ...columns }, ...entities },
    view: { currentViewId: 'main', views: [main, ...views] },
    ...sections,
  };
}
