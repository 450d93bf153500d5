import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { centre, drag, numbered, show, tradeColumns } from './support.tsx';

const asNumber = {
  shouldAcceptEdit: ({ value }) => !Number.isNaN(+value) || new Error('Not a number.'),
  getValueToPersist: ({ value }) => (value === '' ? null : +value),
};
const columns = {
  ...tradeColumns,
  qty: { ...tradeColumns.qty, ...asNumber },
  price: { ...tradeColumns.price, defaultEditable: false },
};
const sheet = (source, table) =>
  show({
    source: { selectionMode: 'multi-cell', ...source },
    table: { columns, columnDefaultEditable: true, spreadsheetKeys: true, ...table },
  });
const command = (key) => userEvent.keyboard(`{ControlOrMeta>}${key}{/ControlOrMeta}`);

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
    expect([grid.column('name').slice(3), grid.selected().length]).toEqual([['Row 1', 'Row 2', 'Row 1'], 15]);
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
    expect([grid.api.editApi.canUndo(), grid.api.editApi.canRedo()]).toEqual([false, true]);
  });

  test('past the limit nothing changes, and the limit is named', async () => {
    const grid = await sheet({ data: numbered(70_000) });
    grid.api.cellSelectionApi.selectAll();
    expect((await grid.api.editApi.clearSelectedCells()).changed).toBe(0);
    await expect.poll(grid.alerts).toBe('That is 280,000 cells; the limit is 250,000 cells at a time.');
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
