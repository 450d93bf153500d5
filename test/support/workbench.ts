import axe from 'axe-core';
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

  return async function open(name, { address = inject('workbench'), expectedErrors, ...options } = {}) {
    const context = await browser.newContext({
      viewport: { width: 1440, height: 800 },
      locale: 'en-US',
      ...options,
    });
    context.on('weberror', (event) => errors.push(event.error().message));
    context.on('console', (message) => {
      if (message.type() === 'error' && !expectedErrors?.test(message.text())) errors.push(message.text());
    });
    const page = await context.newPage();
    await page.goto(`${address}#${name}`);
    return page;
  };
}

export const header = (page, id) => page.locator(`[role=columnheader][data-column-id="${id}"]`);

/** The text of a column's cells in view. */
export const column = (page, id) => page.locator(`[role=gridcell][data-column-id="${id}"]`).allTextContents();

/** What axe finds wrong with the page as it is now. */
export async function violations(page) {
  await page.evaluate(axe.source);
  const { violations: found } = await page.evaluate(async () => {
    await Promise.allSettled(document.getAnimations().map((animation) => animation.finished));
    return globalThis.axe.run({
      runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'],
      preload: false,
    });
  });
  return found.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 160)} ${failureSummary}`),
  );
}
