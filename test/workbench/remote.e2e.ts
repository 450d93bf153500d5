import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { column, header, useWorkbench } from '../support/workbench.ts';

const open = useWorkbench();
const shows = (page, id) => expect.poll(() => column(page, id), { timeout: 20_000 });
const groups = (page) =>
  expect.poll(() => page.locator('[role=row][aria-level="1"]').allTextContents(), { timeout: 20_000 });

async function choose(page, columnId, ...names) {
  await header(page, columnId).click({ button: 'right', position: { x: 20, y: 10 } });
  for (const name of names) await page.getByRole('menu').getByText(name, { exact: true }).click();
}

test(
  'a user scrolls, filters, calculates, groups and pivots three million flights',
  { timeout: 90_000 },
  async () => {
    const page = await open('remote');
    await page.getByText('3,000,000 rows').waitFor();
    await page
      .locator('.gs-scroller')
      .evaluate((scroller) => scroller.scrollTo({ top: scroller.scrollHeight }));
    await shows(page, 'flight').toContain('3000000');

    await page.getByRole('textbox', { name: 'Filter From' }).fill('=ORD');
    await page.getByText('166,341 of 3,000,000 rows').waitFor();

    await page.getByRole('button', { name: 'Calculated column' }).click();
    const dialog = page.getByRole('dialog');
    await dialog.getByRole('textbox', { name: 'Name' }).fill('Status');
    await dialog.getByRole('textbox', { name: 'Expression' }).fill("[delay] >= 15 ? 'Late' : 'On time'");
    await dialog.getByRole('button', { name: /^(Save|Add|Apply)$/ }).click();
    const status = await page
      .getByRole('columnheader', { name: /Status/ })
      .first()
      .getAttribute('data-column-id');
    await shows(page, status).toContain('Late');

    await choose(page, status, 'Group by this column');
    await groups(page).toEqual([
      expect.stringContaining('Late (42,466)'),
      expect.stringContaining('On time (123,875)'),
    ]);

    await choose(page, 'haul', 'Pivot by this column');
    await page.getByRole('columnheader', { name: 'Medium' }).waitFor();
    await groups(page).toEqual([
      expect.stringContaining('Late (42,466)'),
      expect.stringContaining('On time (123,875)'),
    ]);
  },
);

test('a list of values and an export cover the rows that are not loaded', { timeout: 60_000 }, async () => {
  const page = await open('remote');
  await page.getByRole('button', { name: 'Filter options of From' }).click();
  await page.getByRole('dialog').getByText('17,560').waitFor();
  await page.keyboard.press('Escape');

  await page.getByRole('textbox', { name: 'Filter From' }).fill('=SEA');
  await page.getByText('50,231 of 3,000,000 rows').waitFor();
  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('radio', { name: 'CSV' }).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('dialog').getByRole('button', { name: 'Export' }).click(),
  ]);
  const lines = (await readFile(await download.path(), 'utf8')).trim().split('\r\n');
  expect(download.suggestedFilename()).toBe('All flights.csv');
  expect(lines.length).toBe(50_232);
  expect(new Set(lines).size).toBe(50_232);
});
