import { act } from '@testing-library/react';
import { expect, test } from 'vitest';
import { renderGrid } from '../../render.tsx';

test('getMenuItems gives the items as the host has changed them', () => {
  const grid = renderGrid({ table: { getColumnMenuItems: (items) => items.slice(0, 2) } });
  const items = grid.api.getColumnApi('qty').getMenuItems();
  expect(items.map(({ key }) => key)).toEqual(['sort-asc', 'sort-desc']);
});

test('showContextMenu opens the menu, and toggleContextMenu closes and opens it', () => {
  const grid = renderGrid();
  const column = grid.api.getColumnApi('qty');
  const labels = () => grid.all('[role=menu]').map((menu) => menu.getAttribute('aria-label'));
  act(() => column.showContextMenu(grid.header('qty')));
  expect(labels()).toEqual(['Menu of Qty']);
  act(() => column.toggleContextMenu(grid.header('qty')));
  expect(labels()).toEqual([]);
  act(() => column.toggleContextMenu(grid.header('qty')));
  expect(labels()).toEqual(['Menu of Qty']);
});
