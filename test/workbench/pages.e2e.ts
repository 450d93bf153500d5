import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useWorkbench, violations } from '../support/workbench.ts';

const open = useWorkbench();

// The pages for files and for DuckDB have tests of their own.
const names = [
  'overview',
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

test.each(['light', 'dark'])(
  'the first page and its source pass axe in the %s theme',
  async (colorScheme) => {
    const page = await open('', { colorScheme });
    await page.getByRole('button', { name: 'Pause prices' }).click();
    await page.getByRole('button', { name: 'Show source' }).click();
    await page.getByRole('complementary', { name: 'Source' }).waitFor();
    expect(await violations(page)).toEqual([]);
  },
);

test('the source is that of the page on show', async () => {
  const page = await open('columns');
  const source = () => page.getByRole('complementary', { name: 'Source' }).textContent();
  await page.getByRole('button', { name: 'Show source' }).click();
  await expect.poll(source).toBe(readFileSync('examples/grid/columns.tsx', 'utf8'));
  await page.getByRole('link', { name: 'Tree' }).click();
  await expect.poll(source).toBe(readFileSync('examples/grid/tree.tsx', 'utf8'));
});

test('a link to a view opens the page that it was copied from', async () => {
  const sender = await open('birdstrikes');
  await sender.getByRole('combobox', { name: 'View', exact: true }).selectOption({ label: 'Costliest' });
  await sender.getByRole('button', { name: 'View actions' }).click();
  await sender.getByRole('menuitem', { name: 'Copy link' }).click();
  const link = await sender.getByRole('textbox', { name: 'Link to “Costliest”' }).inputValue();

  const receiver = await open(new URL(link).hash.slice(1));
  const question = receiver.getByText('This link carries the view');
  expect(await question.textContent()).toContain('Costliest');
  expect(await receiver.locator('nav [aria-current=page]').textContent()).toBe('Bird strikes');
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
