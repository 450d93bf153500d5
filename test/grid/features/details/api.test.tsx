import { act, fireEvent } from '@testing-library/react';
import { expect, test } from 'vitest';
import { renderGrid } from '../../render.tsx';

const rowDetailRenderer = ({ id }) => <output>{id}</output>;
const openIds = (grid) => grid.all('output').map((detail) => detail.textContent);

test('toggleRowDetail opens a detail, and collapseAllDetails closes it', () => {
  const grid = renderGrid({ table: { rowDetailRenderer } });
  const api = grid.api.rowDetailApi;
  act(() => api.toggleRowDetail(2));
  expect(api.isRowDetailExpanded(2)).toBe(true);
  expect(openIds(grid)).toEqual(['2']);
  act(() => api.collapseAllDetails());
  expect(openIds(grid)).toEqual([]);
});

test("toggleCurrentRowDetails opens the detail of a cell's row", () => {
  const columns = { open: { render: (cell) => <button onClick={cell.toggleCurrentRowDetails} /> } };
  const grid = renderGrid({ table: { rowDetailRenderer, columns } });
  fireEvent.click(grid.cell(2, 'open').firstChild);
  expect(openIds(grid)).toEqual(['3']);
});
