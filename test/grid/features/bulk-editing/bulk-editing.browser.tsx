import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { centre, drag, numbered } from '../../support.tsx';
import { command, sheet } from './support.tsx';

describe('bulk edits', () => {
  test('set, add, multiply, fill down and Delete go through persistEdit', async () => {
    const persistEdit = vi.fn(({ dataSourceApi, data, column, value }) =>
      dataSourceApi.updateData({ id: data.id, [column.field]: value }),
    );
    const grid = await sheet({}, { persistEdit });
    const { editApi } = grid.api;
    await userEvent.click(grid.cell(0, 'qty'));
    await userEvent.keyboard('{Shift>}{ArrowDown}{/Shift}');
    await editApi.multiplySelectedCells(1.1);
    await editApi.addToSelectedCells(1);
    await expect.poll(() => grid.column('qty').slice(0, 3)).toEqual(['111', '4.3', '25']);
    await command('d');
    await expect.poll(() => grid.column('qty').slice(0, 3)).toEqual(['111', '111', '25']);
    await userEvent.keyboard('{Delete}');
    await expect.poll(() => grid.column('qty').slice(0, 3)).toEqual(['', '', '25']);
    expect(await editApi.setSelectedCells('4')).toEqual({ changed: 2, refused: [] });
    expect(persistEdit.mock.calls.map(([{ value }]) => value)).toEqual([
      110,
      3.3,
      111,
      4.3,
      111,
      null,
      null,
      4,
      4,
    ]);
  });

  test('the fill handle continues a series, and repeats anything else', async () => {
    const grid = await sheet({ data: numbered(6) });
    await drag(grid.cell(1, 'desk'), centre(grid.cell(1, 'name')), centre(grid.cell(1, 'name')));
    grid.api.cellSelectionApi.clear();
    grid.api.cellSelectionApi.selectRange({ rowIndex: 1, colId: 'name' }, { rowIndex: 2, colId: 'qty' });
    await grid.dataSourceApi.updateData({ id: 2, qty: 3 });
    const { right, bottom } = grid.cell(2, 'qty').getBoundingClientRect();
    await drag(grid.cell(2, 'qty'), { x: right - 3, y: bottom - 3 }, centre(grid.cell(5, 'qty')));
    await expect.poll(() => grid.column('qty')).toEqual(['0', '1', '3', '5', '7', '9']);
    expect(grid.column('name').slice(3)).toEqual(['Row 1', 'Row 2', 'Row 1']);
    expect(grid.selected().length).toBe(15);
  });

  test('the fill handle reads a long series once, not once for each cell that it fills', async () => {
    const valueGetter = vi.fn(({ data }) => data.qty * 2);
    const grid = await sheet({ data: numbered(105) }, { columns: { qty: { field: 'qty', valueGetter } } });
    grid.api.cellSelectionApi.selectRange({ rowIndex: 0, colIndex: 0 }, { rowIndex: 99, colIndex: 0 });
    grid.api.scrollRowIntoView(104);
    await expect.poll(() => grid.cell(99, 'qty')).toHaveClass('gs-fill-corner');
    valueGetter.mockClear();
    const { right, bottom } = grid.cell(99, 'qty').getBoundingClientRect();
    await drag(grid.cell(99, 'qty'), { x: right - 3, y: bottom - 3 }, centre(grid.cell(103, 'qty')));
    await expect.poll(() => grid.api.editApi.canUndo()).toBe(true);
    expect(valueGetter.mock.calls.filter(([{ data }]) => data.id === 50)).toHaveLength(1);
  });

  test('a paste into the sorted column goes to the rows that were there', async () => {
    const grid = await sheet({ data: numbered(3000), defaultSortInfo: { field: 'name', dir: 1 } });
    const before = grid.dataSourceApi.getFilteredDataArray().map(({ id }) => id);
    await userEvent.click(grid.cell(0, 'name'));
    await grid.api.clipboardApi.paste(before.map((id) => `Z${9999 - id}`).join('\n'));
    expect(grid.dataSourceApi.getOriginalDataArray().every(({ id, name }) => name === `Z${9999 - id}`)).toBe(
      true,
    );
  });

  test('undo leaves alone what the feed has changed since', async () => {
    const grid = await sheet();
    await userEvent.click(grid.cell(0, 'qty'));
    await grid.api.clipboardApi.paste('1\n2');
    await grid.dataSourceApi.updateData({ id: 2, qty: 555 });
    expect(await grid.api.editApi.undo()).toEqual({
      changed: 1,
      refused: [{ primaryKey: 2, columnId: 'qty', reason: 'It has changed since.' }],
    });
    await expect.poll(() => grid.column('qty').slice(0, 2)).toEqual(['100', '555']);
    expect(grid.api.editApi.canUndo()).toBe(false);
    expect(grid.api.editApi.canRedo()).toBe(true);
  });

  test('past the limit nothing changes, and the limit is named', async () => {
    const grid = await sheet({ data: numbered(70_000) });
    grid.api.cellSelectionApi.selectAll();
    expect((await grid.api.editApi.clearSelectedCells()).changed).toBe(0);
    await expect.poll(grid.alerts).toBe('That is 280,000 cells; the limit is 250,000 cells at a time.');
  });
});
