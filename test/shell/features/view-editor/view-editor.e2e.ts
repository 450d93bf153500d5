import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { useWorkbench } from '../../../support/workbench.ts';

const open = useWorkbench();

const csv = readFileSync('node_modules/vega-datasets/data/birdstrikes.csv', 'utf8');
const strikes = Papa.parse(csv, { header: true, skipEmptyLines: true }).data;

const mean = (numbers) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length;
const split = (rows, field) =>
  [...new Set(rows.map((row) => row[field]))]
    .sort()
    .map((key) => [key, rows.filter((row) => row[field] === key)]);
const meanSpeed = (rows) =>
  mean(rows.filter((row) => row['Speed IAS in knots']).map((row) => row['Speed IAS in knots'] * 1.852));
const lineOf = (key, rows, ...figures) => [
  `${key} (${rows.length.toLocaleString('en')})`,
  ...figures.map((figure) => expect.closeTo(figure, 6)),
];

/** The group rows in view, as a label and numbers. */
const groupRows = (page) =>
  page
    .locator('[role=row]:has(.gs-group-count)')
    .evaluateAll((rows) =>
      rows
        .sort((a, b) => a.ariaRowIndex - b.ariaRowIndex)
        .map((row) =>
          [...row.querySelectorAll('[role=gridcell]')].map(({ textContent }, index) =>
            index ? Number(textContent) : textContent,
          ),
        ),
    );

test('an analyst builds a grouped view and a pivot by clicks and keys, and finds them after a reload', async () => {
  const page = await open('birdstrikes');
  page.setDefaultTimeout(15_000);
  const role = (kind, name) => page.getByRole(kind, { name, exact: true });
  const press = (name) => role('button', name).click();
  async function type(label, text) {
    await role('textbox', label).click();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.type(text);
  }
  async function add(list, column) {
    await press(list);
    await type('Search columns', column);
    await page.keyboard.press('Enter');
  }
  async function create(item, name) {
    await press('View actions');
    await role('menuitem', item).click();
    await type('Name', name);
  }
  const pick = (label, option) => role('combobox', label).pressSequentially(option);

  await create('New table view…', 'Night speeds');
  await role('checkbox', 'Select all').click();
  await role('checkbox', 'Select all').click();
  await role('checkbox', 'Time of day').click();
  await press('Apply');

  await press('Calculated column');
  await type('Name', 'Km per hour');
  await type('Expression', '[speed] * 1.852');
  await press('Save');

  await press('Filter options of Time of day');
  await role('checkbox', 'Select all').click();
  await role('listbox', 'Values').getByRole('option', { name: 'Night' }).click();
  await page.keyboard.press('Escape');

  await press('Edit view');
  await role('checkbox', 'Time of day').click();
  await role('tab', 'Groups and totals').click();
  await add('Add a group level', 'Size');
  await add('Add a group level', 'Phase');
  await role('switch', 'Start collapsed').click();
  await pick('Aggregation of Km per hour', 'Average');
  await press('Apply');

  await create('New pivot view…', 'Speed by size');
  await add('Add a group level', 'Time of day');
  await add('Add a pivot column', 'Size');
  await add('Add a value', 'Km per hour');
  await pick('Aggregation of Km per hour', 'Average');
  await press('Apply');

  await page.reload();
  const pivot = split(strikes, 'Time of day').map(([time, rows]) =>
    lineOf(
      time,
      rows,
      ...split(rows, 'Wildlife Size').map(([, ofSize]) => meanSpeed(ofSize)),
      meanSpeed(rows),
    ),
  );
  await expect.poll(() => groupRows(page), { timeout: 15_000 }).toEqual(pivot);

  await pick('View', 'Night speeds');
  const sizes = split(
    strikes.filter((row) => row['Time of day'] === 'Night'),
    'Wildlife Size',
  );
  const outer = sizes.map(([size, rows]) => lineOf(size, rows, meanSpeed(rows)));
  await expect.poll(() => groupRows(page)).toEqual(outer);
  await page.getByRole('row', { name: 'Medium' }).getByRole('button', { name: 'Expand' }).click();
  // A group with no speeds has a blank average, which reads as 0 here.
  const inner = split(sizes[1][1], 'Phase of flight').map(([phase, rows]) =>
    lineOf(phase, rows, meanSpeed(rows) || 0),
  );
  await expect.poll(() => groupRows(page)).toEqual(outer.toSpliced(2, 0, ...inner));
});
