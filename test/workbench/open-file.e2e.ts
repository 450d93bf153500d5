import { expect, test } from 'vitest';
import { column, header, useWorkbench } from '../support/workbench.ts';

const open = useWorkbench();
const dataset = (name) => `node_modules/vega-datasets/data/${name}`;
const button = (page, name) => page.getByRole('button', { name, exact: true });
const csv = (text) => ({ name: 'made.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });

async function pick(file) {
  const page = await open('open-file');
  await page.locator('input[type=file]').setInputFiles(file);
  return page;
}

test('zip codes keep their zeros, and the file and its views last until they are forgotten', async () => {
  const page = await pick(dataset('zipcodes.csv'));
  const sent = [];
  page.on('request', (request) => request.method() !== 'GET' && sent.push(request.url()));
  expect(await page.getByLabel('Type of zip_code').inputValue()).toBe('text');
  await button(page, 'Open').click();
  await expect.poll(() => column(page, 'zip_code')).toContain('00501');
  await header(page, 'city').getByText('city').click();
  await page.getByText('Kept in this browser').waitFor();
  const saved = () =>
    page.evaluate(async () => {
      const result = (request) =>
        new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await result(indexedDB.open('gridshell-open-file'));
      return JSON.stringify(await result(database.transaction('kept').objectStore('kept').getAll()));
    });
  await expect.poll(saved).toContain('columnSorting');

  await page.reload();
  await expect.poll(() => header(page, 'city').getAttribute('aria-sort')).toBe('ascending');
  await expect.poll(() => column(page, 'city')).toContain('Aaronsburg');

  page.once('dialog', (dialog) => dialog.accept());
  await button(page, 'Forget this file').click();
  await page.getByText('Drop a file here').waitFor();
  expect(await saved()).toBe('[]');
  expect(sent).toEqual([]);
});

test('movies open with text titles, dates and a key of their own', async () => {
  const page = await pick(dataset('movies.json'));
  const types = await Promise.all(
    ['Title', 'US Gross', 'Release Date'].map((id) =>
      page.getByLabel(`Type of ${id}`, { exact: true }).inputValue(),
    ),
  );
  expect(types).toEqual(['text', 'number', 'date']);
  expect(await page.getByRole('list', { name: 'Warnings' }).textContent()).toContain('Title');
  await button(page, 'Open').click();
  await expect.poll(() => column(page, 'Release Date')).toContain('1998-06-12');
  await page.getByText('3,201 rows').waitFor();
});

test('an ambiguous file asks, and a type can be changed', async () => {
  const page = await pick(csv('id,day,code\n1,01/02/2024,1.50\n2,03/04/2024,2.00\n'));
  await page.getByRole('button', { name: /day first/i }).click();
  await page.getByLabel('Type of code').selectOption('text');
  await page.getByRole('cell', { name: '1.50' }).waitFor();
  await button(page, 'Open').click();
  await expect.poll(() => column(page, 'day')).toEqual(['2024-02-01', '2024-04-03']);
});

test('a new copy of a file opens with the types that were chosen for it, unless its columns differ', async () => {
  const page = await pick(csv('id,code\n1,10\n'));
  const type = page.getByLabel('Type of code');
  await type.focus();
  await type.selectOption('text');
  await expect.poll(() => button(page, 'Open').isEnabled()).toBe(true);
  expect(await type.evaluate((select) => select === document.activeElement)).toBe(true);
  await button(page, 'Open').click();
  await page.getByText('Kept in this browser').waitFor();
  await page.locator('input[type=file]').setInputFiles(csv('id,code\n1,20\n'));
  expect(await type.inputValue()).toBe('text');
  await button(page, 'Cancel').click();
  await page.locator('input[type=file]').setInputFiles(csv('id,other\n1,30\n'));
  expect(await page.getByLabel('Type of other').inputValue()).toBe('number');
});

test('an empty file says so', async () => {
  const page = await pick(csv(''));
  expect(await page.getByRole('alert').textContent()).toContain('made.csv did not open.');
});

const STATEMENT = [
  'Statement of March',
  'Desk,Amount,Rate',
  'Rates,"$1,200.50",0.75%',
  'FX,$(3.00),1.50%',
  'Total,"$1,197.50",',
  '',
  'These figures are not audited',
].join('\n');

async function openPreviewed(page, summary) {
  await page.getByText(summary).waitFor();
  await button(page, 'Open').click();
}

test('a total can be left out, and amounts and percentages keep their formats', async () => {
  const page = await pick(csv(STATEMENT));
  await page.getByLabel('Include row 5').uncheck();
  await openPreviewed(page, '2 rows, 3 columns');
  await expect.poll(() => column(page, 'Amount')).toEqual(['$1,200.50', '-$3.00']);
  expect(await column(page, 'Rate')).toEqual(['0.75%', '1.50%']);
  await page.getByText('Kept in this browser').waitFor();
  await page.reload();
  await expect.poll(() => column(page, 'Desk')).toEqual(['Rates', 'FX']);
});

test('a footer can be taken in, rows left out by number, and an impossible choice is explained', async () => {
  const page = await pick(csv(STATEMENT));
  await page.getByLabel('Include row 7').check();
  await page.getByText('4 rows, 3 columns').waitFor();
  const rowList = page.getByLabel('Rows to leave out');
  await rowList.fill('1-7');
  await rowList.press('Enter');
  expect(await page.getByRole('alert').textContent()).toContain('leave out every row');
  await rowList.fill('3-4, 7');
  await rowList.press('Enter');
  await openPreviewed(page, '1 row, 3 columns');
  await expect.poll(() => column(page, 'Desk')).toEqual(['Total']);
});

test('the header row and the encoding can be chosen', async () => {
  const buffer = Buffer.from('a;b\nname;city\nAnna;Pe\xe8', 'latin1');
  const page = await pick({ ...csv(''), buffer });
  await page.getByLabel('Header row').selectOption('1');
  await page.getByLabel('Encoding').selectOption('windows-1250');
  await page.getByRole('cell', { name: 'Peč' }).waitFor();
  await openPreviewed(page, '2 rows, 2 columns');
  await expect.poll(() => column(page, 'b')).toEqual(['city', 'Peč']);
});

test('a workbook opens under the strict content security policy', async () => {
  const page = await pick('test/files/fixtures/02-unquoted-unit-in-format.xlsx');
  await button(page, 'Open').click();
  await expect.poll(() => column(page, 'amount')).toEqual(['1,200.50 USD', '35.00 USD']);
});
