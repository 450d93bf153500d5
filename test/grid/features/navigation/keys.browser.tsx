import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { numbered, show } from '../../support.tsx';
import { picked } from '../row-selection/support.ts';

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
    expect(grid.column('name')[0]).toBe('Bobl');
    expect(grid.header('name').offsetWidth).toBe(130);
    expect(grid.headers()[1]).toBe('name');
    expect(grid.active()).toBe(grid.header('name'));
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
    expect(picked(grid)).toEqual(['Bund', 'Note']);
    expect(grid.active()).toBe(grid.rows()[2]);
    grid.dataSourceApi.setRowEnabledAt(4, false);
    expect(onRowDisabledStateChange.mock.lastCall[0].getState()).toEqual({
      enabledRows: true,
      disabledRows: [2, 5],
    });
    grid.update({ source: { isRowDisabled: ({ id }) => id === 1 } });
    expect(grid.dataSourceApi.isRowDisabled(1)).toBe(true);
    expect(grid.dataSourceApi.isRowDisabled(2)).toBe(false);
  });
});
