// `npm run docs:pictures`: builds the workbench, and retakes the pictures of list.mjs in Chromium.
// Arguments pick pictures by name: `npm run docs:pictures -- blotter`.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { chromium } from 'playwright';
import { build, preview } from 'vite';
import { launchOptions } from '../chromium.mjs';
import { root } from '../entries.mjs';
import { PICTURES } from './list.mjs';

const WIDTH = 1200;
const WITHOUT_FRAME =
  '#root { display: flex } #root > main { flex: 1; min-width: 0 } #root > :not(main) { display: none !important }';
/** Charts are drawn on a canvas, whose animation the browser cannot skip for us. */
const SETTLING_MS = 1200;

function pick(names) {
  const known = PICTURES.map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Error(`No picture is named “${unknown}”. The names are ${known.join(', ')}.`);
  return PICTURES.filter(({ name }) => names.length === 0 || names.includes(name));
}

async function take(browser, address, { name, page: pageName, steps, colorScheme = 'light', height = 520 }) {
  const page = await browser.newPage({ viewport: { width: WIDTH, height }, locale: 'en-US', colorScheme });
  try {
    await page.goto(`${address}#${pageName}`);
    await page.addStyleTag({ content: WITHOUT_FRAME });
    await page.locator('[role=gridcell], input[type=file]').first().waitFor({ state: 'attached' });
    await steps?.(page);
    await page.waitForTimeout(SETTLING_MS);
    await page.screenshot({ path: path.join(root, 'docs/images', `${name}.png`) });
    console.log(`ok: ${name}`);
  } catch (error) {
    console.error(`FAILED: ${name}\n`, error);
    process.exitCode = 1;
  } finally {
    await page.close();
  }
}

const pictures = pick(process.argv.slice(2));
const work = mkdtempSync(path.join(tmpdir(), 'gridshell-pictures-'));
// The orders page starts from a new database, whatever was edited under `npm start`.
process.env.GRIDSHELL_ORDERS = path.join(work, 'orders');
const config = {
  configFile: path.join(root, 'vite.config.mjs'),
  logLevel: 'error',
  build: { outDir: path.join(work, 'workbench') },
  preview: { port: 0 },
};
await build(config);
const server = await preview(config);
const browser = await chromium.launch(launchOptions());
try {
  for (const picture of pictures) await take(browser, server.resolvedUrls.local[0], picture);
} finally {
  await browser.close();
  await server.close();
  rmSync(work, { recursive: true, force: true });
}
