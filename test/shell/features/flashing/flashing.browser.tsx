import { expect, onTestFinished, test, vi } from 'vitest';
import { BY_DESK, on, when, withRules } from '../../support/rules-fixture.ts';
import { mountShell, TRADES } from '../../support/shell.tsx';

const LOOKS = {
  flashDuration: 60_000,
  upChangeStyle: { color: 'green' },
  downChangeStyle: { color: 'red' },
  neutralChangeStyle: { color: 'gray' },
};

/** Mounts with one rule, once its code has loaded. */
async function mountFlashing(rule, view) {
  const shell = await mountShell(withRules({ flashingCells: { rule: { ...LOOKS, ...rule } }, view }));
  await expect
    .poll(() => !!shell.infiniteApi.getVisibleColumns().find(({ id }) => id === 'price').style)
    .toBe(true);
  return { ...shell, colors: (columnId) => [0, 1, 2, 3].map((row) => shell.cell(row, columnId).style.color) };
}

test('real changes flash by direction, calculated columns too, and a flash follows its row through a sort', async () => {
  const { api, colors } = await mountFlashing({});
  await api.dataApi.updateRows([
    { id: 1, price: 11 },
    { id: 2, price: 19 },
    { id: 3, price: 5 },
  ]);
  await api.dataApi.updateRows([{ id: 1, ccy: 'NOK' }]);
  await expect.poll(() => colors('ccy')).toEqual(['gray', '', '', '']);
  expect(colors('price')).toEqual(['green', 'red', '', '']);
  expect(colors('value')).toEqual(['green', 'red', '', '']);
  expect(colors('qty')).toEqual(['', '', '', '']);
  api.viewApi.setColumnSorting([{ columnId: 'id', dir: 'desc' }]);
  await expect.poll(() => colors('price')).toEqual(['', '', 'red', 'green']);
});

test('a row flashes when the condition holds, and the flash ends', async () => {
  const { api, colors } = await mountFlashing({
    ...on('price'),
    flashTarget: 'Row',
    flashDuration: 900,
    condition: when('PERCENT_CHANGE([price]) > 50'),
  });
  await api.dataApi.updateRows([
    { id: 1, price: 11 },
    { id: 2, price: 1 },
  ]);
  await expect.poll(() => colors('desk')).toEqual(['', 'red', '', '']);
  await expect.poll(() => colors('desk'), { timeout: 4000 }).toEqual(['', '', '', '']);
});

test('an aggregate flashes for an update, and not for a filter', async () => {
  const { api, colors, column } = await mountFlashing(on('price'), { columns: BY_DESK });
  await api.dataApi.updateRows([{ id: 2, price: 21 }]);
  await expect.poll(() => colors('price')).toEqual(['green', 'green', '', '']);
  api.viewApi.tableViewApi.updateView({ gridFilter: { expression: '[id] != 3' } });
  await expect.poll(() => column('price')[3]).toBe('10');
  expect(colors('price')[3]).toBe('');
});

test('under reduced motion, an underline takes the place of the flash', async () => {
  const spy = vi.spyOn(window, 'matchMedia').mockReturnValue(matchMedia('all'));
  onTestFinished(() => spy.mockRestore());
  const { api, cell } = await mountFlashing(on('price'));
  await api.dataApi.updateRows([{ id: 1, price: 11 }]);
  await expect.poll(() => cell(0, 'price').style.boxShadow).toContain('green');
  expect(cell(0, 'price').style.color).toBe('');
});

test('a new data array keeps scroll, selection, open groups and the editor, and flashes what changed', async () => {
  const { api, infiniteApi, dataSourceApi, setProps, container, column, cell } = await mountFlashing(
    on('price'),
    { columns: BY_DESK },
  );
  const rows = Array.from({ length: 300 }, (_, id) => ({ ...TRADES[id % 2], id, price: id }));
  await api.dataApi.setRows(rows);
  infiniteApi.collapseGroupRow(['FX']);
  await expect.poll(() => dataSourceApi.getRowInfoArray().length).toBe(152);
  infiniteApi.scrollTop = 1500;
  infiniteApi.cellSelectionApi.selectCell({ rowId: 110, colId: 'qty' });
  await infiniteApi.startEdit({ primaryKey: 110, columnId: 'qty', value: '77' });
  const editor = () => container.querySelector('[role="gridcell"] input');
  await expect.poll(() => editor()?.value).toBe('77');
  const { scrollTop } = infiniteApi;

  setProps({ data: rows.map((row) => ({ ...row, price: row.id === 112 ? 9000 : row.price })) });
  await expect.poll(() => cell(column('price').indexOf('9000'), 'price')?.style.color).toBe('green');
  expect(cell(column('price').indexOf('114'), 'price').style.color).toBe('');
  expect(infiniteApi.scrollTop).toBe(scrollTop);
  expect(editor().value).toBe('77');
  expect(dataSourceApi.getRowInfoArray()).toHaveLength(152);
  expect(infiniteApi.cellSelectionApi.isCellSelected({ rowId: 110, colId: 'qty' })).toBe(true);
});
