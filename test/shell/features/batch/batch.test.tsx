import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { discardKeptBatches } from 'gridshell';
import { describe, expect, test, vi } from 'vitest';
import { deferred } from '../../support/deferred.ts';
import { openMenu } from '../../support/menus.ts';
import { addOrder, click, createServer, fill, ORDERS, renderOrders } from '../row-forms/support.tsx';

async function renderBatch(props = {}) {
  const server = createServer();
  const persistChanges = vi.fn(server.persistChanges);
  const shell = await renderOrders({ editMode: 'batch', persistChanges, ...props });
  await screen.findByText('No unsaved changes');
  const { batchApi, dataApi, rowApi } = shell.api;
  return {
    ...shell,
    batchApi,
    persistChanges,
    feed: (...rows) => act(() => dataApi.updateRows(rows)),
    remove: (...keys) => act(() => rowApi.deleteRows(keys)),
    save: () => act(() => batchApi.save()),
    marks: () => [...shell.container.querySelectorAll('.gs-batch-mark')].map((mark) => mark.title),
  };
}

/** A batch with a changed cell, a deleted row and a new row. */
async function renderMixedBatch(props) {
  const shell = await renderBatch(props);
  await shell.setCell(1, 'qty', '11');
  await shell.remove(2);
  await addOrder(shell, { Customer: 'Dyno' });
  return shell;
}

const SAVED = [{ ...ORDERS[0], qty: 11 }, ORDERS[2], { id: 101, customer: 'Dyno' }];
const leavesFreely = () => fireEvent(window, new Event('beforeunload', { cancelable: true }));

test('changes are marked and counted, and Save sends them in one call', async () => {
  const onEdit = vi.fn();
  const shell = await renderMixedBatch({ onEdit });
  expect(shell.marks()).toEqual(['Changed from 10', 'Deleted row', 'New row']);
  expect(shell.column('id')).toEqual(['1', '2', '3', 'New']);
  expect(screen.getByText('3 unsaved changes')).toBeDefined();
  expect(onEdit).not.toHaveBeenCalled();
  expect(leavesFreely()).toBe(false);

  await click('Save');
  await screen.findByText('No unsaved changes');
  const edit = { primaryKey: 1, columnId: 'qty', field: 'qty', value: 11, oldValue: 10, data: ORDERS[0] };
  expect(shell.persistChanges.mock.calls).toEqual([
    [{ updated: [edit], added: [{ customer: 'Dyno' }], removed: [2] }],
  ]);
  expect(shell.rows()).toEqual(SAVED);
  expect(shell.marks()).toEqual([]);
  expect(onEdit).toHaveBeenCalledOnce();
  expect(leavesFreely()).toBe(true);
});

test('a refused Save keeps the whole batch, and says why', async () => {
  const shell = await renderMixedBatch();
  shell.persistChanges.mockRejectedValueOnce(new Error('The book is closed.'));
  await click('Save');
  await screen.findByText(/still wait\. The book is closed\./);
  expect(shell.batchApi.getCount()).toBe(3);
  await shell.save();
  expect(shell.rows()).toEqual(SAVED);
});

test('undo and redo work inside a batch', async () => {
  const shell = await renderMixedBatch();
  const changes = shell.batchApi.getChanges();
  for (let step = 0; step < 3; step++) await shell.undo();
  expect(shell.batchApi.getCount()).toBe(0);
  expect(shell.rows()).toEqual(ORDERS);
  for (let step = 0; step < 3; step++) await shell.redo();
  expect(shell.batchApi.getChanges()).toEqual(changes);
  expect(shell.persistChanges).not.toHaveBeenCalled();
});

test('Discard restores the rows, and can be undone', async () => {
  const shell = await renderMixedBatch();
  const changes = shell.batchApi.getChanges();
  await click('Discard');
  await screen.findByText('No unsaved changes');
  expect(shell.rows()).toEqual(ORDERS);
  await shell.undo();
  expect(shell.batchApi.getChanges()).toEqual(changes);
});

test("after a Save, undo starts a new batch under the server's keys", async () => {
  const shell = await renderMixedBatch();
  await shell.save();
  await shell.undo();
  await shell.undo();
  expect(shell.batchApi.getChanges()).toEqual({ updated: [], added: [ORDERS[1]], removed: [101] });
});

