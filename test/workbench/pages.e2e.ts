import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useWorkbench } from '../support/workbench.ts';

const open = useWorkbench();

// The pages for files and for DuckDB have tests of their own.
const names = [
  'birdstrikes',
  'flights',
  'blotter',
  ...readdirSync('examples/grid').map((file) => file.replace('.tsx', '')),
];

test('every page shows rows, and no error', async () => {
  const page = await open('open-file');
  for (const name of names) {
    await page.evaluate((hash) => (location.hash = hash), name);
    await page.reload();
    await expect
      .poll(() => page.locator('[role=gridcell]').count(), { timeout: 30_000, message: name })
      .toBeGreaterThan(10);
  }
});

test.each([
  ['light', 'rgb(11, 104, 196)'],
  ['dark', 'rgb(99, 173, 247)'],
])("the %s accent survives a bundler's minifier", async (colorScheme, accent) => {
  const page = await open('birdstrikes', { colorScheme });
  await page.getByRole('button', { name: 'Calculated column', exact: true }).click();
  const fill = () =>
    page
      .getByRole('button', { name: 'Save', exact: true })
      .evaluate((button) => getComputedStyle(button).getPropertyValue('--gs-accent'));
  const painted = (colour) =>
    page
      .getByRole('dialog')
      .evaluate((dialog, value) => ((dialog.style.color = value), getComputedStyle(dialog).color), colour);
  expect(await painted(await fill())).toBe(accent);
});
