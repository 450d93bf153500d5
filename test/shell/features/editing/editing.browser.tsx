import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { mountShell, stateWith } from '../../support/shell.tsx';

const defaultState = stateWith({ entities: { columnDefaults: { editable: true } } });

async function type(cell, text) {
  await userEvent.dblClick(cell);
  await page.getByRole('textbox', { name: /^Edit/ }).fill(text);
  await userEvent.keyboard('{Enter}');
}

test('each type is read in the locale and stored as its type', async () => {
  const onEdit = vi.fn();
  const { api, cell } = await mountShell({ defaultState, locale: 'fr-FR', onEdit });
  for (const [id, text] of [
    ['qty', '2,5'],
    ['traded', '01/02/2024'],
    ['live', 'no'],
    ['tags', 'x, 2'],
    ['desk', '7'],
  ])
    await type(cell(2, id), text);
  await expect.poll(() => onEdit.mock.calls.length).toBe(5);
  expect(api.gridApi.getRowDataByPrimaryKey(3)).toMatchObject({
    quantity: 2.5,
    traded: '2024-02-01',
    live: false,
    tags: ['x', 2],
    desk: '7',
  });
  expect(onEdit.mock.calls[0][0]).toMatchObject({
    primaryKey: 3,
    columnId: 'qty',
    field: 'quantity',
    value: 2.5,
    oldValue: 10,
  });
  expect(cell(2, 'value').textContent).toBe('12.5');
});

test('a refused edit keeps its draft and says why', async () => {
  const { api, cell } = await mountShell({ defaultState });
  await type(cell(0, 'price'), '6l');
  await expect.element(page.getByText('"6l" is not a number.')).toBeVisible();
  await expect.element(page.getByRole('textbox', { name: /^Edit/ })).toHaveValue('6l');
  expect(api.gridApi.getRowDataByPrimaryKey(1).price).toBe(10);
});

test('a failed save keeps the old value', async () => {
  const { cell } = await mountShell({
    defaultState,
    persistEdit: () => Promise.reject(new Error('The book is closed.')),
  });
  await type(cell(0, 'price'), '61');
  await expect.element(page.getByText(/The book is closed/)).toBeVisible();
  expect(cell(0, 'price').textContent).toBe('10');
});

test('bulk edits take values that are not text, skip calculated columns, and undo', async () => {
  const { infiniteApi, column } = await mountShell({ defaultState });
  expect(await infiniteApi.startEdit({ rowIndex: 0, columnId: 'value' })).toBe(false);
  infiniteApi.cellSelectionApi.selectColumn('qty');
  await infiniteApi.editApi.multiplySelectedCells(2);
  await expect.poll(() => column('qty')).toEqual(['6', '2', '20', '4']);
  await infiniteApi.editApi.undo();
  await expect.poll(() => column('qty')).toEqual(['3', '1', '10', '2']);
});

test('a nested field is written into a copy, and a Date stays a Date', async () => {
  const data = [{ id: 1, meta: Object.freeze({ rank: 1, note: 'n' }), traded: new Date(2024, 0, 1) }];
  const columns = { rank: { field: 'meta.rank', dataType: 'number', editable: true } };
  const view = { columns: [{ id: 'rank' }, { id: 'traded', editable: true }] };
  const { api, cell } = await mountShell({ data, defaultState: stateWith({ columns, view }) });
  await type(cell(0, 'rank'), '4');
  await type(cell(0, 'traded'), '2024-03-10');
  await expect
    .poll(() => api.gridApi.getRowDataByPrimaryKey(1))
    .toEqual({ id: 1, meta: { rank: 4, note: 'n' }, traded: new Date(2024, 2, 10) });
});

test('a fill keeps every digit and every item, and numbers held as text are offered in the locale', async () => {
  const data = [{ id: 1, price: '12345678901234567.25', quantity: '1.234', tags: ['a, b', '5'] }, { id: 2 }];
  const { api, infiniteApi, cell } = await mountShell({ defaultState, data, locale: 'de-DE' });
  infiniteApi.cellSelectionApi.selectRange({ rowIndex: 0, colId: 'price' }, { rowIndex: 1, colId: 'tags' });
  await infiniteApi.editApi.fillDown();
  expect(api.gridApi.getRowDataByPrimaryKey(2)).toMatchObject({ ...data[0], id: 2 });
  await userEvent.dblClick(cell(0, 'qty'));
  await expect.element(page.getByRole('textbox', { name: /^Edit/ })).toHaveValue('1,234');
});

test('an undo that is being saved leaves alone what the feed brings meanwhile', async () => {
  const persistEdit = vi.fn();
  const { api, infiniteApi } = await mountShell({ defaultState, persistEdit });
  infiniteApi.cellSelectionApi.selectCell({ rowId: 1, colId: 'price' });
  await api.rangeApi.setValue(11);
  persistEdit.mockImplementation(() => api.dataApi.updateRows([{ id: 1, price: 66 }]));
  expect((await infiniteApi.editApi.undo()).refused).toMatchObject([
    { reason: expect.stringContaining('newer value') },
  ]);
  expect(api.gridApi.getRowDataByPrimaryKey(1).price).toBe(66);
});

test("a server's row that is unloaded during its save is saved, and its undo waits for it", async () => {
  let row = { id: 1, price: 1 };
  const data = ({ sortInfo }) => ({ data: [sortInfo.length ? { id: 2, price: 2 } : row], totalCount: 1 });
  const persistEdit = vi.fn();
  const onEdit = vi.fn();
  const { api, infiniteApi, column } = await mountShell({
    defaultState,
    data,
    lazyLoad: true,
    persistEdit,
    onEdit,
  });
  const sortTo = async (sorting, id) => {
    api.viewApi.setColumnSorting(sorting);
    await expect.poll(() => column('id')).toEqual([id]);
  };
  await sortTo([], '1');
  persistEdit.mockImplementationOnce(({ value }) => {
    row = { ...row, price: value };
    return sortTo([{ columnId: 'id', dir: 'desc' }], '2');
  });
  infiniteApi.cellSelectionApi.selectCell({ rowId: 1, colId: 'price' });
  expect(await api.rangeApi.setValue(9)).toEqual({ changed: 1, refused: [] });
  expect(onEdit.mock.calls.length).toBe(1);
  expect((await infiniteApi.editApi.undo()).changed).toBe(0);
  await sortTo([], '1');
  expect((await infiniteApi.editApi.undo()).changed).toBe(1);
});
