// The manual's pictures. Each is saved as docs/images/<name>.png.

/**
 * @typedef {object} Picture
 * @property {string} name The file's name, without `.png`.
 * @property {string} page The workbench page, as in its address.
 * @property {(page: import('playwright').Page) => Promise<unknown>} [steps] What to do once the page shows rows.
 * @property {'light' | 'dark'} [colorScheme] The system's mode, which is light by default.
 * @property {number} [height] In pixels, 520 by default. Every picture is 1200 wide.
 */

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
];
