import { expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { BY_DESK, on, when, withRules } from '../../support/rules-fixture.ts';
import { mountShell } from '../../support/shell.tsx';

const dollars = { format: { cellFormatType: 'number', prefix: '$', minFractionDigits: 2 } };

test('formats reach cells, aggregates and group keys, but not counts or blanks', async () => {
  const upper = { ...on('desk'), format: { cellFormatType: 'text', case: 'upperCase' } };
  const { table, api } = await mountShell(
    withRules({ styledCells: { dollars, upper }, view: { columns: BY_DESK } }),
  );
  await expect
    .poll(() => table().slice(0, 4))
    .toEqual([
      ['FX (2)', '$20.00', '2'],
      ['', '$20.00', '$1.00'],
      ['', '', '$2.00'],
      ['RATES (2)', '$15.00', '2'],
    ]);
  api.styledCellsApi.updateStyledCell('dollars', { scope: { excludeAggregatedCells: true } });
  await expect.poll(() => table()[0]).toEqual(['FX (2)', '20', '2']);
});

test('a count in a formatted column takes separators, and no unit', async () => {
  const data = Array.from({ length: 1200 }, (_, id) => ({ id, desk: 'FX', price: 1, quantity: id }));
  const { table } = await mountShell({
    ...withRules({ styledCells: { dollars }, view: { columns: BY_DESK } }),
    data,
  });
  await expect.poll(() => table()[0]).toEqual(['FX (1,200)', '$1,200.00', '1,200']);
});

test('pivot cells are formatted, and judged by their own value', async () => {
  const big = {
    ...on('price'),
    condition: when('[price] > 7'),
    format: { cellFormatType: 'number', suffix: '!' },
  };
  const view = {
    pivotGroupColumns: [{ id: 'group', groupBy: ['desk'] }],
    pivotColumns: [{ columnId: 'ccy' }],
    pivotAggregationColumns: [{ columnId: 'price', aggregation: 'sum' }],
    showTotalColumns: false,
  };
  const { table } = await mountShell(withRules({ styledCells: { dollars, big }, view }));
  await expect.poll(() => table()[1]).toEqual(['Rates (2)', '10!', '$5.00']);
});

test('a date is shown exactly as its pattern says, and an edit starts from the raw value', async () => {
  const day = { ...on('traded'), format: { cellFormatType: 'date', dateFormat: 'yyyy-MM-dd HH:mm' } };
  const { column, infiniteApi, container } = await mountShell(withRules({ styledCells: { day, dollars } }));
  await infiniteApi.startEdit({ rowIndex: 0, columnId: 'price' });
  await expect.poll(() => container.querySelector('[role="gridcell"] input')?.value).toBe('10');
  expect(column('traded')).toEqual(['2024-03-10 00:00', '2024-01-05 00:00', '', '2023-12-31 00:00']);
});

test('styles merge with the later rule winning, the user can reorder them, and unknown keys never reach CSS', async () => {
  const styledCells = {
    red: { ...on('price'), style: { color: 'red', fontStyle: 'italic', opacity: '0' } },
    blue: { condition: when("[desk] = 'Rates'"), style: { color: 'blue' } },
  };
  const { cell, api } = await mountShell(withRules({ styledCells }));
  expect(cell(0, 'price').style).toMatchObject({ color: 'blue', fontStyle: 'italic', opacity: '' });
  expect(cell(1, 'price').style.color).toBe('red');
  expect(cell(0, 'ccy').style.color).toBe('blue');
  expect(cell(1, 'ccy').style.color).toBe('');
  expect(() =>
    api.styledCellsApi.createStyledCell({ label: 'x', style: { background: 'url(a.png)' } }),
  ).toThrow(/url/);
  api.settingsPanelApi.showSettingsPopup('styledCell');
  await page.getByRole('button', { name: 'Move blue up' }).click();
  await expect.poll(() => cell(0, 'price').style.color).toBe('red');
});

test('a bad condition says why, and the other rules work', async () => {
  const { column } = await mountShell(
    withRules({ styledCells: { bad: { condition: when('[prise] > 1'), style: { color: 'red' } }, dollars } }),
  );
  await expect.element(page.getByText(/The rule "bad" cannot run: .*prise/)).toBeVisible();
  expect(column('price')[0]).toBe('$10.00');
});

test("bars and aggregated conditions follow other rows' updates", async () => {
  const styledCells = {
    bar: { ...on('price'), visual: { type: 'dataBar' } },
    above: { ...on('price'), condition: when('[price] > AVG([price])'), style: { color: 'red' } },
  };
  const { cell, api } = await mountShell(withRules({ styledCells }));
  const look = () => [cell(0, 'price').style.getPropertyValue('--gs-bar-size'), cell(0, 'price').style.color];
  await expect.poll(look).toEqual(['0.500', '']);
  await api.dataApi.removeRows([2]);
  await expect.poll(look).toEqual(['1.000', 'red']);
});

test('scales, badges and sparklines draw their values', async () => {
  const styledCells = {
    scale: { ...on('qty'), visual: { type: 'colorScale', colors: ['red', 'blue'] } },
    badge: { ...on('ccy'), visual: { type: 'badge', values: [{ value: 'USD', style: { color: 'green' } }] } },
    line: { ...on('tags'), visual: { type: 'sparkline' } },
  };
  const { cell, api } = await mountShell(withRules({ styledCells }));
  await api.dataApi.updateRows([{ id: 1, tags: [1, 3, 2] }]);
  await expect.poll(() => cell(2, 'qty').style.backgroundImage).toContain('blue');
  expect(cell(0, 'ccy').querySelector('.gs-pill').style.color).toBe('');
  expect(cell(1, 'ccy').querySelector('.gs-pill').style.color).toBe('green');
  expect(cell(0, 'tags').querySelector('path').getAttribute('d')).toBe('M0 100L1 0L2 50');
});

test('with lazyLoad, a condition that aggregates is skipped, and the values still show', async () => {
  const above = { ...on('price'), condition: when('[price] > AVG([price])'), style: { fontWeight: 600 } };
  const { column } = await mountShell({
    ...withRules({ styledCells: { above } }),
    lazyLoad: true,
    data: () => [{ id: 1, price: 7 }],
  });
  await expect.poll(() => column('price')).toEqual(['7']);
  expect(document.querySelector('.gs-toasts').textContent).toContain('above');
});

test('a column is scanned for its range once it scrolls into view', async () => {
  const far = { dataType: 'number', valueGetter: vi.fn(({ data }) => data.id) };
  const view = { columns: [{ id: 'id', width: 3000 }, { id: 'desk', width: 3000 }, { id: 'far' }] };
  const bars = { ...on('id', 'far'), visual: { type: 'dataBar' } };
  const { cell, infiniteApi } = await mountShell(
    withRules({ styledCells: { bars }, columns: { far }, view }),
  );
  const barSize = (columnId) => cell(1, columnId)?.style.getPropertyValue('--gs-bar-size');
  await expect.poll(() => barSize('id')).toBe('0.500');
  expect(far.valueGetter).not.toHaveBeenCalled();
  infiniteApi.scrollCellIntoView(0, 2);
  await expect.poll(() => barSize('far')).toBe('0.500');
});
