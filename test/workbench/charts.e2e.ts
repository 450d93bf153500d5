import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { useWorkbench } from '../support/workbench.ts';

const open = useWorkbench();

const strikes = Papa.parse(readFileSync('node_modules/vega-datasets/data/birdstrikes.csv', 'utf8'), {
  header: true,
  skipEmptyLines: true,
}).data;

test('two clicks chart a pivot, whose bars tell their figures, filter the grid and save as an image', async () => {
  const inYear = strikes.filter((row) => row['Flight Date'].startsWith('1996'));
  const costOfLarge = inYear
    .filter((row) => row['Wildlife Size'] === 'Large')
    .reduce((sum, row) => sum + Number(row['Cost Repair']) + Number(row['Cost Other']), 0);
  const page = await open('birdstrikes');
  await page
    .getByRole('combobox', { name: 'View', exact: true })
    .selectOption({ label: 'Cost by year and size' });
  await page.getByRole('button', { name: 'Charts' }).click();
  await page.getByRole('menuitem', { name: 'Chart this view' }).click();

  // The middle of the thirteen years is 1996.
  const picture = page.getByRole('img', { name: /^Bar chart: Cost by Year and Size/ }).locator('canvas');
  await picture.hover();
  await expect
    .poll(() => page.getByRole('tooltip').textContent())
    .toContain(`1996Large$${costOfLarge.toLocaleString('en')}`);

  const downloading = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Save as an image' }).click();
  const download = await downloading;
  expect(download.suggestedFilename()).toBe('Cost by Year and Size.png');
  expect(
    readFileSync(await download.path())
      .subarray(1, 4)
      .toString(),
  ).toBe('PNG');

  const { width } = await picture.boundingBox();
  await picture.click({ position: { x: width / 2, y: 50 } });
  await page.getByText(`${inYear.length.toLocaleString('en')} of 10,000 rows`).waitFor();
});
