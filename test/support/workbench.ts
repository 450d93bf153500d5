import { chromium } from 'playwright';
import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';
import { launchOptions } from '../../scripts/chromium.mjs';

/** Gives `open(name)`, which shows a page of the workbench to a new visitor. An error or a CSP violation fails the test. */
export function useWorkbench() {
  let browser;
  let errors = [];
  beforeAll(async () => {
    browser = await chromium.launch(launchOptions());
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    const seen = errors;
    errors = [];
    expect(seen).toEqual([]);
  });
  afterAll(() => browser.close());

  return async function open(name, options) {
    const context = await browser.newContext({
      viewport: { width: 1440, height: 800 },
      locale: 'en-US',
      ...options,
    });
    context.on('weberror', (event) => errors.push(event.error().message));
    context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    const page = await context.newPage();
    await page.goto(`${inject('workbench')}#${name}`);
    return page;
  };
}

export const header = (page, id) => page.locator(`[role=columnheader][data-column-id="${id}"]`);

/** The text of a column's cells in view. */
export const column = (page, id) => page.locator(`[role=gridcell][data-column-id="${id}"]`).allTextContents();
