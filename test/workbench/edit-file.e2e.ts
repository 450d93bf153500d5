import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { column, header, useWorkbench, violations } from '../support/workbench.ts';

const open = useWorkbench();
const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const shows = (page, id) => expect.poll(() => column(page, id));
const sortOf = (page, id) => expect.poll(() => header(page, id).getAttribute('aria-sort'));

const MARCH =
  'Stock in March\nItem;Price;Counted\nNut;1,50;25.03.2024\nBolt;2,25;26.03.2024\nWasher;0,10;27.03.2024\n';

async function pick(page, name, text) {
  await page
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
  await button(page, 'Open').click();
}

async function openMarch(options) {
  const page = await open('open-file', options);
  page.setDefaultTimeout(15_000);
  await pick(page, 'march.csv', MARCH);
  return page;
}

async function edit(page, oldText, text) {
  await page.getByRole('gridcell', { name: oldText, exact: true }).click();
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

const readStore = (page) =>
  page.evaluate(async () => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open('gridshell-open-file'));
    return JSON.stringify(await result(database.transaction('kept').objectStore('kept').getAll()));
  });

test.each(['light', 'dark'])(
  'edits outlast a reload, and are saved as the file was written (%s)',
  async (colorScheme) => {
    const page = await openMarch({ colorScheme });
    await edit(page, 'Nut', 'Wing nut');
    await edit(page, '2.25', '3');
    await button(page, 'Add row').click();
    await page.getByRole('dialog').getByLabel('Item').fill('Rivet');
    await page.getByRole('dialog').getByLabel('Counted', { exact: true }).fill('2024-04-02');
    await button(page.getByRole('dialog'), 'Add').click();
    await page.getByRole('gridcell', { name: 'Washer' }).click();
    await page.keyboard.press('Control+Delete');
    await page
      .getByRole('alertdialog')
      .getByRole('button', { name: /^Delete/ })
      .click();
    await shows(page, 'Item').toEqual(['Wing nut', 'Bolt', 'Rivet']);

    await page.reload();
    await shows(page, 'Item').toEqual(['Wing nut', 'Bolt', 'Rivet']);
    await page.getByRole('textbox', { name: 'Filter Item' }).fill('bolt');
    await shows(page, 'Item').toEqual(['Bolt']);
    await button(page, 'Save file…').click();
    await page
      .getByRole('dialog')
      .getByText(/Stock in March/)
      .waitFor();
    expect(await violations(page)).toEqual([]);
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
    expect(download.suggestedFilename()).toBe('march.csv');
    expect(await readFile(await download.path(), 'utf8')).toBe(
      'Item;Price;Counted\nWing nut;1,50;25.03.2024\nBolt;3,00;26.03.2024\nRivet;;02.04.2024\n',
    );
    await page.getByText('A download with your edits was started.').waitFor();
  },
);

test('opening another file asks before unsaved edits are lost', async () => {
  const page = await openMarch();
  await edit(page, 'Nut', 'Wing nut');
  await page.getByText('not saved to a file yet').waitFor();
  const questions = [];
  page.on('dialog', (dialog) =>
    questions.push(dialog.message()) === 1 ? dialog.dismiss() : dialog.accept(),
  );
  await pick(page, 'other.csv', 'Item,Colour\nPin,red\n');
  await shows(page, 'Item').toEqual(['Wing nut', 'Bolt', 'Washer']);
  expect(questions[0]).toContain('Your edits of march.csv');
  await pick(page, 'other.csv', 'Item,Colour\nPin,red\n');
  await shows(page, 'Item').toEqual(['Pin']);
  await page.reload();
  await shows(page, 'Item').toEqual(['Pin']);
});

test('edits are not given up for a download, which the user may have cancelled', async () => {
  const page = await openMarch();
  await edit(page, 'Nut', 'Wing nut');
  await page.getByText('not saved to a file yet').waitFor();
  await button(page, 'Save file…').click();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
  await download.cancel();
  await page.getByText('A download with your edits was started.').waitFor();
  const questions = [];
  page.on('dialog', (dialog) => {
    questions.push(dialog.message());
    return dialog.dismiss();
  });
  await pick(page, 'other.csv', 'Item,Colour\nPin,red\n');
  await shows(page, 'Item').toEqual(['Wing nut', 'Bolt', 'Washer']);
  expect(questions[0]).toContain('unless their download has finished');
});

test("a second tab cannot write over the first one's edits", async () => {
  const page = await openMarch();
  await shows(page, 'Item').toContain('Nut');
  const second = await page.context().newPage();
  await second.goto(page.url());
  await shows(second, 'Item').toContain('Nut');
  await edit(page, 'Nut', 'Wing nut');
  await page.getByText('not saved to a file yet').waitFor();
  await edit(second, 'Bolt', 'Screw');
  await second
    .getByText(/Another tab has edited/)
    .first()
    .waitFor();
  await second.reload();
  await shows(second, 'Item').toEqual(['Wing nut', 'Bolt', 'Washer']);
});

test("next month's file gets this month's views, and a file with other columns does not", async () => {
  const page = await openMarch();
  await header(page, 'Item').getByText('Item').click();
  await expect.poll(() => readStore(page)).toContain('columnSorting');
  await pick(page, 'april.csv', 'Price,Item,Counted\n1.5,Pin,2024-04-25\n2,Clip,2024-04-26\n');
  await shows(page, 'Item').toEqual(['Clip', 'Pin']);
  await pick(page, 'march.csv', 'Item,Colour\nPin,red\nClip,blue\n');
  await shows(page, 'Colour').toEqual(['red', 'blue']);
});

test('a file and views that were kept under its name still open, and pass to like files', async () => {
  const page = await open('open-file');
  await page.getByText('Drop a file here').waitFor();
  const columns = [{ id: 'Item' }, { id: 'Price' }];
  const views = [
    { id: 'dear', label: 'Dearest', columns, columnSorting: [{ columnId: 'Price', dir: 'desc' }] },
  ];
  await page.evaluate(
    async ({ text, state }) => {
      const result = (request) =>
        new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await result(indexedDB.open('gridshell-open-file'));
      const kept = database.transaction('kept', 'readwrite').objectStore('kept');
      kept.put({ file: new File([text], 'march.csv'), options: {} }, 'source');
      await result(kept.put(state, 'views:march.csv'));
    },
    { text: MARCH, state: { view: { currentViewId: 'dear', views } } },
  );
  await page.reload();
  await sortOf(page, 'Price').toBe('descending');
  await edit(page, 'Nut', 'Wing nut');
  await shows(page, 'Item').toEqual(['Bolt', 'Wing nut', 'Washer']);
  page.once('dialog', (dialog) => dialog.accept());
  await pick(page, 'april.csv', 'Item,Price,Counted\nPin,1.5,2024-04-25\nClip,2,2024-04-26\n');
  await shows(page, 'Item').toEqual(['Clip', 'Pin']);
});
