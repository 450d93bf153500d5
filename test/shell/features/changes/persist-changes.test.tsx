import { act, fireEvent, screen, waitFor, within } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { typeInto } from '../../../grid/features/editing/support.tsx';
import { renderShell } from '../editing/support.tsx';

const data = [
  { id: 1, desk: 'Rates', price: 10 },
  { id: 2, desk: 'Credit', price: 20 },
];

async function show(props) {
  const shell = await renderShell(['desk', 'price'], { data, ...props });
  async function paste(text) {
    act(() => shell.infiniteApi.cellSelectionApi.selectCell({ rowId: 1, colId: 'desk' }));
    return act(() => shell.infiniteApi.clipboardApi.paste(text));
  }
  return { ...shell, paste, undo: () => act(() => shell.api.historyApi.undo()) };
}

const valuesOf = ([{ updated }]) => updated.map(({ value }) => value);

test('a paste, its undo and its redo are one call each, and persistEdit is not called', async () => {
  const persistChanges = vi.fn();
  const persistEdit = vi.fn();
  const { api, paste, undo } = await show({ persistChanges, persistEdit });
  await paste('FX\t1\nEM\t2');
  await undo();
  await act(() => api.historyApi.redo());
  expect(persistChanges.mock.calls.map(valuesOf)).toEqual([
    ['FX', 1, 'EM', 2],
    ['Rates', 10, 'Credit', 20],
    ['FX', 1, 'EM', 2],
  ]);
  expect(persistEdit).not.toHaveBeenCalled();
});

test('it gets the edits that persistEdit would, but for those that change nothing', async () => {
  const persistChanges = vi.fn();
  const { paste } = await show({ persistChanges });
  await paste('Rates\t11');
  const edit = { primaryKey: 1, columnId: 'price', field: 'price', value: 11, oldValue: 10, data: data[0] };
  expect(persistChanges.mock.calls).toEqual([[{ updated: [edit], added: [], removed: [] }]]);
});

test('a paste of thousands of cells is one call, and one write for each row', async () => {
  const persistChanges = vi.fn();
  const many = Array.from({ length: 1200 }, (_, index) => ({ id: index + 1, desk: 'a', price: 0 }));
  const { paste, dataSourceApi } = await show({ data: many, persistChanges });
  const onChanges = vi.fn();
  dataSourceApi.subscribeToRowChanges(onChanges);
  await paste(many.map(() => 'b\t1').join('\n'));
  expect(persistChanges).toHaveBeenCalledOnce();
  expect(onChanges.mock.calls.flat(2)).toHaveLength(1200);
});

test('with no host to save it, a paste of thousands of cells still changes all its rows at once', async () => {
  const many = Array.from({ length: 1200 }, (_, index) => ({ id: index + 1, desk: 'a', price: 0 }));
  const { paste, dataSourceApi } = await show({ data: many });
  const onChanges = vi.fn();
  dataSourceApi.subscribeToRowChanges(onChanges);
  await paste(many.map(() => 'b\t1').join('\n'));
  expect(onChanges.mock.calls.map(([changes]) => changes.length)).toEqual([1200]);
});

test.each([
  ['rejects', () => Promise.reject(new Error('Closed.')), /Closed\./],
  ['gives an Error', () => new Error('Closed.'), /Closed\./],
  ['gives a refusing Response', () => new Response('', { status: 409 }), /status 409/],
])('if it %s, nothing applies and the message shows', async (_, persistChanges, message) => {
  const { api, paste } = await show({ persistChanges });
  await paste('FX\t1\nEM\t2');
  expect(api.dataApi.getRows()).toEqual(data);
  expect(screen.getByText(message)).toBeDefined();
  expect(api.historyApi.canUndo()).toBe(false);
});

test('the editor of a failed edit comes back with its text, and Enter tries again', async () => {
  const persistChanges = vi.fn().mockRejectedValueOnce(new Error('Offline.'));
  const { infiniteApi, row } = await show({ persistChanges });
  await typeInto(infiniteApi, 1, 'desk', 'Equities');
  const editor = await screen.findByDisplayValue('Equities');
  fireEvent.keyDown(editor, { key: 'Enter' });
  await waitFor(() => expect(row(1).desk).toBe('Equities'));
});

test('stored rows replace ours, and the edit can still be undone', async () => {
  const persistChanges = vi.fn().mockResolvedValueOnce([{ id: 1, desk: 'FX', version: 2 }]);
  const { paste, undo, row } = await show({ persistChanges });
  await paste('fx');
  expect(row(1)).toEqual({ id: 1, desk: 'FX', price: 10, version: 2 });
  await undo();
  expect(row(1).desk).toBe('Rates');
});

test('a failed undo can be tried again', async () => {
  const persistChanges = vi.fn();
  const { paste, undo, row } = await show({ persistChanges });
  await paste('FX');
  persistChanges.mockRejectedValueOnce(new Error('Offline.'));
  await undo();
  expect(row(1).desk).toBe('FX');
  await undo();
  expect(row(1).desk).toBe('Rates');
});

test('a save waits for the one before it, and describes the row as that left it', async () => {
  let finishFirst;
  const first = new Promise((resolve) => {
    finishFirst = resolve;
  });
  const persistChanges = vi.fn().mockReturnValueOnce(first);
  const { infiniteApi, row } = await show({ persistChanges });
  await typeInto(infiniteApi, 1, 'price', '11');
  await typeInto(infiniteApi, 1, 'price', '12');
  expect(persistChanges).toHaveBeenCalledOnce();
  finishFirst();
  await waitFor(() => expect(row(1).price).toBe(12));
  expect(persistChanges.mock.calls[1][0].updated[0].oldValue).toBe(11);
});

test('the bulk edit dialog keeps its text when the save fails', async () => {
  const { api, infiniteApi } = await show({ persistChanges: () => new Error('Offline.') });
  act(() => infiniteApi.cellSelectionApi.selectColumn('desk'));
  act(() => api.rangeApi.showBulkEditDialog());
  const dialog = within(await screen.findByRole('dialog'));
  fireEvent.change(dialog.getByRole('textbox'), { target: { value: 'FX' } });
  fireEvent.click(dialog.getByText('Apply'));
  await dialog.findByText('Offline.');
  expect(dialog.getByRole('textbox').value).toBe('FX');
});
