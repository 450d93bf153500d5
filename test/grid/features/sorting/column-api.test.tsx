import { act } from '@testing-library/react';
import { expect, test } from 'vitest';
import { renderGrid } from '../../render.tsx';

test("a column's API sets, toggles and clears its sort", () => {
  const grid = renderGrid();
  const column = grid.api.getColumnApi('qty');
  act(() => column.setSort(1));
  expect(grid.column('qty')[0]).toBe('3');
  act(() => column.toggleSort());
  expect(column.getSortDir()).toBe(-1);
  act(() => column.clearSort());
  expect(column.getSortDir()).toBeNull();
});
