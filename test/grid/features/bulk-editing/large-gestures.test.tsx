import { act } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { renderGrid } from '../editing/support.tsx';

const ROW_COUNT = 1200;
const FIELDS = Array.from({ length: 10 }, (_, index) => `c${index}`);
const toEntries = (toValue) => Object.fromEntries(FIELDS.map((field) => [field, toValue(field)]));
const data = Array.from({ length: ROW_COUNT }, (_, id) => ({ id, ...toEntries(() => 'old') }));

async function renderSheet(table) {
  const grid = await renderGrid({
    source: { data, selectionMode: 'multi-cell' },
    table: { columns: toEntries((field) => ({ field })), ...table },
  });
  act(() => grid.api.cellSelectionApi.selectAll());
  return grid;
}

test('a large paste reaches persistEdits in one call, and is one step of undo', async () => {
  const persistEdits = vi.fn();
  const { api } = await renderSheet({ persistEdits });
  const { changed } = await act(() => api.clipboardApi.paste('new'));
  expect(changed).toBe(ROW_COUNT * FIELDS.length);
  expect(persistEdits).toHaveBeenCalledTimes(1);
  await act(() => api.editApi.undo());
  expect(api.editApi.canUndo()).toBe(false);
});

test('in one row, checks may answer at once, answer later or throw', async () => {
  const shouldAcceptEdit = ({ column }) => {
    if (column.id === 'c1') throw new Error('It threw.');
    return column.id === 'c2' ? Promise.resolve(new Error('It said no.')) : true;
  };
  const { api } = await renderSheet({ shouldAcceptEdit });
  act(() => api.cellSelectionApi.selectCell({ rowIndex: 0, colIndex: 0, clear: true }));
  const outcome = await act(() => api.clipboardApi.paste('a\tb\tc\td'));
  expect(outcome).toEqual({
    changed: 2,
    refused: [
      { primaryKey: 0, columnId: 'c1', reason: 'It threw.' },
      { primaryKey: 0, columnId: 'c2', reason: 'It said no.' },
    ],
  });
});
