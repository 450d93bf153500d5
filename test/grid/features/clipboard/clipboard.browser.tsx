import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { tradeColumns } from '../../support.tsx';
import { command, sheet } from '../bulk-editing/support.tsx';

async function paste(text) {
  await navigator.clipboard.writeText(text);
  await command('v');
}

describe('copy and paste', () => {
  test('a block with an empty first cell, a tab, quotes and a line break comes back the same', async () => {
    const data = [
      { id: 1, name: '', desk: '"q"' },
      { id: 2, name: 'a\nb', desk: 'c\td' },
      { id: 3, name: 'x', desk: 'x' },
      { id: 4, name: 'x', desk: 'x' },
    ];
    const grid = await sheet({ data });
    await userEvent.click(grid.cell(0, 'name'));
    await userEvent.keyboard('{Shift>}{ArrowDown}{ArrowRight}{/Shift}');
    await command('c');
    expect(await navigator.clipboard.readText()).toBe('\t"""q"""\n"a\nb"\t"c\td"');
    await userEvent.click(grid.cell(2, 'name'));
    await command('v');
    await expect.poll(() => grid.table().slice(2)).toEqual(grid.table().slice(0, 2));
  });

  test('`a\\nb\\n` changes exactly two cells, in one undo step', async () => {
    const grid = await sheet();
    await userEvent.click(grid.cell(0, 'name'));
    await paste('a\nb\n');
    await expect.poll(() => grid.column('name')).toEqual(['a', 'b', 'Note', 'Fiber', 'Bobl']);
    await command('z');
    await expect.poll(() => grid.column('name')).toEqual(['Bund', 'Cable', 'Note', 'Fiber', 'Bobl']);
    await command('y');
    await expect.poll(() => grid.column('name')).toEqual(['a', 'b', 'Note', 'Fiber', 'Bobl']);
  });

  test('each pasted cell is checked as a typed one, and refusals are reported', async () => {
    const grid = await sheet();
    await userEvent.click(grid.cell(3, 'qty'));
    const outcome = await grid.api.clipboardApi.paste('6l\t1\r\n5" x\t2\r\n8\t3');
    expect(
      outcome.refused.map(({ primaryKey, columnId, reason }) => `${primaryKey} ${columnId} ${reason}`),
    ).toEqual([
      '4 qty Not a number.',
      '4 price It cannot be edited.',
      '5 qty Not a number.',
      '5 price It cannot be edited.',
    ]);
    await expect.poll(grid.alerts).toBe('0 cells changed and 6 cells did not. Qty: Not a number.');
  });

  test('one value fills the selection, a block repeats over it, and a cut clears it', async () => {
    const grid = await sheet();
    grid.api.cellSelectionApi.selectRange({ rowIndex: 0, colId: 'qty' }, { rowIndex: 3, colId: 'qty' });
    grid.api.focus();
    await paste('9');
    await expect.poll(() => grid.column('qty')).toEqual(['9', '9', '9', '9', '7']);
    await paste('1\n2');
    await expect.poll(() => grid.column('qty')).toEqual(['1', '2', '1', '2', '7']);
    await command('x');
    await expect.poll(() => grid.column('qty')).toEqual(['', '', '', '', '7']);
    expect(await navigator.clipboard.readText()).toBe('1\n2\n1\n2');
  });

  test('copies raw values in the locale, and marks text for spreadsheets', async () => {
    const table = {
      columns: {
        name: tradeColumns.name,
        price: { ...tradeColumns.price, valueFormatter: ({ value }) => `€${value}` },
      },
    };
    const grid = await sheet({ data: [{ id: 1, name: '=1+1', price: -2.5 }], locale: 'fr' }, table);
    await userEvent.click(grid.cell(0, 'name'));
    await command('a');
    expect(grid.api.clipboardApi.getText({ headers: true })).toBe('Name\tPrice\n=1+1\t-2,5');
    const clipboardData = new DataTransfer();
    document.dispatchEvent(new ClipboardEvent('copy', { clipboardData }));
    expect(
      clipboardData
        .getData('text/html')
        .match(/<td.*?<\/td>/g)
        .map((cell) => cell.includes('mso-number-format')),
    ).toEqual([true, false]);
  });
});

test('a paste keeps its lines beside group rows, as a copy does, and a fill passes over them', async () => {
  const grid = await sheet({ groupBy: [{ field: 'ccy' }] });
  await userEvent.click(grid.cell(3, 'name'));
  expect(await grid.api.clipboardApi.paste('a\ngroup\nb')).toMatchObject({
    changed: 2,
    refused: { length: 1 },
  });
  await expect.poll(() => grid.column('name').slice(3, 6)).toEqual(['a', '', 'b']);
  await userEvent.click(grid.cell(5, 'name'));
  await command('d');
  await expect.poll(() => grid.column('name')[5]).toBe('a');
});