test('the review lists old and new values, and reverts one', async () => {
  const shell = await renderMixedBatch();
  await click('Review');
  const table = await screen.findByRole('table');
  const lines = [...table.tBodies[0].rows].map((line) =>
    [...line.cells].slice(0, 4).map((cell) => cell.textContent),
  );
  expect(lines).toEqual([
    ['1', 'Quantity', '10', '11'],
    ['2', 'Deleted row', 'Customer: Bolt · Quantity: 20 · Status: Open', ''],
    ['New', 'New row', '', 'Customer: Dyno'],
  ]);
  await click('Revert: 1, Quantity');
  await waitFor(() => expect(shell.row(1).qty).toBe(10));
  expect(shell.batchApi.getCount()).toBe(2);
});

test('a cell that gets its stored value again is no change', async () => {
  const shell = await renderBatch();
  await shell.setCell(1, 'qty', '11');
  await shell.setCell(1, 'qty', '10');
  expect(shell.batchApi.getCount()).toBe(0);
});

test('a row that is marked for deletion cannot be edited', async () => {
  const shell = await renderBatch();
  await shell.remove(1);
  expect((await shell.setCell(1, 'qty', '11')).refused[0].reason).toBe('Its row is marked for deletion.');
});

test('an edit that is made during a Save waits in the next batch', async () => {
  const shell = await renderBatch();
  await shell.setCell(1, 'qty', '11');
  let finish;
  shell.persistChanges.mockReturnValueOnce(new Promise((resolve) => (finish = resolve)));
  await click('Save');
  await screen.findByText('Saving…');
  await act(() => shell.infiniteApi.startEdit({ primaryKey: 1, columnId: 'qty', value: '12' }));
  await act(async () => shell.infiniteApi.confirmEdit());
  finish();
  await waitFor(() => expect(shell.marks()).toEqual(['Changed from 11']));
  expect(shell.row(1).qty).toBe(12);
});

describe('a new row', () => {
  /** Starts to save a new row, whose key is -1 until `finish` has the server answer with 101. */
  async function renderSaving() {
    const shell = await renderBatch();
    await addOrder(shell, { Customer: 'Dyno' });
    const reply = deferred();
    shell.persistChanges.mockReturnValueOnce(reply.promise);
    await click('Save');
    await screen.findByText('Saving…');
    async function finish() {
      reply.resolve([{ id: 101 }]);
      await waitFor(() => expect(shell.column('id')).toEqual(['1', '2', '3', '101']));
    }
    return { ...shell, finish };
  }

  test('keeps an edit that is made while it is being saved', async () => {
    const { infiniteApi, batchApi, finish } = await renderSaving();
    await act(() => infiniteApi.startEdit({ primaryKey: -1, columnId: 'qty', value: '7' }));
    await act(async () => infiniteApi.confirmEdit());
    await finish();
    await waitFor(() => expect(batchApi.getChanges().updated).toMatchObject([{ primaryKey: 101, value: 7 }]));
  });

  test('keeps its open editor when it gets its key', async () => {
    const { infiniteApi, cells, finish } = await renderSaving();
    await act(() => infiniteApi.startEdit({ primaryKey: -1, columnId: 'qty', value: '7' }));
    await finish();
    await waitFor(() => expect(cells('qty')[3].querySelector('input')?.value).toBe('7'));
  });

  test('stays selected when it gets its key', async () => {
    const { api, finish } = await renderSaving();
    act(() => api.selectionApi.setSelectedRows([1, -1]));
    await finish();
    expect(api.selectionApi.getSelectedPrimaryKeys()).toEqual([1, 101]);
  });

  test('gets no pin or note under its stand-in key', async () => {
    const shell = await renderBatch();
    await addOrder(shell, { Customer: 'Dyno' });
    const items = await openMenu(shell.cells('qty')[3]);
    expect(items).not.toContain('Pin row');
    expect(items).not.toContain('Add note…');
  });
});

test.each([
  ['drops a change that the stored rows have', () => ORDERS.with(0, { ...ORDERS[0], qty: 11 }), [2]],
  ["keeps the changes in the shell's own rows", (shell) => shell.rows(), [1, 2]],
])('a refused Save that sets the rows %s', async (_, getRows, waitingKeys) => {
  const shell = await renderBatch();
  await shell.setCell(1, 'qty', '11');
  await shell.setCell(2, 'qty', '21');
  shell.persistChanges.mockImplementationOnce(async () => {
    await shell.api.dataApi.setRows(getRows(shell));
    throw new Error('Stale.');
  });
  await act(() => expect(shell.batchApi.save()).rejects.toThrow('Stale.'));
  expect(shell.batchApi.getChanges().updated.map(({ primaryKey }) => primaryKey)).toEqual(waitingKeys);
  expect(shell.column('qty')).toEqual(['11', '21', '30']);
});

