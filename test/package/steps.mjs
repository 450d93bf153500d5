// What a user does with each page, whatever built it.
import assert from 'node:assert/strict';

/** Text that survives minifying, from each part that an app with only the grid must not load. */
const SHELL_MARKS = { Redux: '@@redux/', Chevrotain: 'in definition of Lexer', 'Base UI': 'data-base-ui' };

/** Opens `url` for a new visitor while `visit` runs. Any error or warning in the console fails. */
export async function withPage(browser, url, visit) {
  const page = await browser.newPage({ locale: 'en-US', viewport: { width: 1440, height: 800 } });
  page.setDefaultTimeout(90_000);
  const complaints = [];
  const scripts = new Set();
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
  page.on('request', (request) => request.resourceType() === 'script' && scripts.add(request.url()));
  const loadedShellParts = async () => {
    const texts = await Promise.all([...scripts].map(async (script) => (await fetch(script)).text()));
    return Object.keys(SHELL_MARKS).filter((part) => texts.some((text) => text.includes(SHELL_MARKS[part])));
  };
  try {
    await page.goto(url, { waitUntil: 'networkidle' });
    await visit(page, loadedShellParts);
  } catch (error) {
    throw new Error(`${url} failed. Its console said: ${complaints.join('\n') || 'nothing'}`, {
      cause: error,
    });
  } finally {
    await page.close();
  }
  assert.deepEqual(complaints, []);
}

function firstValueIs(page, text) {
  return page
    .locator('[data-row-index="0"] [data-column-id=value]')
    .getByText(text, { exact: true })
    .waitFor();
}

async function sortByValue(page) {
  await firstValueIs(page, '13150');
  await page.getByRole('columnheader', { name: 'value' }).getByText('value').click();
  await firstValueIs(page, '3930');
}

async function openSettings(page) {
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByRole('dialog').waitFor();
}

/** Sorts, edits, opens a part that loads on first use, and reloads. */
export function tryReadme(browser, url) {
  return withPage(browser, url, async (page, loadedShellParts) => {
    await sortByValue(page);
    await page.getByRole('gridcell', { name: '40', exact: true }).dblclick();
    await page.keyboard.type('4\n');
    await firstValueIs(page, '393');
    await openSettings(page);
    // If a mark went out of date, `tryGridAlone` would pass whatever was loaded.
    assert.deepEqual(await loadedShellParts(), Object.keys(SHELL_MARKS));
    await page.reload();
    await firstValueIs(page, '3930');
  });
}

/** Sorts, and checks that nothing of the shell came along, unless the page is from a server that shakes nothing out. */
export function tryGridAlone(browser, url, { isTreeShaken = true } = {}) {
  return withPage(browser, url, async (page, loadedShellParts) => {
    await sortByValue(page);
    if (isTreeShaken) assert.deepEqual(await loadedShellParts(), []);
  });
}

/** Watches prices tick, pauses them and opens a dialog. */
export async function tryBlotter(page) {
  await page.getByRole('treegrid').getByText('Americas').first().waitFor();
  const total = await page.locator('[role=gridcell][data-column-id=pnl]').first().elementHandle();
  const before = await total.textContent();
  await page.waitForFunction(([cell, text]) => cell.textContent !== text, [total, before]);
  await page.getByRole('button', { name: 'Pause prices' }).click();
  await page.getByRole('button', { name: 'Resume prices' }).waitFor();
  await openSettings(page);
}
