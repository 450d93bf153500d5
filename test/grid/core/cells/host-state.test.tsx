import { act } from '@testing-library/react';
import { expect, test } from 'vitest';
import { renderGrid } from '../../render.tsx';

test('rowClassName gives each row its class', () => {
  const grid = renderGrid({ table: { rowClassName: ({ data }) => (data.desk === 'FX' ? 'fx' : undefined) } });
  expect(grid.all('.fx').map((row) => row.dataset.rowIndex)).toEqual(['1', '3']);
});

test('refreshCells runs the renderers again', () => {
  let unit = 'kg';
  const grid = renderGrid({
    table: { columns: { qty: { field: 'qty', renderValue: ({ value }) => value + unit } } },
  });
  unit = 'lb';
  act(() => grid.api.refreshCells());
  expect(grid.column('qty')[0]).toBe('100lb');
});
