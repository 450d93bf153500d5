// For tests in jsdom.
import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { expect } from 'vitest';
import { renderShell } from '../../support/render-shell.tsx';
import { ORDERS, orderState, ROW_ACTIONS } from './orders.ts';

export { ORDERS, orderState };
export { click } from '../../support/doors.ts';

/** Renders the orders with every row action. */
export async function renderOrders(props = {}) {
  const shell = await renderShell({
    data: ORDERS,
    defaultState: orderState(),
    rowActions: ROW_ACTIONS,
    ...props,
  });
  const { api, infiniteApi } = shell;
  const activate = (rowIndex) =>
    act(() => infiniteApi.keyboardNavigationApi.setActiveCellIndex([rowIndex, 1]));
  return {
    ...shell,
    activate,
    rows: () => api.dataApi.getRows(),
    row: (id) => api.gridApi.getRowDataByPrimaryKey(id),
    undo: () => act(() => api.historyApi.undo()),
    redo: () => act(() => api.historyApi.redo()),
    async setCell(rowId, colId, text) {
      act(() => infiniteApi.cellSelectionApi.selectCell({ rowId, colId, clear: true }));
      return act(() => api.rangeApi.setValue(text));
    },
  };
}

export async function fill(values) {
  for (const [label, value] of Object.entries(values))
    fireEvent.change(await screen.findByLabelText(label, { selector: 'input' }), { target: { value } });
}

export const formCloses = () => waitFor(() => expect(document.querySelector('.gs-row-form')).toBeNull());

/** Adds a row through the form. */
export async function addOrder({ api }, values) {
  await act(() => api.rowApi.showAddForm());
  await fill(values);
  fireEvent.click(screen.getByText('Add', { selector: 'button' }));
  await formCloses();
}

/** A server with a table of orders, which gives each new row the next key. */
export function createServer() {
  let table = ORDERS;
  let lastId = 100;
  return {
    rows: () => table,
    setRows(rows) {
      table = rows;
    },
    data: async () => ({ data: structuredClone(table), totalCount: table.length }),
    async persistChanges({ updated, added, removed }) {
      const stored = added.map((row, index) => ({ ...row, id: lastId + index + 1 }));
      lastId += added.length;
      table = [...table.filter(({ id }) => !removed.includes(id)), ...stored];
      for (const { primaryKey, field, value } of updated)
        table = table.map((row) => (row.id === primaryKey ? { ...row, [field]: value } : row));
      return stored;
    },
  };
}
