import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { centre, drag, show, tradeColumns } from '../../support.tsx';

describe('cells', () => {
  const source = { selectionMode: 'multi-cell' };

  test('drag, Shift and Ctrl select as in a spreadsheet', async () => {
    const onCellSelectionChange = vi.fn();
    const grid = await show({ source: { ...source, onCellSelectionChange } });
    await drag(grid.cell(0, 'name'), centre(grid.cell(0, 'name')), centre(grid.cell(1, 'desk')));
    expect(grid.selected()).toEqual(['Bund', 'Rates', 'Cable', 'FX']);
    await userEvent.click(grid.cell(0, 'desk'), { modifiers: ['Control'] });
    expect(onCellSelectionChange.mock.lastCall).toEqual([
      {
        defaultSelection: false,
        selectedCells: [
          [1, 'name'],
          [2, 'name'],
          [2, 'desk'],
        ],
        deselectedCells: [],
      },
      'multi-cell',
    ]);
    await userEvent.click(grid.cell(2, 'qty'));
    await userEvent.click(grid.cell(3, 'qty'), { modifiers: ['Shift'] });
    await userEvent.keyboard('{Shift>}{ArrowDown}{ArrowLeft}{/Shift}');
    expect(grid.selected()).toEqual(['Rates', '25', 'FX', '40', 'Rates', '7']);
    expect(grid.active().textContent).toBe('25');
    grid.api.setSortingForColumn('qty', 1);
    await expect.poll(grid.selected).toEqual(['Rates', '7', 'Rates', '25', 'FX', '40']);
  });

  test('wildcards, from the host and through the API', async () => {
    const onCellSelectionChange = vi.fn();
    const defaultCellSelection = {
      defaultSelection: false,
      selectedCells: [
        ['*', 'qty'],
        [2, '*'],
      ],
      deselectedCells: [
        [1, 'qty'],
        [2, 'price'],
        [4, '*'],
      ],
    };
    const grid = await show({ source: { defaultCellSelection, onCellSelectionChange } });
    const { cellSelectionApi: cells } = grid.api;
    expect(grid.selected()).toEqual(['Cable', 'FX', '3', '25', '7']);
    expect(cells.mapCellSelectionPositions((row, id) => row.data[id], null)).toEqual({
      columnIds: ['name', 'desk', 'qty'],
      positions: [
        ['Cable', 'FX', 3],
        [null, null, 25],
        [null, null, 7],
      ],
    });
    cells.selectAll();
    cells.deselectColumn('name');
    cells.deselectRange({ rowId: 2, colId: 'qty' }, { rowIndex: 0, colIndex: 2 });
    expect(onCellSelectionChange.mock.lastCall[0]).toEqual({
      defaultSelection: true,
      selectedCells: [],
      deselectedCells: [
        ['*', 'name'],
        [1, 'qty'],
        [2, 'qty'],
      ],
    });
    expect(cells.isCellSelected({ rowId: 3, colId: 'qty' })).toBe(true);
    expect(cells.isCellSelected({ rowIndex: 0, colIndex: 0 })).toBe(false);
  });

  test('a column of a million rows is one entry, and is summed', async () => {
    const onCellSelectionChange = vi.fn();
    const data = Array.from({ length: 1e6 }, (_, id) => ({ id, qty: id % 10 ? 0.1 : null }));
    const grid = await show({
      source: { ...source, data, onCellSelectionChange },
      table: { columns: tradeColumns, spreadsheetKeys: true },
    });
    await userEvent.click(grid.cell(0, 'desk'));
    await userEvent.keyboard('{ArrowRight}{Control>} {/Control}');
    expect(onCellSelectionChange.mock.lastCall[0].selectedCells).toEqual([['*', 'qty']]);
    expect(await grid.api.cellSelectionApi.summarize()).toEqual({
      cells: 1e6,
      count: 9e5,
      sum: 9e4,
      average: 0.1,
      min: 0.1,
      max: 0.1,
      complete: true,
    });
    await userEvent.keyboard('{ArrowDown}{Control>}{Shift>}{ArrowDown}{/Shift}{/Control}');
    expect((await grid.api.cellSelectionApi.summarize()).cells).toBe(999_999);
  });
});
