import { screen, within, fireEvent } from '@testing-library/react';
import { expect, test } from 'vitest';
import { click } from '../../support/doors.ts';
import { groupedBy, setUpLedger } from '../../support/ledger.tsx';

const renderLedger = setUpLedger('local');
const WAIT = { timeout: 5000 };

const findZone = (name) => screen.findByRole('group', { name }, WAIT);
const namesIn = (zone) =>
  within(zone)
    .queryAllByRole('listitem')
    .map((item) => item.textContent);

async function chooseFor(parent, field, item) {
  fireEvent.click((await within(parent).findAllByRole('button', { name: field }))[0]);
  const menu = await screen.findByRole('menu', {}, WAIT);
  fireEvent.click(within(menu).getByText(item));
  await expect.poll(() => menu.isConnected).toBe(false);
}

async function openPanel(view) {
  const shell = await renderLedger(view);
  await click('Fields');
  return { ...shell, panel: await screen.findByRole('complementary', { name: 'Fields' }, WAIT) };
}

test.each([
  [undefined, {}, false],
  [undefined, groupedBy('region'), true],
  ['always', {}, true],
  ['never', groupedBy('region'), false],
  ['always', { readOnly: true }, false],
])('with groupStrip %s, the view %j has a strip: %s', async (groupStrip, view, isShown) => {
  const { container } = await renderLedger(view, { state: { grid: { groupStrip } } });
  expect(!!container.querySelector('.gs-group-strip')).toBe(isShown);
});

test('the strip reorders and removes levels without a drag', async () => {
  await renderLedger(groupedBy('region', 'customer'));
  const strip = await findZone('Group levels');
  await chooseFor(strip, 'Customer', 'Move earlier');
  await expect.poll(() => namesIn(strip)).toEqual(['Customer', 'Region']);
  await click('Remove Customer');
  await expect.poll(() => namesIn(strip)).toEqual(['Region']);
});

test('a date joins the rows as months, which its menu turns into years', async () => {
  const { panel, expectColumn } = await openPanel();
  await chooseFor(panel, 'Sold', 'Add to Rows');
  const rows = await findZone('Rows');
  await chooseFor(rows, 'Sold (month)', 'Year');
  await expectColumn('revenue', ['100', '820', '80', '1000']);
  expect(namesIn(rows)).toEqual(['Sold (year)']);
});

test('menus build a pivot from a table', async () => {
  const { api, panel } = await openPanel(groupedBy('region', 'customer'));
  await chooseFor(await findZone('Rows'), 'Region', 'Move to Columns');
  await chooseFor(panel, 'Margin', 'Add to Values');
  await chooseFor(await findZone('Values'), 'Margin (of totals)', 'Move earlier');
  expect(api.viewApi.getCurrentView()).toMatchObject({
    pivotColumns: [{ columnId: 'region' }],
    pivotGroupColumns: [{ groupBy: ['customer'] }],
    pivotAggregationColumns: [
      { columnId: 'margin', aggregation: 'expression' },
      { columnId: 'revenue', aggregation: 'sum' },
    ],
  });
});

test('a value that moves to the rows leaves the values, in one undo step', async () => {
  const { api } = await openPanel(groupedBy('region'));
  const before = api.viewApi.getCurrentView();
  const values = await findZone('Values');
  await chooseFor(values, 'Revenue (sum)', 'Move to Rows');
  await expect.poll(() => namesIn(values)).toEqual([]);
  await api.historyApi.undo();
  expect(api.viewApi.getCurrentView()).toEqual(before);
});

test('a field that joins the filters opens its filter', async () => {
  const { panel } = await openPanel();
  await chooseFor(panel, 'Region', 'Add to Filters');
  await screen.findByRole('dialog', { name: 'Filter Region' }, WAIT);
});

test('a pivot made from plain rows names its count once, and has a total row', async () => {
  const { api, panel } = await openPanel();
  await chooseFor(panel, 'Region', 'Add to Columns');
  const values = await findZone('Values');
  await expect.poll(() => namesIn(values), WAIT).toEqual(['Count']);
  expect(api.viewApi.getCurrentView().grandTotalRow).toBe('bottom');
});