test('with persistEdit, the cells that fail go on waiting', async () => {
  const persistEdit = ({ primaryKey }) => (primaryKey === 2 ? new Error('Locked.') : undefined);
  const shell = await renderBatch({ persistChanges: undefined, persistEdit });
  await shell.setCell(1, 'qty', '11');
  await shell.setCell(2, 'qty', '21');
  await act(() => expect(shell.batchApi.save()).rejects.toThrow('Locked.'));
  expect(shell.marks()).toEqual(['Changed from 20']);
});

describe.each([
  ['a feed', (shell, patch) => shell.feed({ id: 1, ...patch })],
  ['new data', async (shell, patch) => shell.setProps({ data: ORDERS.with(0, { ...ORDERS[0], ...patch }) })],
])('%s', (_, bring) => {
  test('comes through in other cells, and leaves the batch as it is', async () => {
    const shell = await renderMixedBatch();
    await bring(shell, { customer: 'Apex' });
    await waitFor(() => expect(shell.column('customer')).toEqual(['Apex', 'Bolt', 'Crane', 'Dyno']));
    expect(shell.row(1).qty).toBe(11);
    expect(shell.marks()).toEqual(['Changed from 10', 'Deleted row', 'New row']);
  });

  test.each([
    ['Keep mine', 11, [{ value: 11, oldValue: 50 }]],
    ['Take theirs', 50, []],
  ])('that changes a waiting cell is a conflict: %s', async (choice, qty, updated) => {
    const shell = await renderBatch();
    await shell.setCell(1, 'qty', '11');
    await bring(shell, { qty: 50 });
    await waitFor(() => expect(shell.marks()).toEqual(['Conflict: now 50']));
    await click('Save');
    await click(`${choice}: 1, Quantity`);
    await waitFor(() => expect(screen.queryByText('1 conflict')).toBeNull());
    expect(shell.persistChanges).not.toHaveBeenCalled();
    expect(shell.row(1).qty).toBe(qty);
    expect(shell.batchApi.getChanges().updated).toMatchObject(updated);
  });
});

test('a changed row that a feed removes is a conflict, and can be kept as a new one', async () => {
  const shell = await renderBatch();
  await shell.setCell(1, 'qty', '11');
  await act(() => shell.api.dataApi.removeRows([1]));
  await click('Review');
  await click('Keep mine: 1, Changed row');
  await waitFor(() => expect(shell.batchApi.getChanges().added).toEqual([{ ...ORDERS[0], qty: 11 }]));
});

test.each([
  ['Quantity', (shell) => shell.feed({ id: 1, qty: 50 })],
  ['Changed row', (shell) => act(() => shell.api.dataApi.removeRows([1]))],
])('undo brings back a conflict that Keep mine settled: %s', async (subject, bring) => {
  const shell = await renderBatch();
  await shell.setCell(1, 'qty', '11');
  await bring(shell);
  await click('Review');
  await click(`Keep mine: 1, ${subject}`);
  await waitFor(() => expect(screen.queryByText('1 conflict')).toBeNull());
  const settled = shell.batchApi.getChanges();
  await shell.undo();
  expect(screen.queryByText('1 conflict')).not.toBeNull();
  await shell.redo();
  expect(shell.batchApi.getChanges()).toEqual(settled);
});

test('under lazyLoad a batch outlasts a reload, finds conflicts, and shows new rows after Save', async () => {
  const server = createServer();
  const shell = await renderBatch({
    lazyLoad: true,
    data: server.data,
    persistChanges: server.persistChanges,
  });
  await waitFor(() => expect(shell.column('qty')).toEqual(['10', '20', '30']));
  await shell.setCell(1, 'qty', '11');
  await shell.setCell(2, 'qty', '21');
  await addOrder(shell, { Customer: 'Dyno' });
  await screen.findByText(/The row waits in the batch/);
  server.setRows(ORDERS.with(1, { ...ORDERS[1], qty: 50 }));
  act(() => shell.api.viewApi.setColumnSorting([{ columnId: 'id', dir: 'asc' }]));
  await waitFor(() => expect(shell.marks()).toEqual(['Changed from 10', 'Conflict: now 50']));
  await waitFor(() => expect(shell.column('qty')).toEqual(['11', '21', '30']));
  await click('Review');
  await click('Take theirs: 2, Quantity');
  await shell.save();
  await waitFor(() => expect(shell.column('qty')).toEqual(['11', '50', '30', '']));
});

