// A small book of orders, for the tests of editors and options in jsdom.
import { act, fireEvent, screen } from '@testing-library/react';
import { refs } from '../../support/fixture.ts';
import { renderShell } from '../../support/render-shell.tsx';

export const STATUSES = [
  { value: 'N', label: 'Waiting' },
  { value: 'S', label: 'Shipped' },
  { value: 'X', label: 'Annulé' },
];
export const CUSTOMERS = [
  { value: 1, label: 'Zenith' },
  { value: 2, label: 'Acme' },
  { value: 3, label: 'Malmö Marine' },
];
export const CITIES = {
  FR: [{ value: 'PAR', label: 'Paris' }],
  SE: [
    { value: 'STO', label: 'Stockholm' },
    { value: 'GOT', label: 'Gothenburg' },
  ],
};
export const ORDERS = [
  {
    id: 1,
    status: 'N',
    customer: 1,
    country: 'FR',
    city: 'PAR',
    qty: 5,
    due: '2024-03-10',
    paid: false,
    note: 'one',
  },
  {
    id: 2,
    status: 'S',
    customer: 2,
    country: 'SE',
    city: 'STO',
    qty: 7,
    due: '2024-04-01',
    paid: true,
    note: 'a\r\nb',
  },
  { id: 3, status: 'X', customer: 3, country: 'SE', city: 'GOT', qty: 9, due: null, paid: null, note: '' },
];

const COLUMNS = {
  id: { dataType: 'number', label: 'Id' },
  status: { dataType: 'text', label: 'Status', options: STATUSES },
  customer: { dataType: 'number', label: 'Customer', options: CUSTOMERS },
  country: { dataType: 'text', label: 'Country' },
  city: { dataType: 'text', label: 'City' },
  qty: { dataType: 'number', label: 'Quantity' },
  due: { dataType: 'date', label: 'Due' },
  paid: { dataType: 'boolean', label: 'Paid' },
  note: { dataType: 'text', label: 'Note', multiline: true },
  total: { dataType: 'number', label: 'Total', field: undefined, expression: '[qty] * 2' },
};

/** The Provider's props. `columns` adds to the definitions, by id. */
export function ordersWith({ columns = {}, view = {}, editable = true, state = {}, ...props } = {}) {
  const definitions = Object.entries(COLUMNS).map(([id, column]) => [
    id,
    { field: id, ...column, ...columns[id] },
  ]);
  const main = { id: 'main', ...(!view.pivotColumns && { columns: refs(...Object.keys(COLUMNS)) }), ...view };
  return {
    data: ORDERS,
    defaultState: {
      globalEntities: { availableColumns: Object.fromEntries(definitions), columnDefaults: { editable } },
      view: { currentViewId: 'main', views: [main] },
      ...state,
    },
    ...props,
  };
}

export const renderOrders = (options) => renderShell(ordersWith(options));
export const rowOf = ({ api }, id) => api.gridApi.getRowDataByPrimaryKey(id);
export const press = (element, key, more) => act(async () => fireEvent.keyDown(element, { key, ...more }));

export function select({ infiniteApi }, rowId, colId) {
  act(() => infiniteApi.cellSelectionApi.selectCell({ rowId, colId, clear: true }));
}

export async function paste(shell, rowId, colId, text) {
  select(shell, rowId, colId);
  return act(() => shell.infiniteApi.clipboardApi.paste(text));
}

export async function openEditor({ infiniteApi }, primaryKey, columnId) {
  await act(() => infiniteApi.startEdit({ primaryKey, columnId }));
  return screen.findByLabelText(/^Edit /, { selector: 'input, textarea' });
}

export const setText = (field, value) => fireEvent.change(field, { target: { value } });

export async function type(shell, primaryKey, columnId, text) {
  const field = await openEditor(shell, primaryKey, columnId);
  setText(field, text);
  await press(field, 'Enter');
  return field;
}

/** Makes a cell the active one, and presses a key on the grid. */
export async function pressOn({ cells }, rowIndex, columnId, key) {
  const cell = cells(columnId)[rowIndex];
  fireEvent.click(cell);
  await press(cell.closest('[role="grid"]'), key);
}
