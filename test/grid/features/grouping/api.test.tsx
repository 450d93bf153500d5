import { act, fireEvent } from '@testing-library/react';
import { expect, test } from 'vitest';
import { GroupRowsState } from '../../../../src/grid/index.ts';
import { renderGrid } from '../../render.tsx';

const closed = { collapsedRows: true, expandedRows: [] };
const source = { groupBy: [{ field: 'desk' }], defaultGroupRowsState: closed };

test('expandAllGroupRows opens every group', () => {
  const grid = renderGrid({ source });
  act(() => grid.api.expandAllGroupRows());
  expect(grid.rows()).toHaveLength(7);
});

test("toggleCurrentGroupRow opens a cell's group", () => {
  const columns = { open: { render: (cell) => <button onClick={cell.toggleCurrentGroupRow} /> } };
  const grid = renderGrid({ source, table: { columns } });
  fireEvent.click(grid.cell(1, 'open').firstChild);
  expect(grid.rows()).toHaveLength(4);
});

test('GroupRowsState.expandAll opens every group', () => {
  const state = new GroupRowsState(closed);
  state.expandAll();
  expect(state.areAllExpanded()).toBe(true);
});
