// An analyst's questions, each answered by a counted number of clicks and checked against figures computed here.
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { header, useWorkbench } from '../support/workbench.ts';

const open = useWorkbench();

const strikes = Papa.parse(readFileSync('node_modules/vega-datasets/data/birdstrikes.csv', 'utf8'), {
  header: true,
  skipEmptyLines: true,
}).data.map((row) => ({
  date: row['Flight Date'],
  operator: row['Aircraft Airline Operator'],
  phase: row['Phase of flight'],
  size: row['Wildlife Size'],
  repairs: Number(row['Cost Repair']),
  cost: Number(row['Cost Repair']) + Number(row['Cost Other']),
}));

const costOf = (rows) => rows.reduce((sum, { cost }) => sum + cost, 0);
const dollars = (amount) => `$${amount.toLocaleString('en')}`;
const costsBy = (keyOf) =>
  [...new Set(strikes.map(keyOf))].map((key) => ({
    key,
    cost: costOf(strikes.filter((row) => keyOf(row) === key)),
  }));
const byKey = (a, b) => a.key.localeCompare(b.key);

const bodyCells = (page, id) => page.locator(`[data-row-index] > [data-column-id="${id}"]`);
const firstTexts = async (page, id, count) => (await bodyCells(page, id).allTextContents()).slice(0, count);

/** Opens a view of the bird strikes. `clicks()` gives the presses of a mouse button since it was last called. */
async function openView(label) {
  const page = await open('birdstrikes', { viewport: { width: 1600, height: 800 } });
  await page.getByText('10,000 rows').waitFor();
  await page.getByRole('combobox', { name: 'View', exact: true }).selectOption({ label });
  const counter = await page.evaluateHandle(() => {
    const presses = [];
    addEventListener('pointerdown', (event) => presses.push(event), true);
    return presses;
  });
  return { page, clicks: () => counter.evaluate((presses) => presses.splice(0).length) };
}

async function choose(page, columnId, ...path) {
  await header(page, columnId).click({ button: 'right', position: { x: 30, y: 12 } });
  for (const name of path) await page.getByRole('menu').getByText(name, { exact: true }).last().click();
}

test('cost by month takes three clicks, and a chart of it two more', async () => {
  const { page, clicks } = await openView('All reports');
  await choose(page, 'date', 'Group by period', 'Month');
  const months = costsBy(({ date }) => date.slice(0, 7)).sort(byKey);
  const costs = months.slice(0, 12).map(({ cost }) => dollars(cost));
  await expect.poll(() => firstTexts(page, 'totalCost', 12)).toEqual(costs);
  expect(await bodyCells(page, 'group').first().textContent()).toContain('Jan 1990');
  expect(await clicks()).toBe(3);

  await page.getByRole('button', { name: 'Charts', exact: true }).click();
  await page.getByText('Chart this view').click();
  const chart = page.getByRole('figure');
  await chart.getByRole('img').locator('canvas').first().waitFor();
  expect(await clicks()).toBe(2);
  await chart.getByRole('button', { name: 'Show as a table' }).click();
  const charted = async () => (await chart.locator('tbody td:last-child').allTextContents()).slice(0, 12);
  await expect.poll(charted).toEqual(costs);
});

test('the top ten operators take five clicks', async () => {
  const { page, clicks } = await openView('All reports');
  await choose(page, 'operator', 'Group by this column');
  await page.getByRole('treegrid').waitFor();
  await choose(page, 'totalCost', 'Top or bottom groups', 'Top 10');
  const top = costsBy(({ operator }) => operator)
    .sort((a, b) => b.cost - a.cost)
    .slice(0, 10);
  await expect
    .poll(() => firstTexts(page, 'totalCost', 20))
    .toEqual([...top.map(({ cost }) => cost), costOf(top)].map(dollars));
  expect(await bodyCells(page, 'group').first().textContent()).toContain(top[0].key);
  expect(await clicks()).toBe(5);
});

test("each phase's share of the total takes three more clicks", async () => {
  const { page, clicks } = await openView('All reports');
  await choose(page, 'phase', 'Group by this column');
  await page.getByRole('treegrid').waitFor();
  await clicks();
  await choose(page, 'totalCost', 'Show as', 'Share of the total');
  const shares = costsBy(({ phase }) => phase)
    .sort(byKey)
    .map(({ cost }) => `${((100 * cost) / costOf(strikes)).toFixed(1)}%`);
  await expect.poll(() => firstTexts(page, 'totalCost', 20)).toEqual([...shares, '100.0%']);
  expect(await clicks()).toBe(3);
});

test("the rows behind a pivot's cell take a double click, and one click leads back", async () => {
  const { page, clicks } = await openView('Cost by year and size');
  const rows = strikes.filter(({ date, size }) => date.startsWith('1995') && size === 'Large');
  const cell = page.getByRole('gridcell', { name: dollars(costOf(rows)), exact: true });
  await cell.dblclick();
  await page.getByText(`${rows.length} of 10,000 rows`).waitFor();
  await expect.poll(() => firstTexts(page, 'date', 10)).toEqual(rows.slice(0, 10).map(({ date }) => date));
  expect(await clicks()).toBe(2);

  await page.getByRole('button', { name: 'Back to Cost by year and size' }).click();
  await cell.waitFor();
  expect(await clicks()).toBe(1);
});

test('a colour where a share is low is picked from lists', async () => {
  const { page, clicks } = await openView('Costliest');
  await choose(page, 'repairShare', 'Colour by condition…');
  await page.getByLabel('Value', { exact: true }).fill('90%');
  await page.getByRole('button', { name: 'Apply' }).click();
  const costliest = strikes.toSorted((a, b) => b.cost - a.cost).slice(0, 15);
  const coloured = () =>
    bodyCells(page, 'repairShare').evaluateAll((cells) =>
      cells.slice(0, 15).map(({ style }) => style.backgroundImage !== ''),
    );
  await expect.poll(coloured).toEqual(costliest.map(({ repairs, cost }) => repairs / cost < 0.9));
  expect(await clicks()).toBe(3);
});
