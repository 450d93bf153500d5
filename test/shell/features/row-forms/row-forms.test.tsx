import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { userWith } from '../../support/doors.ts';
import { chooseInMenu, openMenu } from '../../support/menus.ts';
import {
  addOrder,
  click,
  createServer,
  fill,
  formCloses,
  ORDERS,
  orderState,
  renderOrders,
} from './support.tsx';

const isOpen = ({ data }) => data.status !== 'shipped';

const field = (label) => screen.getByLabelText(label, { selector: 'input' });
const errorAt = (label) =>
  document.getElementById(field(label).getAttribute('aria-describedby'))?.textContent;

describe('adding', () => {
  test("the toolbar adds a first row, which starts from createRow and gets the server's key", async () => {
    const persistChanges = vi.fn(createServer().persistChanges);
    const shell = await renderOrders({ data: [], persistChanges, createRow: () => ({ status: 'open' }) });
    await click('Add row');
    await fill({ Customer: 'Dyno', Quantity: '2k' });
    await click('Add');
    await formCloses();
    const order = { customer: 'Dyno', qty: 2000, status: 'open' };
    expect(persistChanges.mock.calls).toEqual([[{ updated: [], added: [order], removed: [] }]]);
    expect(shell.rows()).toEqual([{ ...order, id: 101 }]);
    await waitFor(() => expect(shell.infiniteApi.keyboardNavigationApi.getActiveCellIndex()).toEqual([0, 0]));
  });

  test('a name with a dot is one field of a new row if it is one in the others, and otherwise a path', async () => {
    const availableColumns = {
      unit: { field: 'Unit No.', label: 'Unit', dataType: 'text', editable: true },
      city: { field: 'address.city', label: 'City', dataType: 'text', editable: true },
    };
    const views = [{ id: 'all', columns: [{ id: 'unit' }, { id: 'city' }] }];
    const shell = await renderOrders({
      data: [{ id: 1, 'Unit No.': 'A', address: { city: 'Oslo' } }],
      defaultState: { globalEntities: { availableColumns }, view: { currentViewId: 'all', views } },
    });
    await addOrder(shell, { Unit: 'B', City: 'Rome' });
    expect(shell.row(2)).toEqual({ id: 2, 'Unit No.': 'B', address: { city: 'Rome' } });
  });

  test('each refusal shows at its field, and nothing is sent', async () => {
    const persistChanges = vi.fn();
    await renderOrders({ persistChanges });
    await click('Add row');
    await fill({ Quantity: '6l', Status: 'Banana' });
    await click('Add');
    await waitFor(() => expect(errorAt('Customer')).toBe('Name the customer.'));
    expect(errorAt('Quantity')).toBe('"6l" is not a number.');
    expect(errorAt('Status')).toContain('Banana');
    expect(persistChanges).not.toHaveBeenCalled();
  });

  test('a failed save keeps the form as it was, and can be tried again', async () => {
    const persistChanges = vi.fn(createServer().persistChanges).mockRejectedValueOnce(new Error('Offline.'));
    const { rows } = await renderOrders({ persistChanges });
    await click('Add row');
    await fill({ Customer: 'Dyno' });
    await click('Add');
    await screen.findByText('Nothing was saved. Offline.');
    expect(field('Customer').value).toBe('Dyno');
    expect(rows()).toEqual(ORDERS);
    await click('Add');
    await formCloses();
    expect(rows()).toHaveLength(4);
  });

  test('the selection moves to the new row', async () => {
    const shell = await renderOrders();
    act(() => shell.api.selectionApi.setSelectedCells([{ primaryKey: 1, columnId: 'qty' }]));
    await addOrder(shell, { Customer: 'Dyno' });
    await waitFor(() =>
      expect(shell.api.selectionApi.getSelectedCells()).toEqual([{ primaryKey: 4, columnId: 'id' }]),
    );
  });

  test('with no host to give a key, the row gets the next number', async () => {
    const shell = await renderOrders();
    await addOrder(shell, { Customer: 'Dyno' });
    expect(shell.rows().at(-1)).toEqual({ id: 4, customer: 'Dyno' });
  });

  test('an editable key that is taken is refused', async () => {
    const columns = { id: { field: 'id', label: 'Order', dataType: 'number', editable: true } };
    await renderOrders({ defaultState: orderState({ columns }) });
    await click('Add row');
    await fill({ Order: '2', Customer: 'Dyno' });
    await click('Add');
    await waitFor(() => expect(errorAt('Order')).toBe('Another row has this key.'));
  });

  test('the user is told when a filter hides the new row', async () => {
    const shell = await renderOrders({
      defaultState: orderState({ view: { gridFilter: { expression: '[qty] > 5' } } }),
    });
    await addOrder(shell, { Customer: 'Dyno', Quantity: '1' });
    expect(await screen.findByText('The row was added, but the filters hide it.')).toBeDefined();
  });

  test('undo and redo follow a row whose key the server changes', async () => {
    const shell = await renderOrders({ persistChanges: createServer().persistChanges });
    await addOrder(shell, { Customer: 'Dyno', Quantity: '1' });
    await shell.setCell(101, 'qty', '7');
    await shell.undo();
    await shell.undo();
    expect(shell.rows()).toEqual(ORDERS);
    await shell.redo();
    await shell.redo();
    expect(shell.rows().at(-1)).toEqual({ id: 102, customer: 'Dyno', qty: 7 });
  });

  test('a row that the host has already put in its data is not added twice', async () => {
    const stored = { id: 9, customer: 'Dyno' };
    const shell = await renderOrders({
      async persistChanges() {
        await shell.api.dataApi.setRows([...ORDERS, stored]);
        return stored;
      },
    });
    await addOrder(shell, { Customer: 'Dyno' });
    expect(shell.rows()).toEqual([...ORDERS, stored]);
  });

  test('a clone has no key, and takes from createRow what users cannot edit', async () => {
    const persistChanges = vi.fn();
    const createRow = () => ({ customer: 'Nobody', version: 0 });
    const { cells } = await renderOrders({ data: [{ ...ORDERS[0], version: 7 }], persistChanges, createRow });
    await chooseInMenu(cells('qty')[0], 'Clone row');
    await click('Add');
    await formCloses();
    expect(persistChanges.mock.calls[0][0].added).toEqual([
      { customer: 'Acme', qty: 10, status: 'open', version: 0 },
    ]);
  });
});

