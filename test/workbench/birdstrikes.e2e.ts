import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { column, header, useWorkbench } from '../support/workbench.ts';

const open = useWorkbench();

const strikes = Papa.parse(readFileSync('node_modules/vega-datasets/data/birdstrikes.csv', 'utf8'), {
  header: true,
  skipEmptyLines: true,
}).data;
const switcher = (page) => page.getByRole('combobox', { name: 'View', exact: true });
const filterBox = (page, label) => page.getByRole('textbox', { name: `Filter ${label}`, exact: true });
const widthOf = async (page, id) => Math.round((await header(page, id).boundingBox()).width);
const sortOf = (page, id) => header(page, id).getAttribute('aria-sort');
const sortBy = (page, id, label) => header(page, id).getByText(label, { exact: true }).click();
const firstCell = (page, id) => page.locator(`[data-row-index="0"] [data-column-id="${id}"]`).textContent();

async function widen(page, id, pixels) {
  const { x, y, width, height } = await header(page, id).locator('~ .gs-resize').boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + pixels, y + height / 2, { steps: 3 });
  await page.mouse.up();
}

test('a user sorts, filters, resizes and switches view, and finds it all after a reload', async () => {
  const climbs = strikes.filter((row) => row['Phase of flight'] === 'Climb');
  const slowest = Math.min(
    ...climbs.filter((row) => row['Speed IAS in knots']).map((row) => row['Speed IAS in knots']),
  );
  const page = await open('birdstrikes');
  await page.getByText('10,000 rows').waitFor();
  await sortBy(page, 'speed', 'Knots');
  await filterBox(page, 'Phase').fill('climb');
  await page.keyboard.press('Enter');
  await widen(page, 'operator', 60);
  await switcher(page).selectOption({ label: 'Costliest' });

  await page.reload();
  const dearest = Math.max(...strikes.map((row) => Number(row['Cost Repair']) + Number(row['Cost Other'])));
  await expect.poll(() => firstCell(page, 'totalCost')).toBe(`$${dearest.toLocaleString('en')}`);
  await switcher(page).selectOption({ label: 'All reports' });
  await page.getByText(`${climbs.length.toLocaleString('en')} of 10,000 rows`).waitFor();
  await expect.poll(() => firstCell(page, 'speed')).toBe(String(slowest));
  expect(new Set(await column(page, 'phase'))).toEqual(new Set(['Climb']));
  expect(await sortOf(page, 'speed')).toBe('ascending');
  expect(await filterBox(page, 'Phase').inputValue()).toBe('climb');
  expect(await widthOf(page, 'operator')).toBe(250);
});

test('two tabs keep the changes of both', async () => {
  const first = await open('birdstrikes');
  const second = await first.context().newPage();
  await second.goto(first.url());
  await sortBy(first, 'airport', 'Airport');
  await widen(second, 'operator', 40);
  for (const page of [first, second]) {
    await expect.poll(() => sortOf(page, 'airport')).toBe('ascending');
    await expect.poll(() => widthOf(page, 'operator')).toBe(230);
    // Taking the other tab's width must not have cost this one its sort.
    expect(await sortOf(page, 'airport')).toBe('ascending');
  }
});
