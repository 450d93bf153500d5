import { act, fireEvent } from '@testing-library/react';
import { expect, test } from 'vitest';
import { renderGrid } from '../../render.tsx';

const source = { selectionMode: 'multi-row' };

test('a row is toggled and deselected by its key', () => {
  const api = renderGrid({ source }).api.rowSelectionApi;
  act(() => api.toggleRowSelection(2));
  expect(api.isRowSelected(2)).toBe(true);
  act(() => api.deselectRow(2));
  expect(api.isRowDeselected(2)).toBe(true);
});

test('a group is selected and deselected by its keys', () => {
  const api = renderGrid({ source: { ...source, groupBy: [{ field: 'desk' }] } }).api.rowSelectionApi;
  act(() => api.selectGroupRow(['FX']));
  expect(api.getSelectedPrimaryKeys()).toEqual([2, 4]);
  act(() => api.deselectGroupRow(['FX']));
  expect(api.getGroupRowSelectionState(['FX'])).toBe(false);
});

test.each([
  ['selectCurrentRow', false, true],
  ['deselectCurrentRow', true, false],
  ['toggleCurrentRowSelection', false, true],
  ['toggleCurrentGroupRowSelection', true, false],
])("%s acts on a cell's own row", (method, defaultSelection, expected) => {
  const columns = { pick: { render: (cell) => <button onClick={() => cell[method]()} /> } };
  const grid = renderGrid({ source: { defaultRowSelection: { defaultSelection } }, table: { columns } });
  fireEvent.click(grid.cell(1, 'pick').firstChild);
  expect(grid.api.rowSelectionApi.isRowSelected(2)).toBe(expected);
});