describe('editing', () => {
  test("only changed fields are sent, a feed's change stays, and it is one step", async () => {
    const persistChanges = vi.fn();
    const { api, activate, row, undo } = await renderOrders({ persistChanges });
    activate(0);
    await click('Edit row');
    await fill({ Customer: 'Apex', Quantity: '11' });
    await act(() => api.dataApi.updateRows([{ id: 1, note: 'fed' }]));
    await click('Save');
    await formCloses();
    expect(persistChanges.mock.calls[0][0].updated.map((edit) => edit.field)).toEqual(['customer', 'qty']);
    await undo();
    expect(row(1)).toEqual({ ...ORDERS[0], note: 'fed' });
  });

  test('undo leaves a field that has changed since', async () => {
    const { api, row, undo } = await renderOrders();
    await act(() => api.rowApi.showEditForm(1));
    await fill({ Customer: 'Apex', Quantity: '11' });
    await click('Save');
    await formCloses();
    await act(() => api.dataApi.updateRows([{ id: 1, qty: 99 }]));
    await undo();
    expect(row(1)).toEqual({ ...ORDERS[0], qty: 99 });
  });

  test('a row that a feed locks while its form is open is not saved', async () => {
    const { api, row } = await renderOrders({ rowActions: { edit: isOpen } });
    await act(() => api.rowApi.showEditForm(1));
    await fill({ Customer: 'Apex' });
    await act(() => api.dataApi.updateRows([{ id: 1, status: 'shipped' }]));
    await click('Save');
    await screen.findByText('Nothing was saved. That is not possible for row 1.');
    expect(row(1).customer).toBe('Acme');
    expect(field('Customer').value).toBe('Apex');
  });

  test('a locked field is disabled', async () => {
    const { api } = await renderOrders();
    await act(() => api.rowApi.showEditForm(3));
    await waitFor(() => expect(field('Quantity').disabled).toBe(true));
  });

  test('a field that persistEdit refuses shows why', async () => {
    const persistEdit = ({ field: name }) => (name === 'qty' ? new Error('Out of stock.') : undefined);
    const { api } = await renderOrders({ persistEdit });
    await act(() => api.rowApi.showEditForm(1));
    await fill({ Customer: 'Apex', Quantity: '11' });
    await click('Save');
    await waitFor(() => expect(errorAt('Quantity')).toBe('Out of stock.'));
  });

  test('closing a form with unsaved work asks first', async () => {
    const { api, rows } = await renderOrders();
    await act(() => api.rowApi.showEditForm(1));
    await fill({ Customer: 'Apex' });
    await click('Cancel');
    await click('Keep editing');
    expect(field('Customer').value).toBe('Apex');
    await click('Close');
    await click('Discard');
    await formCloses();
    expect(rows()).toEqual(ORDERS);
  });
});

describe('deleting', () => {
  test('selected rows go in one call, and undo puts them back in their places', async () => {
    const persistChanges = vi.fn();
    const { api, rows, undo } = await renderOrders({ persistChanges });
    act(() => api.selectionApi.setSelectedRows([1, 3]));
    await click('Delete row');
    await click('Delete');
    await waitFor(() => expect(rows()).toEqual([ORDERS[1]]));
    expect(persistChanges.mock.calls).toEqual([[{ updated: [], added: [], removed: [1, 3] }]]);
    await undo();
    expect(rows()).toEqual(ORDERS);
  });

  test('a refusal shows, and the row stays', async () => {
    const { cells, rows } = await renderOrders({ persistChanges: () => new Error('It has been invoiced.') });
    await chooseInMenu(cells('qty')[0], 'Delete row');
    await click('Delete');
    await screen.findByText('It has been invoiced.');
    expect(rows()).toEqual(ORDERS);
  });

  test('a user without the permission is told so', async () => {
    const { api } = await renderOrders({ userInfo: { auth: { permissions: ['*_view'] } } });
    await expect(api.rowApi.deleteRows([1])).rejects.toThrow('You do not have permission to change rows.');
  });

  test('a row that the host excepts cannot be deleted', async () => {
    const { api } = await renderOrders({ rowActions: { delete: ({ data }) => data.status === 'open' } });
    await expect(api.rowApi.deleteRows([1, 3])).rejects.toThrow('That is not possible for row 3.');
  });
});

