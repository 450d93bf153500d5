import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { show } from '../../support.tsx';
import { picked } from './support.ts';

const boxes = (grid) =>
  grid
    .all('input')
    .map((box) => (box.indeterminate ? '-' : box.checked ? 'x' : '.'))
    .join('');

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
    expect(picked(grid)).toEqual(['Bund', 'Note']);
    expect(grid.api.rowSelectionApi.getSelectedPrimaryKeys()).toEqual([1, 3]);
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
    expect(boxes(grid)).toBe('--.xx...');
    expect(onRowSelectionChange.mock.lastCall[0]).toEqual(value);
    expect(grid.dataSourceApi.getRowInfoByIndex(0).childrenSelectedCount).toBe(2);
    expect(grid.api.rowSelectionApi.getSelectedPrimaryKeys()).toEqual([3, 5]);
    grid.api.rowSelectionApi.selectRow(1);
    grid.api.rowSelectionApi.toggleGroupRowSelection(['FX']);
    await expect.poll(() => boxes(grid)).toBe('xxxxxxxx');
  });
});
