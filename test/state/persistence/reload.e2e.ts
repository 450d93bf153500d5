import path from 'node:path';
import { chromium } from 'playwright';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { aliases } from '../../../scripts/aliases.mjs';
import { launchOptions } from '../../../scripts/chromium.mjs';
import { buildAndServe } from '../../support/build-and-serve.ts';

let site, browser;

beforeAll(async () => {
  const root = path.join(import.meta.dirname, 'page');
  site = await buildAndServe({ configFile: false, root, resolve: { alias: aliases } });
  browser = await chromium.launch(launchOptions());
});

afterAll(async () => {
  await browser.close();
  await site.close();
});

test.each(['indexedDb', 'server'])('a view made just before a reload survives with %s', async (store) => {
  const context = await browser.newContext();
  let onServer = '';
  await context.route('**/state', (route) => {
    if (route.request().method() === 'PUT') onServer = route.request().postData();
    return route.fulfill({ body: onServer });
  });
  const page = await context.newPage();
  const viewIds = () => page.getByRole('status').textContent();
  await page.goto(`${site.url}#${store}`);

  for (const expected of ['main view-1', 'main view-1 view-2']) {
    await Promise.all([page.waitForEvent('load'), page.getByRole('button').click()]);
    await expect.poll(viewIds).toBe(expected);
  }

  // The views must reach the store itself, and not only wait on the device.
  const isSent = () =>
    page.evaluate(() => Object.values(localStorage).every((entry) => entry.includes('storedAt')));
  await expect.poll(isSent).toBe(true);
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await expect.poll(viewIds).toBe('main view-1 view-2');
});