test('under lazyLoad the rows load again after each save, and the new one becomes active', async () => {
  const { data, persistChanges } = createServer();
  const shell = await renderOrders({ lazyLoad: true, data, persistChanges });
  await waitFor(() => expect(shell.column('id')).toEqual(['1', '2', '3']));
  await addOrder(shell, { Customer: 'Dyno' });
  await waitFor(() => expect(shell.infiniteApi.keyboardNavigationApi.getActiveCellIndex()).toEqual([3, 0]));
  await shell.undo();
  await waitFor(() => expect(shell.column('id')).toEqual(['1', '2', '3']));
});

test('where only persistEdit saves, rows cannot come or go', async () => {
  const { cells } = await renderOrders({ persistEdit() {} });
  const labels = await openMenu(cells('qty')[0]);
  expect(labels.filter((label) => /^(Add|Clone|Edit|Delete) row/.test(label))).toEqual(['Edit row']);
});

test.each([
  [9007199254740993n, 9007199254740994n],
  ['9007199254740993', '9007199254740994'],
])('a new row after the exact key %o gets the next number, in the same type', async (id, next) => {
  const shell = await renderOrders({ data: [{ ...ORDERS[0], id }] });
  await addOrder(shell, { Customer: 'Dyno' });
  expect(shell.rows()[1].id).toBe(next);
});

describe('undoing an addition', () => {
  const rowActions = { add: true, delete: isOpen };

  test('leaves a row that has been locked since', async () => {
    const shell = await renderOrders({ rowActions });
    await addOrder(shell, { Customer: 'Dyno' });
    await act(() => shell.api.dataApi.updateRows([{ id: 4, status: 'shipped' }]));
    await shell.undo();
    expect(shell.rows()).toHaveLength(4);
    await screen.findByText(/That is not possible for row 4/);
  });

  test('deletes a row that was added with its lock', async () => {
    const shell = await renderOrders({ rowActions, createRow: () => ({ status: 'shipped' }) });
    await addOrder(shell, { Customer: 'Dyno' });
    await shell.undo();
    expect(shell.rows()).toEqual(ORDERS);
  });
});

test('a read-only user has no button, menu item, key or undo', async () => {
  const shell = await renderOrders({ editMode: 'immediate' });
  await addOrder(shell, { Customer: 'Dyno' });
  shell.setProps({ ...userWith('*_view'), editMode: 'batch' });
  expect(shell.container.querySelector('.gs-shell-tools').childElementCount).toBe(0);
  expect(shell.api.historyApi.canUndo()).toBe(false);
  const isUnhandled = fireEvent.keyDown(shell.container.querySelector('.gs-scroller'), { key: 'Insert' });
  expect(isUnhandled).toBe(true);
  expect((await openMenu(shell.cells('qty')[0])).join()).not.toMatch(/(Add|Clone|Edit|Delete) row/);
});

describe('undo on a locked row', () => {
  const editable = ({ data }) => data.status !== 'shipped';
  const status = { field: 'status', label: 'Status', dataType: 'text', editable };
  const renderLocking = () => renderOrders({ defaultState: orderState({ columns: { status } }) });

  test.each([
    [
      'a paste',
      async ({ infiniteApi }) => {
        act(() => infiniteApi.cellSelectionApi.selectCell({ rowId: 1, colId: 'qty', clear: true }));
        await act(() => infiniteApi.clipboardApi.paste('11\tshipped'));
      },
    ],
    [
      'a form',
      async ({ api }) => {
        await act(() => api.rowApi.showEditForm(1));
        await fill({ Quantity: '11', Status: 'shipped' });
        await click('Save');
        await formCloses();
      },
    ],
  ])('takes back %s that locked it, and redo locks it again', async (_, ship) => {
    const shell = await renderLocking();
    await ship(shell);
    await shell.undo();
    expect(shell.row(1)).toEqual(ORDERS[0]);
    await shell.redo();
    expect(shell.row(1)).toEqual({ ...ORDERS[0], qty: 11, status: 'shipped' });
  });

  test('is refused if something else locked it', async () => {
    const shell = await renderLocking();
    await shell.setCell(1, 'qty', '11');
    await act(() => shell.api.dataApi.updateRows([{ id: 1, status: 'shipped' }]));
    await shell.undo();
    expect(shell.row(1).qty).toBe(11);
  });
});
