import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { centre, drag, numbered, show, tradeColumns } from './support.tsx';

const picked = (grid) =>
  grid.all('[role=row][aria-selected=true] [data-column-id=name]').map((cell) => cell.textContent);
const boxes = (grid) =>
  grid
    .all('input')
    .map((box) => (box.indeterminate ? '-' : box.checked ? 'x' : '.'))
    .join('');

describe('keyboard navigation', () => {
  test('moves by cell, page and to the ends, scrolling as it goes', async () => {
    const onActiveCellIndexChange = vi.fn();
    const grid = await show({ source: { data: numbered(100) }, table: { onActiveCellIndexChange } });
    await userEvent.click(grid.cell(0, 'name'));
    await userEvent.keyboard(
      '{ArrowRight}{ArrowDown}{PageDown}{End}{Shift>}{End}{/Shift}{PageUp}{Control>}{Home}{/Control}',
    );
    expect(onActiveCellIndexChange.mock.calls.map(([index]) => index.join())).toEqual([
      '0,0',
      '0,1',
      '1,1',
      '10,1',
      '99,1',
      '99,3',
      '90,3',
      '0,0',
    ]);
    expect(grid.api.keyboardNavigationApi.gotoCell({ direction: 'top' })).toBe(false);
    grid.update({ table: { activeCellIndex: [70, 2] } });
    await expect.poll(() => grid.active()).toBe(grid.cell(70, 'qty'));
    expect(grid.active()).not.toBeNull();
  });

  test('the active cell follows its row and column', async () => {
    const grid = await show();
    await userEvent.click(grid.cell(0, 'qty'));
    grid.api.setSortingForColumn('qty', 1);
    grid.api.setColumnOrder(['qty', 'name']);
    await expect.poll(() => grid.api.keyboardNavigationApi.getActiveCellIndex()).toEqual([4, 0]);
    expect(grid.active().textContent).toBe('100');
  });

  test('a key goes on from an active row that a sort has moved far away', async () => {
    const grid = await show({ source: { data: numbered(60_000), groupBy: [{ field: 'qty', dir: 1 }] } });
    await expect.poll(() => grid.cell(2, 'name')).not.toBeNull();
    await userEvent.click(grid.cell(2, 'name'));
    grid.api.setSortingForColumn('group-by-qty', -1);
    await expect.poll(() => grid.column('group-by-qty')[0]).toBe('6');
    await userEvent.keyboard('{ArrowDown}');
    await expect.poll(() => grid.active()?.textContent).toBe('Row 14');
  });

  test('the header sorts, resizes and moves by key', async () => {
    const grid = await show();
    await userEvent.click(grid.cell(0, 'name'));
    await userEvent.keyboard('{ArrowUp}{Enter}{Shift>}{ArrowRight}{/Shift}{Control>}{ArrowRight}{/Control}');
    expect([
      grid.column('name')[0],
      grid.header('name').offsetWidth,
      grid.headers()[1],
      grid.active(),
    ]).toEqual(['Bobl', 130, 'name', grid.header('name')]);
  });

  test('disabled rows are skipped, and ignore clicks', async () => {
    const onRowDisabledStateChange = vi.fn();
    const source = {
      selectionMode: 'multi-row',
      defaultRowDisabledState: { enabledRows: true, disabledRows: [2] },
      onRowDisabledStateChange,
    };
    const grid = await show({ source, table: { keyboardNavigation: 'row' } });
    await userEvent.click(grid.cell(0, 'name'));
    await userEvent.click(grid.cell(1, 'name'), { force: true });
    await userEvent.keyboard('{ArrowDown}{Shift>} {/Shift}');
    expect([picked(grid), grid.active()]).toEqual([['Bund', 'Note'], grid.rows()[2]]);
    grid.dataSourceApi.setRowEnabledAt(4, false);
    expect(onRowDisabledStateChange.mock.lastCall[0].getState()).toEqual({
      enabledRows: true,
      disabledRows: [2, 5],
    });
    grid.update({ source: { isRowDisabled: ({ id }) => id === 1 } });
    expect([1, 2].map(grid.dataSourceApi.isRowDisabled)).toEqual([true, false]);
  });
});

describe('rows', () => {
  test('single: a click selects, and Space toggles', async () => {
    const onRowSelectionChange = vi.fn();
    const grid = await show({ source: { defaultRowSelection: 2, onRowSelectionChange } });
    expect(picked(grid)).toEqual(['Cable']);
    await userEvent.click(grid.cell(2, 'name'));
    await userEvent.keyboard(' ');
    expect(onRowSelectionChange.mock.calls).toEqual([
      [3, 'single-row'],
      [null, 'single-row'],
    ]);
  });

  test('multi: Ctrl toggles, Shift extends, and the selection follows its keys', async () => {
    const grid = await show({ source: { selectionMode: 'multi-row' } });
    await userEvent.click(grid.cell(0, 'name'));
    await userEvent.click(grid.cell(2, 'name'), { modifiers: ['Shift'] });
    await userEvent.click(grid.cell(1, 'name'), { modifiers: ['Control'] });
    await userEvent.click(grid.header('name'));
    expect([picked(grid), grid.api.rowSelectionApi.getSelectedPrimaryKeys()]).toEqual([
      ['Bund', 'Note'],
      [1, 3],
    ]);
    await userEvent.keyboard('{ControlOrMeta>}a{/ControlOrMeta}');
    expect(grid.api.selectionApi.allRowsSelected).toBe(true);
  });

  test.each([
    [false, { defaultSelection: false, selectedRows: [3, 5], deselectedRows: [] }],
    [true, { defaultSelection: false, selectedRows: [['Rates']], deselectedRows: [['Rates', 1]] }],
  ])('checkboxes of groups, with group keys %s', async (useGroupKeysForMultiRowSelection, value) => {
    const onRowSelectionChange = vi.fn();
    const source = {
      selectionMode: 'multi-row',
      groupBy: [{ field: 'desk' }],
      useGroupKeysForMultiRowSelection,
      onRowSelectionChange,
    };
    const grid = await show({ source, table: { groupColumn: { renderSelectionCheckBox: true } } });
    await userEvent.click(grid.all('input')[1]);
    await userEvent.click(grid.all('input')[2]);
    expect([boxes(grid), onRowSelectionChange.mock.lastCall[0]]).toEqual(['--.xx...', value]);
    expect([
      grid.dataSourceApi.getRowInfoByIndex(0).childrenSelectedCount,
      grid.api.rowSelectionApi.getSelectedPrimaryKeys(),
    ]).toEqual([2, [3, 5]]);
    grid.api.rowSelectionApi.selectRow(1);
    grid.api.rowSelectionApi.toggleGroupRowSelection(['FX']);
    await expect.poll(() => boxes(grid)).toBe('xxxxxxxx');
  });
});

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
    expect([grid.selected(), grid.active().textContent]).toEqual([
      ['Rates', '25', 'FX', '40', 'Rates', '7'],
      '25',
    ]);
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
    expect([
      cells.isCellSelected({ rowId: 3, colId: 'qty' }),
      cells.isCellSelected({ rowIndex: 0, colIndex: 0 }),
    ]).toEqual([true, false]);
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
