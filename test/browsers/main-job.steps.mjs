// The same steps in Firefox and in WebKit. They know the page only by its roles and `data-column-id`.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, inject, test } from 'vitest';
import { launchFirefox } from './firefox.mjs';
import { createUser } from './user.mjs';
import { launchWebKit } from './webkit.mjs';

const COMMAND = process.platform === 'darwin' ? 'Meta' : 'Control';
const SCREENSHOTS = path.join(import.meta.dirname, '__screenshots__');

const header = (id) => `[role=columnheader][data-column-id=${id}]`;
/** The topmost cell of a column that is in view. */
const topCell = (id) => `[role=gridcell][data-column-id=${id}]`;

describe.each([
  ['Firefox', launchFirefox],
  ['WebKit', launchWebKit],
])('%s', (name, launch) => {
  let driver;
  let user;

  beforeAll(async () => {
    driver = await launch();
    user = createUser(driver);
  });
  afterAll(() => driver?.close());

  beforeEach(async () => {
    await driver.goto(inject('page'));
    await user.find(topCell('id'), '1');
  });
  afterEach(async ({ task }) => {
    mkdirSync(SCREENSHOTS, { recursive: true });
    writeFileSync(path.join(SCREENSHOTS, `${name} ${task.name}.png`), await driver.screenshot());
    const errors = await driver.evaluate(() => window.errors);
    // The shell saves as its page closes, so the store is emptied from another page.
    await driver.goto(`${inject('page')}blank.html`);
    await driver.evaluate(() => localStorage.clear());
    expect(errors).toEqual([]);
  });

  async function pinDesk() {
    await user.hover(header('desk'));
    await user.click('button', 'Menu of Desk');
    await user.click('[role=menuitem]', 'Pin');
    await user.click('[role^=menuitem]', 'Pin to start');
    await expect.poll(leftOfDesk).toBeLessThan(5);
  }

  async function sortByQuantity() {
    await user.click(`${header('qty')} *`, 'Quantity');
    await expect.poll(() => user.textOf(topCell('id'))).toBe('1000000');
  }

  const leftOfDesk = async () => (await user.look(topCell('desk')))?.left;

  test('the line under the toolbar is drawn', async () => {
    const width = await driver.evaluate(() => {
      const toolbar = document.querySelector('.AdaptableInfiniteDashboard[data-side=top]');
      return getComputedStyle(toolbar).borderBottomWidth;
    });
    expect(width).toBe('1px');
  });

  test('the wheel scrolls by a few rows', async () => {
    await user.wheel(topCell('desk'), { deltaY: 300 });
    const topRow = async () => Number(await user.textOf(topCell('id')));
    await expect.poll(topRow).toBeGreaterThan(3);
    expect(await topRow()).toBeLessThan(40);
  });

  test('the keyboard scrolls to the last row', async () => {
    await user.click(topCell('desk'));
    await user.press(COMMAND, 'End');
    // WebKit's scrollbar lies over the middle of the last row, so the row above it is looked for.
    await user.find('[role=gridcell]', 'Order 999999');
  });

  test('a pinned column stays while the others scroll', async () => {
    await pinDesk();
    await user.wheel(topCell('qty'), { deltaX: 600 });
    await user.find(topCell('note'), 'Order 1');
    expect(await leftOfDesk()).toBeLessThan(5);
    expect((await user.find(header('note'))).left).toBe((await user.find(topCell('note'))).left);
  });

  test('a click on a header sorts', async () => {
    await sortByQuantity();
    await user.find(`${header('qty')}[aria-sort=ascending]`);
  });

  test('an edit is stored, and undone', async () => {
    await user.click(topCell('qty'));
    await user.press('Enter');
    await user.find('[role=gridcell] input:focus');
    await user.type('61');
    await user.press('Enter');
    await expect.poll(() => user.textOf(topCell('qty'))).toBe('61');
    await user.press(COMMAND, 'z');
    await expect.poll(() => user.textOf(topCell('qty'))).toBe('1000000');
  });

  test('a copied range pastes into the host page', async () => {
    await user.click(topCell('id'));
    await user.press('Shift', 'ArrowRight');
    await user.press('Shift', 'ArrowDown');
    await user.press(COMMAND, 'c');
    await user.click('textarea', 'Notes');
    await user.press(COMMAND, 'v');
    await expect.poll(() => user.textOf('textarea[aria-label=Notes]')).toBe('1\tRates\n2\tCredit');
  });

  test('a dialog opens, and Escape closes it', async () => {
    await user.click('button', 'Settings');
    await user.find('[role=dialog]:focus-within');
    await user.press('Escape');
    await expect.poll(() => user.look('[role=dialog]')).toBeNull();
  });

  test('a calculated column is typed into its dialog', async () => {
    await user.click('button', 'Calculated column');
    await user.click('[role=dialog] input');
    await user.type('half');
    await user.click('[role=dialog] .gs-code');
    await user.type('[price] / 2');
    await user.find('[role=dialog] td', '1.25');
    await user.click('[role=dialog] button:enabled', 'Save');
    await expect.poll(() => user.look('[role=dialog]')).toBeNull();
    await user.wheel(topCell('qty'), { deltaX: 2000 });
    await user.find(topCell('half'), '1.25');
  });

  test('a sort and a pin survive a reload straight after them', async () => {
    await pinDesk();
    await sortByQuantity();
    await driver.reload();
    await expect.poll(() => user.textOf(topCell('id'))).toBe('1000000');
    expect(await leftOfDesk()).toBeLessThan(5);
  });
});