test("a feed fills in a new row, which stays new and keeps the user's values", async () => {
  const shell = await renderBatch();
  await addOrder(shell, { Customer: 'Dyno' });
  await shell.feed({ id: shell.rows().at(-1).id, customer: 'Other', rate: 2 });
  expect(shell.batchApi.getChanges().added).toEqual([{ customer: 'Dyno', rate: 2 }]);
});

test('in a tree only cells change, and a child waits and is discarded like any row', async () => {
  const data = [{ ...ORDERS[0], children: [ORDERS[1]] }];
  const shell = await renderBatch({ data, nodesKey: 'children' });
  await expect(shell.api.rowApi.showAddForm()).rejects.toThrow('That is not possible here.');
  await act(() => shell.api.rowApi.showEditForm(2));
  await fill({ Quantity: '21' });
  await click('Apply');
  await screen.findByText('1 unsaved change');
  expect(shell.row(2).qty).toBe(21);
  await act(() => shell.batchApi.discard());
  expect(shell.rows()).toEqual(data);
});

describe('a batch whose shell unmounts', () => {
  async function remount(props) {
    const shell = await renderOrders({
      editMode: 'batch',
      persistChanges: createServer().persistChanges,
      ...props,
    });
    await screen.findByText(/^\d unsaved change/);
    return shell;
  }

  test('still warns, and comes back with the shell', async () => {
    const first = await renderMixedBatch();
    const changes = first.batchApi.getChanges();
    first.unmount();
    expect(leavesFreely()).toBe(false);
    const { api, rows } = await remount();
    expect(api.batchApi.getChanges()).toEqual(changes);
    await act(() => api.batchApi.save());
    expect(rows()).toEqual(SAVED);
    expect(leavesFreely()).toBe(true);
  });

  test('waits for rows that load, and finds the conflicts with them', async () => {
    (await renderMixedBatch()).unmount();
    const { row } = await remount({ data: async () => ORDERS.with(0, { ...ORDERS[0], qty: 99 }) });
    await screen.findByText('1 conflict');
    expect(screen.getByTitle('Conflict: now 99')).toBeDefined();
    expect(row(1).qty).toBe(11);
  });

  test('comes back under lazyLoad', async () => {
    const props = { lazyLoad: true, data: createServer().data };
    const first = await renderBatch(props);
    await waitFor(() => expect(first.row(1)).toBeDefined());
    await first.setCell(1, 'qty', '11');
    first.unmount();
    const { column } = await remount(props);
    await waitFor(() => expect(column('qty')).toEqual(['11', '20', '30']));
  });

  test('has the text of an editor that was open', async () => {
    const first = await renderBatch();
    await act(() => first.infiniteApi.startEdit({ primaryKey: 1, columnId: 'qty', value: '12' }));
    first.unmount();
    expect((await remount()).row(1).qty).toBe(12);
  });

  test.each([
    ['user', { userInfo: { userId: 'other' } }],
    ['shell', { adaptableId: 'other' }],
    ['state', { stateKey: 'other' }],
  ])('is not given to another %s', async (_, props) => {
    (await renderMixedBatch()).unmount();
    const other = await renderBatch(props);
    await other.save();
    expect(other.persistChanges).not.toHaveBeenCalled();
    other.unmount();
    expect((await remount()).api.batchApi.getCount()).toBe(3);
  });

  test.each([
    ['passes, leaves nothing', ({ resolve }) => resolve(), 0],
    ['fails, leaves all', ({ reject }) => reject(new Error('Closed.')), 3],
  ])('during a save that %s', async (_, answer, count) => {
    const first = await renderMixedBatch();
    const reply = deferred();
    first.persistChanges.mockReturnValueOnce(reply.promise);
    await click('Save');
    await screen.findByText('Saving…');
    first.unmount();
    const second = await renderBatch();
    await act(async () => answer(reply));
    await second.setCell(2, 'customer', 'Bolt');
    expect(second.batchApi.getCount()).toBe(count);
  });

  test('can be discarded by the host', async () => {
    (await renderMixedBatch()).unmount();
    discardKeptBatches();
    expect(leavesFreely()).toBe(true);
  });
});
