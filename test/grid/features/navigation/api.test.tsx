import { act, fireEvent } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { renderGrid } from '../../render.tsx';

test('setActiveCellIndex makes a cell active', () => {
  const grid = renderGrid();
  act(() => grid.api.keyboardNavigationApi.setActiveCellIndex([2, 1]));
  expect(grid.active()).toBe(grid.cell(2, 'desk'));
});

test('setKeyboardNavigation and setActiveRowIndex make a row active', () => {
  const grid = renderGrid();
  act(() => grid.api.keyboardNavigationApi.setKeyboardNavigation('row'));
  act(() => grid.api.keyboardNavigationApi.setActiveRowIndex(3));
  expect(grid.active()).toBe(grid.rows()[3]);
});

test.each([
  ['gotoNextRow', 0, 1],
  ['gotoNextRow', 4, false],
  ['gotoPreviousRow', 1, 0],
  ['gotoPreviousRow', 0, false],
])('%s from row %i returns %s', async (method, defaultActiveRowIndex, expected) => {
  const { api } = renderGrid({ table: { defaultActiveRowIndex } });
  expect(await act(async () => api.keyboardNavigationApi[method]())).toBe(expected);
});

test("a shortcut can read the data source's state", () => {
  const report = vi.fn();
  const handler = ({ getDataSourceState }) => report(getDataSourceState().filteredCount);
  const grid = renderGrid({ table: { keyboardShortcuts: [{ key: 'Alt+c', handler }] } });
  fireEvent.keyDown(grid.element(), { key: 'c', altKey: true });
  expect(report).toHaveBeenCalledExactlyOnceWith(5);
});
