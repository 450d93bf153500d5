// The manual's pictures. Each is saved as docs/images/<name>.png.

/**
 * @typedef {object} Picture
 * @property {string} name The file's name, without `.png`.
 * @property {string} page The workbench page, as in its address.
 * @property {(page: import('playwright').Page) => Promise<unknown>} [steps] What to do once the page shows rows.
 * @property {'light' | 'dark'} [colorScheme] The system's mode, which is light by default.
 * @property {number} [height] In pixels, 520 by default. Every picture is 1200 wide.
 */

/** A file as a European spreadsheet saves it, with a title above the table and a total below. */
const STOCK_CSV = `Stock in March

Item;Code;Counted;Quantity;Price
Hex nut;00420;25.03.2024;1.200;0,15 €
Carriage bolt;00501;26.03.2024;350;2,25 €
Spring washer;00733;27.03.2024;4.800;0,10 €
Wing nut;01210;27.03.2024;640;0,45 €
Total;;;6.990;
`;

function chooseView(page, label) {
  return page.getByRole('combobox', { name: 'View', exact: true }).selectOption({ label });
}

/** @type {Picture[]} */
export const PICTURES = [
  {
    name: 'blotter',
    page: 'blotter',
    colorScheme: 'dark',
    // Prices have to tick for a while before cells flash.
    steps: (page) => page.waitForTimeout(3000),
  },
  {
    name: 'theme',
    page: 'birdstrikes',
    colorScheme: 'dark',
    height: 320,
    async steps(page) {
      await chooseView(page, 'Costliest');
      await page.addStyleTag({ path: 'src/grid/core/theme/themes/ocean.css' });
      await page.evaluate(() => document.documentElement.classList.add('infinite-theme-name--ocean'));
    },
  },
  { name: 'orders', page: 'orders', height: 440 },
  {
    name: 'sharing',
    page: 'orders',
    height: 440,
    steps: (page) => page.getByRole('button', { name: 'View actions' }).click(),
  },
  {
    name: 'views',
    page: 'birdstrikes',
    async steps(page) {
      await page.getByRole('button', { name: 'Edit view', exact: true }).click();
      await page.getByRole('button', { name: 'Apply' }).waitFor();
    },
  },
  {
    name: 'analysis',
    page: 'birdstrikes',
    height: 640,
    async steps(page) {
      await page.getByRole('button', { name: 'Charts', exact: true }).click();
      await page.getByRole('menuitem', { name: 'Chart this view' }).click();
      await page.locator('canvas').first().waitFor();
      // The bars grow into place.
      await page.waitForTimeout(1500);
    },
  },
  {
    name: 'database',
    page: 'remote',
    height: 440,
    async steps(page) {
      await chooseView(page, 'By airport and route');
      await page.getByRole('treegrid').getByText('ATL').first().waitFor();
    },
  },
  {
    name: 'files',
    page: 'open-file',
    height: 455,
    async steps(page) {
      const file = { name: 'stock.csv', mimeType: 'text/csv', buffer: Buffer.from(STOCK_CSV) };
      await page.locator('input[type=file]').setInputFiles(file);
      await page.getByRole('region', { name: 'First rows' }).waitFor();
    },
  },
  {
    name: 'grid',
    page: 'grouping',
    height: 400,
    // The total row has cells before the rows have loaded.
    steps: (page) => page.locator('[data-row-index="3"]').waitFor(),
  },
];
