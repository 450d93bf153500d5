import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { numbered, show, tradeColumns } from '../../support.tsx';

test('a click goes from ascending to descending to none, with blanks last', async () => {
  const onSortInfoChange = vi.fn();
  const grid = await show({ source: { onSortInfoChange } });
  const orders = [];
  for (let i = 0; i < 3; i++) {
    await userEvent.click(grid.header('price'));
    orders.push(grid.column('price').join());
  }
  expect(orders).toEqual(['1.27,110.25,117,131.5,', '131.5,117,110.25,1.27,', '131.5,1.27,110.25,,117']);
  expect(onSortInfoChange.mock.calls.map(([info]) => info)).toEqual(
    [1, -1].map((dir) => ({ dir, id: 'price', field: 'price', type: 'number' })).concat(null),
  );
});

test('an array allows several keys, appended with Ctrl', async () => {
  const grid = await show({ source: { defaultSortInfo: [] } });
  await userEvent.click(grid.header('desk'));
  await userEvent.click(grid.header('qty'), { modifiers: ['Control'] });
  expect(grid.column('name')).toEqual(['Cable', 'Fiber', 'Bobl', 'Note', 'Bund']);
  expect(grid.all('[data-rank]').map((icon) => icon.dataset.rank)).toEqual(['1', '2']);
  await userEvent.click(grid.header('name'));
  expect(grid.all('[aria-sort=ascending]')).toEqual([grid.header('name')]);
});

test('uses getters, sort types, the locale and a sort function', async () => {
  const data = ['Ärta', 'Zon', 'Apa'].map((name, id) => ({ id, name }));
  const columns = {
    name: { field: 'name' },
    length: { valueGetter: ({ data }) => data.name, sortType: 'length' },
  };
  const grid = await show({
    source: { data, locale: 'sv', sortTypes: { length: (a, b) => a.length - b.length } },
    table: { columns },
  });
  grid.api.setSortingForColumn('name', 1);
  await expect.poll(() => grid.column('name')).toEqual(['Apa', 'Zon', 'Ärta']);
  grid.api.setSortingForColumn('length', 1);
  await expect.poll(() => grid.column('name')).toEqual(['Zon', 'Apa', 'Ärta']);
  grid.update({ source: { sortFunction: (_, rows) => rows.toReversed() } });
  expect(grid.column('name')).toEqual(['Apa', 'Zon', 'Ärta']);
});

test('a controlled sort is left to the host unless it says otherwise', async () => {
  const grid = await show({ source: { sortInfo: { field: 'qty', dir: 1 } } });
  expect(grid.column('qty')[0]).toBe('100');
  grid.update({ source: { shouldReloadData: { sortInfo: false } } });
  expect(grid.column('qty')[0]).toBe('3');
});

test('a long sort keeps the old rows, marked busy, until the right ones exist', async () => {
  const grid = await show({ source: { data: numbered(400_000) } });
  const seen = new Set();
  const observer = new MutationObserver(() =>
    seen.add(`${grid.element().getAttribute('aria-busy')} ${grid.column('name')[0]}`),
  );
  observer.observe(grid.container, { subtree: true, attributes: true, characterData: true });
  grid.api.setSortingForColumn('name', -1);
  await expect.poll(() => grid.column('name')[0]).toBe('Row 99999');
  observer.disconnect();
  expect([...seen]).toEqual(['true Row 0', 'false Row 99999']);
});

test('`sortable` has the last word', async () => {
  const columns = { ...tradeColumns, name: { field: 'name', defaultSortable: false } };
  const grid = await show({ table: { columns } });
  expect(['name', 'qty'].map((id) => grid.api.getColumnApi(id).isSortable())).toEqual([false, true]);
  grid.update({ table: { sortable: ({ column }) => column.id === 'name' } });
  await userEvent.click(grid.header('qty'));
  await userEvent.click(grid.header('name'));
  expect(grid.all('[aria-sort]')).toEqual([grid.header('name')]);
  expect(grid.column('name')[0]).toBe('Bobl');
});
